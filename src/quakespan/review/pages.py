"""Whether a report's pages are those that its results give."""

import difflib
import tempfile
import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from quakespan import api
from quakespan.description.title_block import UnitSystem
from quakespan.errors import InputError, OutputError
from quakespan.review.carried import Pdf, read_pdf
from quakespan.review.given import quietly
from quakespan.rules.results import Results

MOST_TEXTS, MOST_LINES = 12, 3
"""Of the pages that differ, how many are read, and how many lines of each are quoted."""


@dataclass(frozen=True)
class PageDifference:
    page: int
    what: Literal["text", "drawing", "unread", "extra", "lacking"]
    shown: tuple[str, ...] = ()
    """Lines that it has and should not."""
    expected: tuple[str, ...] = ()


@dataclass(frozen=True)
class Pages:
    state: Literal["same", "differ", "not_compared"]
    reason: str | None = None
    """Why they were not compared."""
    differences: list[PageDifference] = field(default_factory=list)


def _rendered(pdf: Pdf, results: Results, units: UnitSystem, templates: Path | None) -> Pdf:
    with tempfile.TemporaryDirectory() as folder, quietly(), warnings.catch_warnings(action="ignore"):
        lang: Literal["en", "zh"] = "zh" if pdf.language.lower().startswith("zh") else "en"
        api.render(results, folder, lang=lang, formats=["pdf"], units=units, templates=templates)
        return read_pdf(Path(folder) / "report.pdf")


def _unlike(pdf: Pdf, again: Pdf) -> list[int]:
    pairs = enumerate(zip(pdf.pages, again.pages, strict=False), 1)
    return [number for number, (own, other) in pairs if own.drawing != other.drawing]


def _difference(number: int, shown: str, expected: str) -> PageDifference:
    if "".join(shown.split()) == "".join(expected.split()):
        return PageDifference(number, "drawing")
    own, other = ([" ".join(line.split()) for line in text.splitlines()[:500]] for text in (shown, expected))
    edits = [edit for edit in difflib.SequenceMatcher(None, own, other).get_opcodes() if edit[0] != "equal"]
    lines = (
        [line for _, start, end, _, _ in edits for line in own[start:end]],
        [line for _, _, _, start, end in edits for line in other[start:end]],
    )
    return PageDifference(number, "text", *(tuple(filter(None, side))[:MOST_LINES] for side in lines))


def _differences(pdf: Pdf, again: Pdf, most_texts: int | None) -> list[PageDifference]:
    unlike = _unlike(pdf, again)
    try:
        read = list(map(_difference, first := unlike[:most_texts], pdf.texts(first), again.texts(first)))
    except InputError:
        read = []
    counts = len(pdf.pages), len(again.pages)
    beyond: Literal["extra", "lacking"] = "extra" if counts[0] > counts[1] else "lacking"
    return [
        *read,
        *(PageDifference(number, "unread") for number in unlike[len(read) :]),
        *(PageDifference(number + 1, beyond) for number in range(min(counts), max(counts))),
    ]


def _made_otherwise(pdf: Pdf, again: Pdf) -> bool:
    """By the same programs in other versions or with other templates. An editor's name explains nothing."""
    names = ([maker.partition(" ")[0] for maker in side.makers] for side in (pdf, again))
    return pdf.makers != again.makers and next(names) == next(names)


def _nearest(pdf: Pdf, results: Results, templates: Path | None) -> Pdf:
    """The results do not say whether the report was asked for in the other units, or without the templates."""
    own, tried = results.cover.units, list[tuple[int, Pdf]]()
    systems: tuple[UnitSystem, ...] = (own, "us" if own == "si" else "si")
    for units in systems:
        for folder in dict.fromkeys((templates, None)):
            again = _rendered(pdf, results, units, folder)
            if again.pages == pdf.pages:
                return again
            tried.append((len(_unlike(pdf, again)), again))
        unlike, again = min(tried, key=lambda pair: pair[0])
        if 3 * unlike <= len(again.pages):  # other units would change more of them
            break
    return again


def compare_pages(pdf: Pdf, results: Results, templates: Path | None) -> Pages:
    try:
        again = _nearest(pdf, results, templates)
    except OutputError:
        return Pages("not_compared", "no_pdf")
    excused = _made_otherwise(pdf, again)
    if not (found := _differences(pdf, again, None if excused else MOST_TEXTS)):
        return Pages("same")
    if not excused:
        return Pages("differ", None, found)
    worded = [difference for difference in found if difference.what != "drawing"]
    return Pages("not_compared", "other_tools" if worded else "text_only", worded)
