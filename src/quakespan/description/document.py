"""A YAML or JSON file as plain data, with the line of every key."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from quakespan.description.text_files import read_file, refusal
from quakespan.description.units import NUMBER
from quakespan.errors import InputError, Problem

Key = tuple[str | int, ...]

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000


class SpeltInt(int):
    """A number that remembers its spelling, so that a text field can keep `010` or `7.10`."""

    text: str


class SpeltFloat(float):
    text: str


@dataclass
class Document:
    name: str
    digest: str = ""
    data: Any = None
    lines: dict[Key, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    """Faults that did not stop the reading, such as repeated keys."""
    blank: list[Key] = field(default_factory=list)
    """Keys with nothing after the colon."""
    supplied: dict[Key, set[str]] = field(default_factory=dict)
    """For each material with a grade, the keys that the grade filled in."""
    content: bytes = b""
    text: str = ""
    """The file as it was saved, and decoded."""

    def line(self, key: Key) -> int:
        """The line of `key`, or of the nearest thing that holds it."""
        while key and key not in self.lines:
            key = key[:-1]
        return self.lines.get(key, 1)

    def problem(self, key: Key, message: str, mend: str | None = None) -> Problem:
        return Problem(self.name, self.line(key), dotted(key) or None, message, mend)


def dotted(key: Key) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in key).removeprefix(".")


def read_document(path: Path) -> Document:
    file = read_file(path, MAX_BYTES)
    name, text = file.name, file.text()
    if path.suffix.lower() == ".json":
        text = _json_as_yaml(text, name)
    document = Document(name, file.digest, content=file.content, text=file.text())
    document.data = _Builder(document).value(_compose(text, name), ())
    if not isinstance(document.data, dict):
        raise refusal(name, 1, "holds no keys", "The file starts with 'format: 1'.")
    return document


def _json_as_yaml(text: str, name: str) -> str:
    """JSON's own parser judges the syntax; YAML's then finds the lines and the repeated keys."""
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        mend = "Check the commas, quotes and brackets here and on the line before."
        raise refusal(name, error.lineno, f"is not valid JSON: {error.msg}", mend) from error
    except RecursionError as error:
        raise refusal(name, 1, "is nested too deeply", "Check the brackets.") from error
    return text.replace("\t", " ")


def _compose(text: str, name: str) -> Node | None:
    try:
        node: Node | None = YAML(typ="safe", pure=True).compose(text)
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        message = f"is not valid YAML: {error.problem or error.context}"
        if error.context_mark and error.context_mark.line != mark.line:
            message += f" ({error.context} that starts on line {error.context_mark.line + 1})"
        for line in range(max(0, mark.line - 1), mark.line + 1):
            if re.match(r"\s*[^\s:#]+：", "".join(text.split("\n")[line : line + 1])):
                raise refusal(
                    name, line + 1, "a full-width colon follows the key", "Type ': ' in its place."
                ) from error
        tab = "\t" in "".join(text.split("\n")[mark.line : mark.line + 1])
        mend = "Use spaces, not tabs." if tab else "Check the indentation, colons, quotes and brackets."
        raise refusal(name, mark.line + 1, message, mend) from error
    except (YAMLError, RecursionError, ValueError, AssertionError) as error:
        raise refusal(name, 1, "is not valid YAML", "Check the brackets and directives.") from error
    return node


class _Builder:
    """Turns nodes into data by YAML 1.2's core schema. No tag constructs an object."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.count = 0

    def visit(self, key: Key, depth: int) -> None:
        self.count += 1
        if depth > MAX_DEPTH or self.count > MAX_VALUES:
            message = f"nests deeper than {MAX_DEPTH} levels or expands to more than {MAX_VALUES} values"
            raise InputError([self.document.problem(key[:3], message, "Check the aliases and brackets.")])

    def value(self, node: Node | None, key: Key) -> Any:
        self.visit(key, len(key))
        if node is None:
            return None
        if not str(node.tag).startswith("tag:yaml.org,2002:") or "python" in str(node.tag):
            self.document.problems.append(
                self.document.problem(
                    key, f"the tag {node.tag} means nothing here", "Put the text in quotes."
                )
            )
        if isinstance(node, ScalarNode):
            if node.value == "" and not node.style:
                self.document.blank.append(key)
            return _scalar(node)
        if isinstance(node, SequenceNode):
            entries = {index: (item, item) for index, item in enumerate(node.value)}
            return list(self.children(entries, key).values())
        return self.children(self.entries(node, key, len(key)), key)

    def children(self, entries: dict[Any, tuple[Node, Node]], key: Key) -> dict[Any, Any]:
        for name, (head, _) in entries.items():
            self.document.lines[(*key, name)] = head.start_mark.line + 1
        return {name: self.value(body, (*key, name)) for name, (_, body) in entries.items()}

    def entries(self, node: Node, key: Key, depth: int) -> dict[str, tuple[Node, Node]]:
        """A mapping's entries with `<<` merged in. Its own keys override, and may not repeat."""
        own: dict[str, tuple[Node, Node]] = {}
        for head, body in node.value:
            self.visit(key, depth)
            line = head.start_mark.line + 1
            if not isinstance(head, ScalarNode):
                raise refusal(self.document.name, line, "a key must be plain text", "Put it in quotes.")
            name = _text(head)
            if name in own:
                message = f"repeats the key on line {own[name][0].start_mark.line + 1}"
                self.document.problems.append(
                    Problem(self.document.name, line, dotted((*key, name)), message, "Keep one of the two.")
                )
            own.setdefault(name, (head, body))
        if "<<" not in own:
            return own
        head, body = own.pop("<<")
        merged: dict[str, tuple[Node, Node]] = {}
        for source in reversed(body.value if isinstance(body, SequenceNode) else [body]):
            if not isinstance(source, MappingNode):
                line = head.start_mark.line + 1
                raise refusal(self.document.name, line, "'<<' takes a mapping", "Write '<<: *name'.")
            merged |= self.entries(source, key, depth + 1)
        return merged | own


def _text(node: ScalarNode) -> str:
    # JSON writes a rare character as two \u escapes.
    return str(node.value).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _scalar(node: ScalarNode) -> Any:
    text = _text(node)
    if node.style:
        return text
    if text in ("", "~", "null", "Null", "NULL"):
        return None
    if text in ("true", "True", "TRUE", "false", "False", "FALSE"):
        return text.lower() == "true"
    if len(text) > 40 or not re.fullmatch(rf"[-+]?{NUMBER}", text):
        return text
    number = SpeltInt(text) if text.lstrip("+-").isdigit() else SpeltFloat(text)
    number.text = text
    return number
