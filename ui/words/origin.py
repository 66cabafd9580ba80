"""Whose job it is, and what it was made from: the facts that only the run knows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.messages import Message
from ..translation import tr


@dataclass(frozen=True)
class TitleBlock:
    project: str = ""
    client: str = ""
    surveyor: str = ""

    def facts(self) -> list[tuple[str, str]]:
        """Each with its label, in the language in force."""
        return [
            (tr("Project"), self.project),
            (tr("Client"), self.client),
            (tr("Surveyor"), self.surveyor),
        ]


@dataclass(frozen=True)
class Origin:
    title_block: TitleBlock
    sources: Sequence[Message | str]
    """The files and layers that were read, and the field files behind them."""
    in_part: Sequence[str]
    """The layers of which only a selection, or what a filter lets through, was read."""
    released: Sequence[str]
    """Control points that the user released."""
