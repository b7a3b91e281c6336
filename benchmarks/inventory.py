"""An owner's inventory of single piers through `batch`."""

import json
import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, process

TARGET_SECONDS = 60

_PIER = """format: 1
name: 桥 {number}
codes:
  {code}: {{{category}, pga: {pga} g, site_class: {site}, characteristic_period: 0.40 s}}
materials:
  concrete: {{grade: {grade}}}
  rebar: {{grade: HRB400}}
sections:
  column:
    {outline}
    cover: 45 mm
    concrete: concrete
    bars: {{{bars}, diameter: {bar} mm, steel: rebar}}
    hoops: {{{hoops}, diameter: {hoop} mm, spacing: {spacing} mm, steel: rebar}}
piers:
  P1:
    height: {height:.2f} m
    columns: {{{columns}section: column}}
    supported_mass: {mass} t
"""
_CODES = (
    ("jtg-b02-2008", "category: C"),
    ("jtg-2231-2020", "category: B, major_expressway_bridge: false"),
    ("cjj-166-2011", "category: bing, regular_layout: true"),
)


def pier(number: int) -> str:
    """Round and rectangular, one to three columns, under three codes. No two are alike."""
    pick = random.Random(number)
    (code, category), size, count = (
        pick.choice(_CODES),
        pick.randrange(1100, 1900, 100),
        pick.choice((1, 2, 2, 3)),
    )
    section = {
        "outline": f"shape: circle\n    diameter: {size} mm",
        "bars": f"count: {pick.randrange(20, 38, 2)}",
        "hoops": "type: spiral",
    }
    if pick.random() < 0.3:
        section = {
            "outline": f"shape: rectangle\n    width: {size + 200} mm\n    depth: {size} mm",
            "bars": "along_width: 11, along_depth: 9",
            "hoops": "legs_along_width: 5, legs_along_depth: 6",
        }
    return _PIER.format(
        number=number,
        code=code,
        category=category,
        pga=pick.choice((0.1, 0.15, 0.2, 0.3)),
        site=pick.choice(("II", "III")),
        grade=pick.choice(("C30", "C35", "C40")),
        bar=pick.choice((25, 28, 32)),
        hoop=pick.choice((12, 14, 16)),
        spacing=pick.choice((80, 100, 150)),
        height=pick.uniform(5, 14),
        columns=f"count: {count}, spacing: 6 m, " * (count > 1),
        mass=count * pick.randrange(200, 400),
        **section,
    )


def inventory(files: int = 200) -> Iterator[Figure]:
    """As a whole process, with the solvers already compiled and nothing stored."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for part, numbers in (("first", [files]), ("bridges", range(files))):
            (folder / part).mkdir()
            for number in numbers:
                (folder / part / f"{number}.yaml").write_text(pier(number), encoding="utf-8")

        def batch(part: str) -> float:
            command = ("-m", "quakespan", "batch", str(folder / part), "--out", name, "--workers", "2")
            return process(*command, QUAKESPAN_CACHE_DIR=str(folder / "cache"))[0]

        batch("first")
        seconds = batch("bridges")
        bridges = json.loads((folder / "ranking.json").read_bytes())["bridges"]
        judged = sum(bridge["counts"] is not None and not bridge["reused"] for bridge in bridges)
        met = judged == files and seconds <= TARGET_SECONDS
        yield Figure(
            f"`batch` of {files} single piers, two workers", f"{seconds:.1f} s", f"{TARGET_SECONDS} s", met
        )
        yield Figure("The same again, with nothing changed", f"{batch('bridges'):.1f} s")


if __name__ == "__main__":
    for figure in inventory(*map(int, sys.argv[1:])):
        print(*figure, sep=" | ")
