"""How one quantity reads another: by its name, as a rule does."""

from quakespan.rules.catalogue.entry import Found
from quakespan.rules.subjects import Subject


def find(s: Subject, name: str, *arguments: float | str) -> Found:
    """Of a quantity that is derived or analysed."""
    from quakespan.rules.catalogue import CATALOGUE

    value = CATALOGUE[name].find(s, *arguments)
    return value if isinstance(value, Found) else Found(value)


def read(s: Subject, name: str, *arguments: float | str) -> float:
    return float(find(s, name, *arguments).value)
