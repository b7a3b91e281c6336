"""`python -m tests.fuzz TARGET [libFuzzer's options]`, with the extra `fuzz`. Add what it finds to test_found.py."""

import logging
import random
import re
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["quakespan"]):
    from tests.fuzz.targets import TARGETS

WORDS = [
    *("0", "-1", "1e308", "1e999", "1e-320", "9" * 20, "1.234", "1,234", "nan", "GPa9", "/GPa9", "^9", "^12"),
    *(
        "kN",
        "m",
        "**",
        "K1+",
        "<<:",
        "size:",
        "bundle:",
        "true",
        "null",
        "if(",
        "sqrt(",
        "in",
        "- ",
        ": ",
        "",
    ),
    *"()[]{},;:\"'#*&!|-./\\?²３：，｛Φ@\n\t \u3000",
]


def mutate(content, most, seed):
    """Coverage cannot see into a regular expression, so most changes are of whole words and lines."""
    chance = random.Random(seed)
    if chance.random() < 0.3:
        return atheris.Mutate(content, most)
    parts = re.findall(
        chance.choice([r"(?s)[\w.]+|.", r"(?s)[\w.]+|.", r".*\n?"]), content.decode(errors="ignore")
    )
    at = chance.randrange(len(parts) + 1)
    parts[at : at + chance.randrange(2)] = [
        chance.choice(chance.choice([WORDS, parts or WORDS]))
    ] * chance.choice([1, 1, 1, 5])
    return "".join(parts).encode()[:most]


logging.disable()
target = {function.__name__: function for function in TARGETS}[sys.argv[1]]
folder = Path(tempfile.gettempdir()) / "quakespan-fuzz" / target.__name__
folder.mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(TARGETS[target]):
    (folder / f"seed-{number}").write_bytes(seed.encode())
options = ["-max_total_time=60", "-max_len=600", "-timeout=10", f"-artifact_prefix={folder}-", *sys.argv[2:]]
atheris.Setup([sys.argv[0], *options, str(folder)], target, custom_mutator=mutate)
atheris.Fuzz()
