"""The layouts in which databases and programs give records: PEER, CSMIP V2, K-NET, ESM and midas."""

import re
from array import array
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from quakespan.description import limits
from quakespan.description.text_files import File, refusal
from quakespan.description.units import NUMBER
from quakespan.motions.columns import SIGNED, Columns, acceleration_unit, read_columns, too_long

_HEADER_LINES = 200
_CELL = re.compile(SIGNED)
_AGAIN = "Mend the line, or download the file again."
_COUNT_AND_STEP = (
    re.compile(rf"\s*NPTS\s*=\s*([0-9]{{1,12}})[\s,]*DT\s*=\s*({NUMBER})", re.IGNORECASE),
    re.compile(rf"\s*([0-9]{{1,12}})[\s,]+({NUMBER})[\s,]+NPTS[\s,]*DT", re.IGNORECASE),
)
_V2_BLOCK = re.compile(
    rf"\s*([0-9]{{1,12}}) points of accel data equally spaced at +({NUMBER}) +sec[.,\s(]*"
    r"(?:in|units:)? *([a-z0-9/]*)[.)\s]*(?:\([0-9]+[fe]([1-9][0-9]?)\.)?",
    re.IGNORECASE,
)
_MIDAS_UNITS = {"grav": "g", "m": "m/s^2", "cm": "cm/s^2", "mm": "mm/s^2", "inch": "in/s^2", "feet": "ft/s^2"}
_MIDAS_UNITS |= {"in": "in/s^2", "ft": "ft/s^2", "g": "g", "gal": "gal"}


@dataclass(frozen=True, eq=False)
class Trace:
    """One channel's numbers, with what its file states."""

    values: NDArray[np.float64]
    step: float | None = None
    unit: float | None = None
    label: str = ""
    """Its direction, as the file names it."""


def read_layout(file: File, lines: list[str]) -> list[Trace] | None:
    """Every channel, if the file has a header that is known."""
    readers = (_peer, _csmip, _k_net, _esm)
    return next((traces for reader in readers if (traces := reader(file, lines))), None)


def not_acceleration(file: File, line: int, kind: str) -> Exception:
    message = f"is a {kind} record" if kind in ("velocity", "displacement") else f"holds {kind}"
    return refusal(file.name, line, message, "Give the file of the acceleration; PEER's ends in .AT2.")


def _peer(file: File, lines: list[str]) -> list[Trace]:
    found = (
        (k, match)
        for k, line in enumerate(lines[:30])
        for form in _COUNT_AND_STEP
        if (match := form.match(line))
    )
    at, match = next(found, (0, None))
    if not match:
        return []
    for number, line in enumerate(lines[:at], start=1):
        if kind := re.match(r"\s*(velocity|displacement)\b", line, re.IGNORECASE):
            raise not_acceleration(file, number, kind[1].lower())
    stated = re.search(r"units\s+(?:of|are)\s+\(?([a-z0-9^/*]+)", " ".join(lines[:at]), re.IGNORECASE)
    values = _values(file, enumerate(lines[at + 1 :], start=at + 2), int(match[1]), at + 1)
    return [Trace(values, float(match[2]), acceleration_unit(stated[1]) if stated else None)]


def _csmip(file: File, lines: list[str]) -> list[Trace]:
    """Each channel has blocks of acceleration, velocity and displacement, in fields that may touch."""
    if not any(re.match(r"\s*corrected accelerogram", line, re.IGNORECASE) for line in lines[:_HEADER_LINES]):
        return []
    traces, label = [], ""
    for at, line in enumerate(lines):
        if named := re.match(r"\s*chan +[0-9]+ *: *(\S+(?: deg\b)?)", line, re.IGNORECASE):
            label = named[1][:20]
        if not (match := _V2_BLOCK.match(line)):
            continue
        ends = (k for k in range(at + 1, len(lines)) if re.search("(?i)points of|^/&", lines[k]))
        block = enumerate(lines[at + 1 : next(ends, len(lines))], start=at + 2)
        values = _values(file, block, int(match[1]), at + 1, _fields(int(match[4] or 10)))
        traces.append(Trace(values, float(match[2]), acceleration_unit(match[3]), label))
    return traces


def _k_net(file: File, lines: list[str]) -> list[Trace]:
    """Also KiK-net. The counts have an offset, which is their mean."""
    keys = ("Scale Factor", "Sampling Freq(Hz)", "Duration Time(s)", "Dir.", "Memo.")
    found = _header(lines, lambda line: next(((k, line[len(k) :]) for k in keys if line.startswith(k)), None))
    if "Scale Factor" not in found or "Memo." not in found:
        return []
    scale = _stated(file, found, "Scale Factor", rf"({NUMBER})\(gal\)/({NUMBER})")
    (rate,), (duration,) = (_stated(file, found, key, rf"({NUMBER})\s*(?:Hz)?") for key in keys[1:3])
    end = found["Memo."][0]
    counts = _values(file, enumerate(lines[end:], start=end + 1), round(rate * duration), found[keys[2]][0])
    values = (counts - counts.mean()) * scale[0] / scale[1] if len(counts) else counts
    return [Trace(values, 1 / rate, 0.01, found.get("Dir.", (0, ""))[1])]


