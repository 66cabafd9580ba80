"""What the engine needs from a kind of observation."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints
from ...messages import Message
from ...records.checked import CrossCovariances
from ..frames import State


@dataclass(frozen=True)
class Linearised:
    misclosures: Floats
    """(m, r): computed minus observed."""
    jacobian: Floats
    """(m, r, k, width): derivatives by the slots of each of the item's nodes."""


@dataclass(frozen=True)
class VariancePart:
    """The share of the observations that one variance component scales."""

    name: Message
    projectors: Floats
    """(m, r, r); over all parts of a kind they sum to the identity."""


@dataclass(frozen=True)
class SetUps:
    """Each is one antenna over one station for one session, and serves several vectors."""

    stations: Ints
    sessions: np.ndarray
    signs: sparse.csc_matrix
    """(items, set-ups): 1 where the item ends at it, and −1 where it starts."""


@dataclass(frozen=True)
class Observations(ABC):
    """A batch of m items of one kind. Each has r components and depends on k nodes."""

    name: ClassVar[str]
    """The word for it in the tables."""
    title: ClassVar[str]
    components: ClassVar[tuple[str, ...]] = ("",)
    ends: ClassVar[int] = 2
    """How many of the nodes are stations. They come first; the line joins the first two."""
    horizontal: ClassVar[bool] = True
    vertical: ClassVar[bool] = False
    angular: ClassVar[bool] = False
    linear: ClassVar[bool] = False

    rows: Ints
    """(m,) each item's place in its input table."""
    nodes: Ints
    values: Floats
    covariances: Floats
    active: Bools
    """(m, r): False for what is left out."""
    groups: np.ndarray
    """(m,) the user's variance group, or empty text."""
    cross: CrossCovariances | None

    def __len__(self) -> int:
        return len(self.rows)

    @abstractmethod
    def linearise(self, state: State) -> Linearised: ...

    def verticals(self, _state: State) -> Floats | None:
        """(m, r) for vectors: what an end that is 1 m too high adds to the components."""
        return None

    def set_ups(self) -> SetUps | None:
        return None

    def variance_parts(self, _state: State) -> list[VariancePart]:
        identity = np.eye(self.values.shape[1])
        return [
            VariancePart(
                Message("Group {name}", name=group) if group else Message(self.title),
                (self.groups == group)[:, None, None] * identity,
            )
            for group in np.unique(self.groups).tolist()
        ]

    def _line(
        self, computed: Floats, gradient: Floats, at_start: Floats | None = None
    ) -> Linearised:
        """For one number with that (m, width) gradient at the end, and by default its opposite."""
        jacobian = np.zeros((len(self), 1, self.nodes.shape[1], gradient.shape[1]))
        jacobian[:, 0, 0], jacobian[:, 0, 1] = -gradient if at_start is None else at_start, gradient
        misclosures = computed[:, None] - self.values
        return Linearised(wrap(misclosures) if self.angular else misclosures, jacobian)


def wrap(angles: Floats) -> Floats:
    """Into −π to π."""
    return angles - 2 * np.pi * np.round(angles / (2 * np.pi))
