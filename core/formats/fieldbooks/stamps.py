"""A book's time stamps, which date the measurements after them."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence

from ...messages import Message
from ..dates import dates_of_file, named_month
from .remarks import Remarks

_JOB_DATE = Message(
    "{file}: some measurements have no date of their own, and got that on which the job was "
    "created, at line {lines}."
)


class Stamps:
    def __init__(self, remarks: Remarks) -> None:
        self._remarks = remarks
        self._texts: dict[int, str] = {}
        self._jobs: set[int] = set()
        self.month_leads = False

    def add(self, line: int, text: str, of_job: bool = False) -> None:
        """The date in force from `line` on. One that cannot be read still ends the last."""
        # In XML without line ends, the lines cannot tell the days apart.
        self._texts[line] = text if self._texts.get(line, text) == text else ""
        if of_job:
            self._jobs.add(line)

    def add_comment(self, line: int, text: str) -> None:
        """Nikon's instruments date the job, each reading of the weather, and the download."""
        if named_month(text) and "download" not in text.lower():
            self.add(line, text, of_job="<JOB>" in text)

    def column(self, lines: Sequence[int]) -> dict[str, list[str | None]]:
        """The field `date` for rows at these lines; nothing if the book has no dates."""
        if not self._texts:
            return {}
        starts = sorted(self._texts)
        dates = dates_of_file(set(self._texts.values()), self.month_leads)
        in_force = [0, *starts]
        stamps = [in_force[bisect_right(starts, line)] for line in lines]
        for line in sorted(self._jobs.intersection(stamps)):
            self._remarks.add(_JOB_DATE, line)
        return {"date": [dates[self._texts[stamp]] if stamp else None for stamp in stamps]}
