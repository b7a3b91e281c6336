"""Writing results.json, report.html and report.pdf."""

import contextlib
import io
from collections.abc import Callable
from functools import cache
from pathlib import Path

from quakespan.errors import OutputError
from quakespan.files import write_whole
from quakespan.report.page import pages
from quakespan.rules.results import Results
from quakespan.text import Language

_NO_PANGO = """report.pdf was not written, because WeasyPrint could not load the Pango library ({error}).
Install it and run again:
  Debian, Ubuntu:  apt install libpango-1.0-0 libpangoft2-1.0-0
  Fedora:          dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, run 'pacman -S mingw-w64-x86_64-pango' in it, and set
                   WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin folder
Until then, report.html holds the same report."""


def _pdf(html: str, attached: dict[str, bytes]) -> bytes:
    try:
        # On failure WeasyPrint prints its own advice, which would spoil the JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        raise OutputError(_NO_PANGO.format(error=str(error).partition("\n")[0][:120])) from error
    fetcher = weasyprint.URLFetcher(allowed_protocols=("data",))
    from weasyprint.text.fonts import FontConfiguration

    content: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
        font_config=FontConfiguration(),
        attachments=[weasyprint.Attachment(string=data, name=name) for name, data in attached.items()],
    )
    return content


def write_outputs(results: Results, folder: Path, language: Language) -> list[Path]:
    html = cache(lambda: pages(results, language))
    makers: dict[str, Callable[[], bytes]] = {
        "results.json": lambda: (results.model_dump_json(indent=1) + "\n").encode(),
        "report.html": lambda: html()[0].encode(),
        "report.pdf": lambda: _pdf(
            html()[1],
            {"results.json": makers["results.json"]()}
            | ({results.file: results.description.original} if results.description else {}),
        ),
    }
    # All are made before any is written, so that an interruption does not leave a mix of two runs.
    contents, failures = {}, {}
    for name, make in makers.items():
        try:
            contents[name] = make()
        except OutputError as error:
            failures[name] = str(error)
    for name, content in contents.items():
        try:
            write_whole(folder / name, content)
        except OutputError as error:
            failures[name] = str(error)
    if failures:
        stale = [_set_aside(folder / name) for name in failures if len(failures) < len(makers)]
        raise OutputError("\n".join([*failures.values(), *filter(None, stale)]))
    return [folder / name for name in makers]


def _set_aside(path: Path) -> str:
    """An earlier run's report must not be taken for this one's."""
    if not path.is_file():
        return ""
    aside = path.with_stem(f"{path.stem}-outdated")
    try:
        path.replace(aside)
    except OSError:
        return f"The {path.name} in that folder is from an earlier run."
    return f"The {path.name} of an earlier run is now {aside.name}."
