"""The fonts that the report carries, so that it needs none from the machine."""

import base64
from functools import cache
from importlib.resources import files
from pathlib import Path

import matplotlib
import uharfbuzz as harfbuzz
from markupsafe import Markup

TEXT_FONT = Path(str(files("pylopdf_fonts_zh_cn") / "NotoSansSC-Regular.otf"))
_STIX = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
_FACES = (
    ("Report Text", "normal", TEXT_FONT),
    ("Report Math", "normal", _STIX / "STIXGeneral.ttf"),
    ("Report Math", "italic", _STIX / "STIXGeneralItalic.ttf"),
)
_NOT_NEEDED = (b"GSUB", b"GPOS", b"GDEF", b"BASE", b"vhea", b"vmtx", b"VORG")


@cache
def _face(path: Path) -> harfbuzz.Face:
    return harfbuzz.Face(path.read_bytes())


@cache
def _covered(path: Path) -> frozenset[int]:
    # The text font's middle dot is a full Chinese character wide, which would tear kN·m apart.
    return frozenset(_face(path).unicodes) - ({0xB7} if path == TEXT_FONT else set())


def uncovered(text: str) -> list[str]:
    known = _covered(TEXT_FONT) | _covered(_FACES[1][2])
    return sorted(
        character for character in set(text) if ord(character) not in known and not character.isspace()
    )


def font_faces(text: str) -> Markup:
    """Style rules that embed the glyphs which `text` uses."""
    rule = '@font-face {{ font-family: "{}"; font-style: {}; src: url(data:font/otf;base64,{}); }}\n'
    used = frozenset(map(ord, text + "0123456789.•"))
    return Markup("".join(rule.format(family, style, _subset(path, used)) for family, style, path in _FACES))


def _subset(path: Path, characters: frozenset[int]) -> str:
    wanted = harfbuzz.SubsetInput()
    wanted.unicode_set.update(characters & _covered(path))
    wanted.flags = harfbuzz.SubsetFlags.NO_HINTING | harfbuzz.SubsetFlags.NOTDEF_OUTLINE
    wanted.drop_table_tag_set.update({int.from_bytes(tag) for tag in _NOT_NEEDED})
    wanted.name_id_set.update(set(range(15)))  # with the licence
    return base64.b64encode(harfbuzz.subset(_face(path), wanted).blob.data).decode()
