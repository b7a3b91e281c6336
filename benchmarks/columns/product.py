"""Running Quakespan as its users do: on files, by its commands with --json and by its public functions."""

import json
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from typer.testing import CliRunner

import quakespan
from quakespan.cli.main import app

Description = dict[str, Any]


@contextmanager
def saved(description: Description, beside: Mapping[str, str] | None = None) -> Iterator[Path]:
    """Its path, in a folder that also holds the texts `beside`."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {"column.json": json.dumps(description), **(beside or {})}.items():
            (Path(folder) / name).write_text(text, encoding="utf-8")
        yield Path(folder) / "column.json"


def command(*arguments: object) -> dict[str, Any]:
    result = CliRunner().invoke(app, [*map(str, arguments), "--json"], catch_exceptions=False)
    if result.exit_code > 1:
        raise RuntimeError(f"quakespan {' '.join(map(str, arguments))}: {result.output[-600:]}")
    return json.loads(result.stdout)


def section(description: Description, axial: float, *options: str) -> dict[str, Any]:
    with saved(description) as path:
        return command("section", path, "column", "--axial", f"{axial} N", *options)


def pushover(description: Description, beside: Mapping[str, str] | None = None) -> dict[str, Any]:
    with saved(description, beside) as path:
        return command("pushover", path, "P1")


def check(description: Description, beside: Mapping[str, str]) -> quakespan.Results:
    with saved(description, beside) as path:
        return quakespan.check(quakespan.load(path))


def setting(description: Description, **analysis: object) -> Description:
    return description | {"analysis": description["analysis"] | analysis}
