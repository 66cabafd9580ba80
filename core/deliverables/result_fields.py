"""A result layer, read by the exact names that the adjustments write."""

from __future__ import annotations

from collections.abc import Sequence

from ..tables.cells import Columns


class ResultFields(Columns):
    """No synonyms: a user's own `h` or `elevation` does not say what kind of height it is."""

    def find(self, name: str, synonyms: Sequence[str] = ()) -> str | None:
        if name in ("id", "from", "to"):
            return super().find(name, synonyms)
        if name in self.table.columns:
            return name
        return next((one for one in self.table.columns if _plain(one) == _plain(name)), None)


def _plain(header: str) -> str:
    return header.lower().replace(" ", "_")
