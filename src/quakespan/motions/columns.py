"""Columns of numbers in a text file, under any lines of title."""

import math
import re
from array import array
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from quakespan.description import limits
from quakespan.description.spelling import plain
from quakespan.description.text_files import File, refusal
from quakespan.description.units import NUMBER, UnitError, parse_unit

SIGNED = rf"[-+]?{NUMBER}"
_CELL = re.compile(SIGNED)
_NUMERIC = re.compile(r"[-+0-9.,;\"'\s]*[0-9][-+0-9.,;\"'\seEdD]*+")
_LOST = re.compile(
    r"[-+]?(?:nan|inf(?:inity)?|#?n/?a|#[a-z/0]+[!?]|#{5,}(?=\s+[-0-9])|null|none)(?![^\s,;])", re.I
)
"""What programs write for a number that they do not have."""
_ACCELERATION = r"acc[a-z.]*|加速度|反应谱值?|\bp?sa\b|\bs\(t\)|\ba[g_]?\b"
_UNIT_IN_HEADING = re.compile(
    rf"(?:(?:{_ACCELERATION})\s*[(\[/_]|(?:\bunits?|单位)\s*[:=]|\bacc[a-z]*_)\s*\(?([a-z][a-z0-9^/*·-]{{0,12}})",
    re.I,
)
_MULTIPLIER = re.compile(r"[ )\]]{0,3}[x×*/] ?[0-9]", re.I)
"""After a unit, as in `acc (gal ×10)`, it leaves open which way the numbers were scaled."""
_LONGEST_LINE = 1_000_000


@dataclass(frozen=True, eq=False)
class Columns:
    titles: list[tuple[int, str]]
    """The lines above the numbers."""
    lines: list[int]
    rows: NDArray[np.float64]

    @property
    def unit(self) -> float | None:
        """Of acceleration, if the titles state one, as in `acc (g)` or `单位: gal`."""
        found = {
            math.nan if _MULTIPLIER.match(title, match.end()) else acceleration_unit(match[1])
            for _, title in self.titles
            if not re.search("(?i)peak|max|峰值|最大", title)
            for match in _UNIT_IN_HEADING.finditer(title[:1000])
        } - {None}
        return found.pop() if len(found) == 1 and math.nan not in found else None


def acceleration_unit(text: str) -> float | None:
    """In m/s². None for anything else."""
    try:
        factor, dimension = parse_unit(re.sub(r"(?i)(?<=m)[*·]?s\^?-2", "/s^2", text))
    except UnitError:
        return None
    return factor if dimension == parse_unit("g")[1] else None


def read_lines(file: File) -> list[str]:
    text = file.text()
    if text.count("\n") > limits.RECORD_POINTS + 1000:
        raise too_long(file, None)
    lines = text.split("\n")
    if len(longest := max(lines, key=len)) > _LONGEST_LINE:
        message = f"is longer than the limit of {_LONGEST_LINE} characters"
        raise refusal(file.name, lines.index(longest) + 1, message, "Give one value on each line.")
    return list(map(plain, lines))


def too_long(file: File, line: int | None) -> Exception:
    message = f"has more than the limit of {limits.RECORD_POINTS} points"
    return refusal(file.name, line, message, "Keep only the strong motion, or take a longer step.")


def read_columns(file: File, lines: list[str]) -> Columns:
    titles, body = _parted(lines)
    if len(body) < 2:
        raise refusal(file.name, 1, "holds no columns of numbers", "Check the file.")
    if len(body) > limits.RECORD_POINTS:
        raise too_long(file, None)
    decimal = _has_decimal_commas([text for _, text in body[:2000]])
    if decimal and (doubtful := _may_part_thousands(body)):
        message = f"'{doubtful[1]}' is ambiguous: its comma may be a decimal one, or part thousands"
        raise refusal(file.name, doubtful[0], message, "Use decimal points, and no thousands separator.")
    values, width = array("d"), 0
    for number, text in body:
        if decimal and "." in text:
            message = "has a point, though other numbers here have decimal commas"
            raise refusal(
                file.name, number, message, "Use decimal points throughout, and no thousands separator."
            )
        cells = _cells(text, decimal)
        if bad := next((cell for cell in cells if not _CELL.fullmatch(cell)), None):
            raise refusal(file.name, number, f"'{bad[:30]}' is not a number", "Mend the line, or remove it.")
        if len(cells) != (width := width or len(cells)):
            message = f"has {len(cells)} values where line {body[0][0]} has {width}"
            raise refusal(file.name, number, message, "Mend the line, and use decimal points.")
        values.extend(map(float, cells))
    rows = np.array(values).reshape(-1, width)
    if (huge := ~(np.abs(rows) < 1e20).all(axis=1)).any():
        raise refusal(file.name, body[int(huge.argmax())][0], "a number is too large", "Check its exponent.")
    return Columns(titles, [number for number, _ in body], rows)


def _parted(lines: list[str]) -> tuple[list[tuple[int, str]], list[tuple[int, str]]]:
    """The titles and the data. A damaged first row is data, so that it is refused and not dropped."""
    titles: list[tuple[int, str]] = []
    body: list[tuple[int, str]] = []
    for number, line in enumerate(lines, start=1):
        if not (text := line.strip(" \t,;\"'")):
            continue
        remark = (
            text.startswith(("#", "*", "%", "!", "//", "```")) and text.strip("*") and not _LOST.match(text)
        )
        if remark or not (body or _is_data(text)):
            titles += [(number, text)] * (not body and len(titles) < 1000)
        else:
            body.append((number, text))
    return titles, body


def _is_data(text: str) -> bool:
    words = [word for word in re.split(r"[\s,;\"']+", text[:200]) if not _CELL.fullmatch(word)]
    count = len(re.split(r"[\s,;\"']+", text[:200]))
    if _LOST.match(text) or (_NUMERIC.fullmatch(text) and not re.fullmatch(r"\d{4}-\d+-\d+", text)):
        return True
    # One word beside a decimal number, as in `approx. 0.00 0.12`, is a slip; `dt 0.02` and `1940 Imperial` are titles.
    return (
        len(words) == 1 and not re.search("[:=]", text) and (count > 2 or bool(re.match(r"[-+]?[0.]", text)))
    )


def _has_decimal_commas(texts: list[str]) -> bool:
    """A comma between digits is decimal beside another separator, and in one column unless it parts rising times."""
    joined = [text for text in texts if re.search("[0-9],[0-9]", text)]
    if not joined:
        return False
    if any(re.search(r"[;\t]|[0-9] +[-+0-9]|\",\s*\"|, ", text) for text in joined):
        return not all("." in text for text in joined)
    if any("." in text or text.count(",") > 1 for text in texts):
        return False
    heads = [text.partition(",")[0] for text in texts]
    return len(set(heads)) < len(heads) or any(head.startswith("-") for head in heads)


def _may_part_thousands(body: list[tuple[int, str]]) -> tuple[int, str] | None:
    """The first number with a comma, if all such are like `1,960`. One like `0,125` settles them as decimal."""
    first = None
    for number, text in body:
        for cell in re.findall(r"(?<![0-9])[0-9]+,[0-9]+(?:[eEdD])?", text):
            if not re.fullmatch("[1-9][0-9]{0,2},[0-9]{3}", cell):
                return None
            first = first or (number, cell)
    return first


def _cells(text: str, decimal: bool) -> list[str]:
    if decimal:
        text = re.sub("(?<=[0-9]),(?=[0-9])", ".", text)
    return re.sub("[dD](?=[-+][0-9])", "e", text).translate(_SEPARATORS).split()


_SEPARATORS = str.maketrans(",;\"'", "    ")
