"""Standard output and error in any locale."""

import codecs
import io
import os
import sys

_PLAINER = {"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "×": "x", "−": "-", "–": "-", "…": "...", "°": " deg"}
_PLAINER |= {"→": "->", "≤": "<=", "≥": ">=", "“": '"', "”": '"', "─": "-"}


def _spell(error: UnicodeError) -> tuple[str | bytes, int]:
    """A sign in plain letters, a file name's undecoded byte as it was, and anything else as an escape."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    if "\udc80" <= character <= "\udcff" and codecs.lookup(sys.getfilesystemencoding()).name == "ascii":
        return bytes([ord(character) - 0xDC00]), error.start + 1
    return _PLAINER.get(character) or character.encode("ascii", "backslashreplace").decode(), error.start + 1


def prepare_streams() -> None:
    """A file or pipe whose encoding has no Chinese gets UTF-8, unless PYTHONIOENCODING chose that encoding."""
    codecs.register_error("quakespan", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            unknown = codecs.lookup(stream.encoding).name == "ascii" or not stream.isatty()
            narrow = not "桥".encode(stream.encoding, "ignore") and not os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding="utf-8" if unknown and narrow else None, errors="quakespan")