def _esm(file: File, lines: list[str]) -> list[Trace]:
    """Also ITACA and AFAD, which share the header DYNA 1.2."""
    found = _header(
        lines, lambda line: match.groups() if (match := re.match(r"([A-Z][^\s:]*)\s*:(.*)", line)) else None
    )
    if "SAMPLING_INTERVAL_S" not in found or "NDATA" not in found:
        return []
    line, kind = found.get("DATA_TYPE", (1, "acceleration"))
    if kind.lower() != "acceleration":
        raise not_acceleration(file, line, kind.lower()[:60] or "data of no stated type")
    line, stated = found.get("UNITS", (1, ""))
    if stated and not acceleration_unit(stated):
        raise refusal(file.name, line, f"'{stated[:30]}' is not a unit of acceleration", "Give the ACC file.")
    (step,), (count,) = (_stated(file, found, key, f"({NUMBER})") for key in ("SAMPLING_INTERVAL_S", "NDATA"))
    end = max(line for line, _ in found.values())
    values = _values(file, enumerate(lines[end:], start=end + 1), round(count), found["NDATA"][0])
    return [Trace(values, step, acceleration_unit(stated), found.get("STREAM", (0, ""))[1])]


def read_text(file: File, lines: list[str]) -> tuple[Columns, float | None]:
    """Columns, and the unit that is stated above them: in a heading, or by the commands of midas's files."""
    columns = read_columns(file, lines)
    unit = columns.unit
    commands = {
        words[0]: (number, words[1:])
        for number, title in columns.titles
        if (words := re.split(r"[\s,]+", title[:200].lower()))[0] in ("*unit", "*type", "*unit&type")
    }
    if both := commands.get("*unit&type"):
        commands |= {"*unit": (both[0], both[1][:1]), "*type": (both[0], both[1][1:])}
    line, kinds = commands.get("*type", (0, []))
    if kinds and not kinds[0].startswith("acc"):
        names = {"vel": "velocity", "dis": "displacement"}
        raise not_acceleration(file, line, names.get(kinds[0][:3], f"'{kinds[0]}', not acceleration"))
    stated = [_MIDAS_UNITS[word] for word in commands.get("*unit", (0, []))[1] if word in _MIDAS_UNITS]
    if len(stated) == 1 and (kinds or stated == ["g"]):
        unit = acceleration_unit(stated[0])
    return columns, unit


def _header(lines: list[str], split: Callable[[str], tuple[str, ...] | None]) -> dict[str, tuple[int, str]]:
    """Each key's line and value."""
    pairs = ((number, split(line.strip())) for number, line in enumerate(lines[:_HEADER_LINES], start=1))
    return {pair[0]: (number, pair[1].strip()) for number, pair in pairs if pair}


def _stated(file: File, header: dict[str, tuple[int, str]], key: str, form: str) -> list[float]:
    line, text = header.get(key, (1, ""))
    match = re.fullmatch(form, text)
    if not match or not all(1e-12 < float(number) < 1e12 for number in match.groups()):
        raise refusal(file.name, line, f"its '{key}' is missing or cannot be read", _AGAIN)
    return [float(number) for number in match.groups()]


def _words(line: str) -> list[str]:
    # In fixed-width fields a minus sign can touch the number before it.
    return re.sub(r"(?<=[0-9.])-", " -", re.sub("[dD](?=[-+][0-9])", "E", line)).split()


def _fields(width: int) -> Callable[[str], list[str]]:
    return lambda line: [line[k : k + width].strip() for k in range(0, len(line.rstrip()), width)]


def _values(
    file: File,
    lines: Iterable[tuple[int, str]],
    count: int,
    last: int,
    split: Callable[[str], list[str]] = _words,
) -> NDArray[np.float64]:
    """`count` is what the header says, on the line `last`."""
    if count > limits.RECORD_POINTS:
        raise too_long(file, last)
    values = array("d")
    for number, line in lines:
        words = split(line)
        if (
            bad := next((w for w in words if not (_CELL.fullmatch(w) and abs(float(w)) < 1e20)), None)
        ) is not None:
            raise refusal(file.name, number, f"'{bad[:30]}' is not a number", _AGAIN)
        values.extend(map(float, words))
        last = number if words else last
        if beyond := len(values) > count + 10_000:
            break
    else:
        beyond = False
    if len(values) != count:
        message = f"holds {'over ' * beyond}{len(values)} values, but its header says {count}"
        raise refusal(file.name, last, message, "Download the file again, or correct the header.")
    return np.array(values)
