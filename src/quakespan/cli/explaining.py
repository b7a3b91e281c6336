"""`explain`."""

from pathlib import Path
from typing import Annotated

import typer

from quakespan import api
from quakespan.cli.checking import Lang, UnitsOption
from quakespan.cli.shaking import Cache, Scheduler, Workers, progress_bar
from quakespan.cli.terminal import Exit, Json, emit, show
from quakespan.report import numbers
from quakespan.report.words import Words
from quakespan.review.printable import printable
from quakespan.rules.results import Results

_MOST_OTHERS = 24


def explain(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A description, a results.json or a report.pdf.")
    ],
    name: Annotated[
        str,
        typer.Argument(
            metavar="CHECK",
            help="A rule's id, clause or title, as in hinge-rotation; with its code or member, as in "
            "jtg-b02-2008/hinge-rotation/P1.column1. The worst check that matches is shown.",
        ),
    ],
    lang: Annotated[Lang, typer.Option(help="The language.")] = Lang.EN,
    units: UnitsOption = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    cache: Cache = True,
    as_json: Json = False,
) -> Exit:
    """Work one check out in full, from the lines of the input to its result."""
    from quakespan.report.explanation import explanation, name_of
    from quakespan.review.naming import find_checks
    from quakespan.review.sides import read_side

    if not isinstance(results := read_side(file), Results):
        with progress_bar() as progress:
            results = api.check(results, workers=workers, scheduler=scheduler, cache=cache, progress=progress)
    check, *others = find_checks(results, name, str(file))
    words = Words(lang.value)
    if as_json:
        emit(check.model_dump(mode="json") | {"name": name_of(check), "others": list(map(name_of, others))})
    else:
        with numbers.shown_in(units.value if units else results.cover.units):
            print("\n".join(printable(line, 4000) for line in explanation(check, results, words)), end="\n\n")
        rows = [
            (printable(name_of(c)), numbers.utilisation(c), words(f"status.{c.status}"))
            for c in others[:_MOST_OTHERS]
        ]
        if rows:
            headings = [words(key) for key in ("explain.id", "label.utilisation", "label.result")]
            show(words("explain.others"), headings, rows + [("…", "", "")] * (len(others) > len(rows)))
    counted = "pass" if check.waiver else check.status
    return {"fail": Exit.FAIL, "not_evaluated": Exit.INCOMPLETE}.get(counted, Exit.PASS)
