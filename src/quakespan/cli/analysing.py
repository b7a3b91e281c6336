"""`spectrum`, `section` and `pushover`: single analyses, with the material values as written."""

from dataclasses import replace
from typing import Annotated, Any, get_args

import typer

from quakespan import api
from quakespan.cli.options import (
    CodeOption,
    Damping,
    Level,
    Periods,
    damping_ratio,
    direction_of,
    earthquake_of,
)
from quakespan.cli.terminal import (
    Exit,
    File,
    Json,
    choose,
    emit,
    note,
    option_value,
    refuse,
    show,
    show_spectrum,
)
from quakespan.description.bridge import DampingModel
from quakespan.description.sections import ColumnSection
from quakespan.errors import InputError, NoValueError, OverloadError
from quakespan.report.numbers import digits, quantity
from quakespan.rules.bridge import Bridge
from quakespan.rules.results import PerformanceResult, PushoverResult

DirectionOption = Annotated[str, typer.Option(help="longitudinal or transverse.")]

_PERIODS = (0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4)


def spectrum(
    file: File,
    code: CodeOption = None,
    level: Level = None,
    period: Periods = None,
    damping: Damping = "0.05",
    vertical: Annotated[bool, typer.Option("--vertical", help="The vertical spectrum.")] = False,
    as_json: Json = False,
) -> Exit:
    """Read a code's design spectrum for this bridge."""
    earthquake, ratio = earthquake_of(api.load(file), file, code, level), damping_ratio(damping)
    curve = earthquake.spectrum
    if vertical:
        if earthquake.vertical is None:
            refuse(file, "--vertical", "the pack has no vertical spectrum", "Leave the option out.")
        curve = replace(curve, acceleration=earthquake.vertical)
    periods = [option_value(text, "s", "--period") for text in period or ()]
    periods = periods or sorted(
        {curve.corner_period, *(float(t) for t in _PERIODS if t <= curve.longest_period)}
    )
    if outside := [t for t in periods if not 0 <= t <= curve.longest_period]:
        mend = f"Give periods from 0 to {curve.longest_period:g} s."
        refuse(None, "--period", f"{outside[0]:g} s is outside the spectrum", mend)
    points = [
        {"period": t, "sa": curve.acceleration(t, ratio), "sd": curve.displacement(t, ratio)} for t in periods
    ]
    about = {
        "code": earthquake.code.pack.id,
        "level": earthquake.level,
        "damping": ratio,
        "vertical": vertical,
    }
    if as_json:
        emit(about | {"spectrum": points})
    else:
        component = "vertical" if vertical else "horizontal"
        title = f"{about['code']} {about['level']}, {component}, {100 * ratio:g} % damping"
        show_spectrum(title, points)
    return Exit.PASS


def section(
    file: File,
    name: Annotated[str, typer.Argument(metavar="SECTION", help="A name under 'sections'.")],
    axial: Annotated[str, typer.Option(help="The axial force, compression positive, such as 2000kN.")],
    direction: DirectionOption = "longitudinal",
    best_estimate: Annotated[
        bool | None,
        typer.Option(
            "--best-estimate/--no-best-estimate",
            help="As at a column's foot in laboratory tests; not for design. Default: the file's.",
        ),
    ] = None,
    as_json: Json = False,
) -> Exit:
    """Moment against curvature, damage limits and the interaction with axial force."""
    bridge = api.load(file)
    reinforced = [
        key for key, value in bridge.description.sections.items() if isinstance(value, ColumnSection)
    ]
    choose(name, reinforced, file, "reinforced section")
    force, way = option_value("0 N" if axial == "0" else axial, "N", "--axial"), direction_of(direction)

    from quakespan.assessment.analyses import Analyses
    from quakespan.rules.summaries import bending_result

    if best_estimate is None:
        best_estimate = bridge.description.analysis.best_estimate
    analyses = Analyses(bridge.description.with_best_estimate(best_estimate))
    profile = analyses.profiles(name)
    try:
        result = bending_result(profile, way, analyses.curve(profile, way, force))
    except OverloadError as error:
        raise InputError(
            [bridge.document.problem(("sections", name), str(error), "Check --axial.")]
        ) from error
    if as_json:
        emit(result.model_dump(mode="json") | {"best_estimate": best_estimate})
        return Exit.PASS
    points = [
        ("first bar yield", result.first_yield_curvature, result.first_yield_moment),
        ("equivalent yield", result.yield_curvature, result.plastic_moment),
        ("peak", result.curvature[result.moment.index(max(result.moment))], result.peak_moment),
        (
            f"ultimate ({result.ultimate_cause.replace('_', ' ')})",
            result.ultimate_curvature,
            result.ultimate_moment,
        ),
        *((f"{state} damage begins", limit, None) for state, limit in result.damage_limits.items()),
    ]
    rows = [
        (label, _optional(curvature, "1/m"), _optional(moment, "N*m")) for label, curvature, moment in points
    ]
    title = f"{name}, {way}, under {quantity(force, 'N')}" + ", best estimate" * best_estimate
    show(title, ("Point", "Curvature", "Moment"), rows)
    return Exit.PASS


