"""The time and memory of whole reports."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import pypdf

from benchmarks.figures import Figure, process
from benchmarks.viaduct import long_viaduct

FOUR_SPANS = Path(__file__).parents[1] / "examples" / "four-span-viaduct.yaml"


def _checked(what: str, file: Path, repeats: int, most_seconds: float, most_memory: float) -> Figure:
    with tempfile.TemporaryDirectory() as folder:
        runs = [
            process("-m", "quakespan", "check", str(file), "--out", folder, "--lang", "zh")
            for _ in range(repeats)
        ]
        pages = len(pypdf.PdfReader(Path(folder, "report.pdf")).pages)
    seconds, memory = median(run[0] for run in runs), max(run[1] for run in runs)
    return Figure(
        what,
        f"{seconds:.1f} s, {memory:.0f} MB, {pages} pages",
        f"{most_seconds:g} s, {most_memory:g} MB",
        seconds <= most_seconds and memory <= most_memory,
    )


def reports() -> Iterator[Figure]:
    """The whole `check` command: analyses, results, HTML and PDF."""
    yield _checked("Four spans, with the PDF", FOUR_SPANS, 3, 15, 1500)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "viaduct.json")).write_text(json.dumps(long_viaduct(59)), encoding="utf-8")
        yield _checked("60 piers, with the PDF", path, 1, 90, 1500)
