"""XML through expat, without entities and within limits."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from ...messages import InputError, LimitError

DEEPEST_NESTING = 64
MOST_ELEMENTS = 10_000_000


@dataclass
class Element:
    tag: str
    """Without a namespace prefix."""
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def all(self, tag: str) -> list[Element]:
        return [child for child in self.children if child.tag == tag]

    def first(self, tag: str) -> Element | None:
        return next((child for child in self.children if child.tag == tag), None)


def declared_encoding(content: bytes) -> str | None:
    match = re.match(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]+)", content[:300])
    return match[1].decode() if match else None


def parse_xml(
    name: str, content: str | bytes, consume: Callable[[Element], bool] | None = None
) -> Element:
    """The root. `consume` sees each finished element, and keeps it out of the tree with True."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Element("", {}, 0)]
    # Counting tags beforehand refuses a file that is too large before it fills the memory.
    tags = content.count("<") if isinstance(content, str) else content.count(b"<")
    closing = content.count("</") if isinstance(content, str) else content.count(b"</")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEEPEST_NESTING or tags - closing > MOST_ELEMENTS:
            raise LimitError(
                "{file}, line {line}: the XML is nested deeper than {depth} levels or has more "
                "than {count} elements, which are the limits.",
                file=name,
                line=parser.CurrentLineNumber,
                depth=DEEPEST_NESTING,
                count=MOST_ELEMENTS,
            )
        stack.append(Element(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber))

    def end(_tag: str) -> None:
        element = stack.pop()
        if consume is None or not consume(element):
            stack[-1].children.append(element)

    def refuse_entity(*_details: object) -> None:
        raise InputError(
            "{file}, line {line}: XML that declares or uses its own entities is refused, because "
            "they can be abused. Write their values out.",
            file=name,
            line=parser.CurrentLineNumber,
        )

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = lambda text: stack[-1].pieces.append(text)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise InputError(
            "{file}, line {line}: the XML is malformed or cut short ({reason}).",
            file=name,
            line=parser.CurrentLineNumber,
            reason=str(error).partition(":")[0],
        ) from error
    return stack[0].children[0]