def pushover(
    file: File,
    name: Annotated[str, typer.Argument(metavar="PIER", help="A name under 'piers' or 'pylons'.")],
    direction: DirectionOption = "transverse",
    level: Level = None,
    code: CodeOption = None,
    damping: Annotated[
        str | None,
        typer.Option(help=f"A ratio, or one of {', '.join(get_args(DampingModel))}. Default: the file's."),
    ] = None,
    as_json: Json = False,
) -> Exit:
    """A pier's capacity curve, the order of its hinges, and its performance point."""
    bridge = api.load(file)
    choose(name, [*bridge.description.piers, *bridge.description.pylons], file, "pier")
    if name in bridge.description.pylons:
        if direction_of(direction) != "transverse" or level or code or damping:
            refuse(
                file,
                None,
                "a pylon is pushed across the bridge, and has no performance point",
                "Leave out the options.",
            )
        return _push_pylon(bridge, name, as_json)
    model: str | float = damping or bridge.description.analysis.damping_model
    model = (
        choose(str(model), get_args(DampingModel), None, "damping model")
        if str(model)[0].isalpha()
        else damping_ratio(str(model))
    )
    way = direction_of(direction)
    wanted = code or level or damping or any(c.pack.hazard for c in bridge.codes)
    earthquake = earthquake_of(bridge, file, code, level) if wanted else None

    from quakespan.rules.engine import analyses_of
    from quakespan.rules.summaries import performance_result, pushover_result

    analyses = analyses_of(bridge)
    sense = analyses.weaker_sense(name, way)
    pier = analyses.pier(name, way, sense)
    try:
        curve = pushover_result(pier, sense)
    except OverloadError as error:
        raise InputError(
            [bridge.document.problem(("piers", name), str(error), "Check its mass and sizes.")]
        ) from error
    performance, outcome = None, Exit.PASS
    try:
        pier.curve_of_record()
        if earthquake:
            performance = performance_result(pier, earthquake, model)
            outcome = Exit.PASS if performance.performance_point else Exit.FAIL
    except NoValueError as error:
        note(str(error))
        outcome = Exit.INCOMPLETE
    if as_json:
        found: dict[str, Any] = (
            performance.model_dump(mode="json") if performance else {"performance_point": None}
        )
        about = {"pier": name, "best_estimate": pier.settings.best_estimate}
        emit(about | curve.model_dump(mode="json", exclude={"materials"}) | found)
    else:
        _show_pushover(name + " (best estimate)" * pier.settings.best_estimate, curve, performance)
    return outcome


def _push_pylon(bridge: Bridge, name: str, as_json: bool) -> Exit:
    from quakespan.rules.dynamic_assembly import pylon_result
    from quakespan.rules.engine import analyses_of

    result = pylon_result(analyses_of(bridge).pylon(name))
    if as_json:
        emit({"pier": name} | result.model_dump(mode="json", exclude={"name", "outline"}))
    elif result.peak_force:
        rows = [
            (
                s.name,
                quantity(s.axial, "N"),
                *(digits(x, 3) for x in s.damage_limits.values()),
                _optional(s.first_yield_displacement, "m"),
            )
            for s in result.sections
        ]
        headings = ("Section", "Dead axial", "Slight (1/m)", "Moderate", "Severe", "Complete", "Yields at")
        end = f"{str(result.stop).replace('_', ' ')} at {quantity(result.displacement[-1], 'm')}"
        show(f"{name}: peak force {quantity(result.peak_force, 'N')}, {end}", headings, rows)
    for reason in result.stopped:
        note(reason.en)
    return Exit.INCOMPLETE if result.stopped else Exit.PASS


def _optional(value: float | None, unit: str) -> str:
    return "" if value is None else quantity(value, unit)


def _show_pushover(name: str, curve: PushoverResult, performance: PerformanceResult | None) -> None:
    rows = [
        (f"column {h.column} {h.position} yields", quantity(h.displacement, "m"), quantity(h.force, "N"))
        for h in curve.hinges
    ]
    rows.append(
        (
            "peak force",
            quantity(curve.displacement[curve.force.index(max(curve.force))], "m"),
            quantity(curve.peak_force, "N"),
        )
    )
    rows.append(
        (
            f"end ({curve.stop.replace('_', ' ')})",
            quantity(curve.displacement[-1], "m"),
            quantity(curve.force[-1], "N"),
        )
    )
    show(f"{name}, {curve.direction} {curve.sense or ''}".strip(), ("Event", "Displacement", "Force"), rows)
    if performance is None:
        return
    table = []
    for result in (performance, *(other for other in performance.models if other.model != performance.model)):
        point = result.performance_point
        cells = ["no performance point", "", ""]
        if point:
            cells = [
                quantity(point.displacement, "m"),
                quantity(point.period, "s", 3),
                f"{digits(100 * point.damping, 3)} %",
            ]
        crossings = ", ".join(quantity(crossing.displacement, "m", 3) for crossing in result.crossings)
        table.append((result.model + (" (chosen)" if result is performance else ""), *cells, crossings))
    title = f"Performance under {performance.level} of {performance.code}"
    show(title, ("Damping model", "Displacement", "Period", "Damping", "All crossings"), table)
    for basis, state in (
        ("curvature", performance.damage_by_curvature),
        ("ductility", performance.damage_by_ductility),
    ):
        if state:
            print(f"Damage by {basis}: {state}")
    for caution in performance.cautions:
        note(caution.en)
