"""What a book's reader has to say, gathered so that each kind of remark is made once."""

from __future__ import annotations

from pathlib import PurePath

from ...messages import MOST_NAMES_LISTED, Message, name_list

LONGEST_PLACE = 60


class Remarks:
    def __init__(self, file: str) -> None:
        self.file = file
        self._found: dict[str, tuple[Message, list[str]]] = {}

    def add(self, remark: Message, line: int, detail: str = "") -> None:
        """`remark` has the fields {file} and {lines}, which are filled in at the end."""
        places = self._found.setdefault(remark.template, (remark, []))[1]
        shown = detail and len(places) < MOST_NAMES_LISTED
        places.append(f"{line} ({detail[:LONGEST_PLACE]})" if shown else str(line))

    def notes(self) -> list[Message]:
        return [
            type(remark)(template, **remark.values, file=self.file, lines=name_list(places))
            for template, (remark, places) in self._found.items()
        ]

    def own_name(self, name: str, line: int) -> str:
        """An id that no other point has, in this book or another."""
        return f"{name}@{PurePath(self.file).stem}:{line}"
