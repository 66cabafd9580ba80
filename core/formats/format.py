"""A survey format: how its files are recognised, and how they are handed to its reader."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from ..tables.files.delimited import check_lines
from ..tables.files.markup import Element, declared_encoding, parse_xml
from ..tables.spelling.text import TextFile, decode
from .draft import Draft, Part


class Format(Protocol):
    def recognises(self, head: str) -> bool:
        """`head` is the beginning of the file, with line feeds for line ends."""

    def read(self, draft: Draft, content: bytes) -> Part: ...


@dataclass(frozen=True)
class LineFormat:
    signature: re.Pattern[str]
    reader: Callable[[Draft, list[str]], Part]

    def recognises(self, head: str) -> bool:
        return bool(self.signature.search(head))

    def read(self, draft: Draft, content: bytes) -> Part:
        return self.reader(draft, check_lines(_text(draft, content, draft.options.encoding)))


@dataclass(frozen=True)
class XmlFormat:
    signature: re.Pattern[str]
    reader: Callable[[Draft, Element], Part]

    def recognises(self, head: str) -> bool:
        return head.lstrip().startswith("<") and bool(self.signature.search(head))

    def read(self, draft: Draft, content: bytes) -> Part:
        declared = declared_encoding(content)
        # A file that was saved again in a code page often keeps its declaration of UTF-8.
        if declared and declared.lower().startswith("utf"):
            declared = None
        text = _text(draft, content, draft.options.encoding or declared).text
        body = text.lstrip()
        blank_lines = text.count("\n", 0, len(text) - len(body))
        root = parse_xml(draft.name, body.replace("?>", "?>" + "\n" * blank_lines, 1))
        return self.reader(draft, root)


def _text(draft: Draft, content: bytes, encoding: str | None) -> TextFile:
    file = decode(draft.name, content, encoding)
    draft.notes.extend(file.notes)
    return file
