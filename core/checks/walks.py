"""From walks through the stations to signed sums over the rows of a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from ..messages import InputError, name_list
from ..records.identifiers import StationIndex
from .closures import Sums
from .loops import Links, Walk

# A line measured daily for years would otherwise give millions of pairs.
MOST_LATER_REPEATS = 9


@dataclass(frozen=True)
class Lines:
    """The rows in use, grouped by link and in table order within each."""

    links: Links
    starts: Ints
    ends: Ints
    """Stations of all rows of the table."""
    rows: Ints
    first: Ints
    """Where each link's rows begin in `rows`; one more entry ends the last."""

    @staticmethod
    def of(stations: int, starts: Ints, ends: Ints, use: Bools, lengths: Floats) -> Lines:
        links = Links.of(stations, starts[use], ends[use], lengths[use])
        order = np.argsort(links.of_line, kind="stable")
        first = np.searchsorted(links.of_line[order], np.arange(len(links) + 1))
        return Lines(links, starts, ends, np.flatnonzero(use)[order], first)

    def repeats(self, signed: bool = True) -> Sums:
        """Each line minus each later one between the same stations, in either direction.

        Unless `signed`, a value is the same both ways, as a distance is.
        """
        link = np.repeat(np.arange(len(self.links)), np.diff(self.first))
        gaps = range(1, MOST_LATER_REPEATS + 1)
        places = [np.flatnonzero(link[gap:] == link[:-gap]) for gap in gaps]
        one = self.rows[np.concatenate(places)]
        other = self.rows[np.concatenate([place + gap for place, gap in zip(places, gaps)])]
        order = np.lexsort((other, one))
        one, other = one[order], other[order]
        signs = np.where(signed & (self.starts[one] != self.starts[other]), 1.0, -1.0)
        checks = np.tile(np.arange(len(one)), 2)
        incidence = sparse.csr_matrix(
            (np.r_[np.ones(len(one)), signs], (checks, np.r_[one, other])),
            shape=(len(one), len(self.starts)),
        )
        walks = np.column_stack([self.starts[one], self.ends[one]]).tolist()
        return Sums(walks, incidence, np.zeros(len(one), dtype=bool))

    def mean_sums(self, found: list[Walk], named: Sequence[Walk] = ()) -> Sums:
        """One check for each walk, over the mean of the lines on each link."""
        walks = [*named, *found]
        counts = np.diff(self.first)
        means = sparse.csr_matrix(
            (self._upwards(self.rows) / np.repeat(counts, counts), self.rows, self.first),
            shape=(len(self.links), len(self.starts)),
        )
        incidence = (self._over_links(walks) @ means).tocsr()
        incidence.sort_indices()
        return Sums(walks, incidence, np.arange(len(walks)) < len(named))

    def single_sums(self, found: list[Walk], named: Sequence[Walk] = ()) -> Sums:
        """One check for each walk over the first line of each link, and more for the repeats.

        A repeat takes the place of the first line in every named walk, and in the shortest of
        the found ones, so that it is on a loop too and the found loops stay independent.
        """
        walks = [*named, *found]
        steps = self._over_links(walks)
        walk, link = self._repeated_steps(steps, len(named))
        extra = np.diff(self.first)[link] - 1
        walk, link = np.repeat(walk, extra), np.repeat(link, extra)
        place = (
            self.first[link] + 1 + np.arange(len(link)) - np.repeat(extra.cumsum() - extra, extra)
        )

        source = np.r_[np.arange(len(walks)), walk]
        order = np.argsort(source, kind="stable")
        swapped_link = np.r_[np.full(len(walks), -1), link][order]
        swapped_place = np.r_[np.zeros(len(walks), dtype=int), place][order]
        source = source[order]
        entries = steps[source].tocoo()
        swapped = entries.col == swapped_link[entries.row]
        rows = self.rows[np.where(swapped, swapped_place[entries.row], self.first[entries.col])]
        incidence = sparse.csr_matrix(
            (entries.data * self._upwards(rows), (entries.row, rows)),
            shape=(len(source), len(self.starts)),
        )
        return Sums([walks[index] for index in source.tolist()], incidence, source < len(named))

    def named_loops(self, stations: StationIndex, loops: Sequence[Sequence[str]]) -> list[Walk]:
        """The user's loops as closed walks. Repeating the first station at the end is optional."""
        return [self._named_loop(stations, names) for names in loops]

    def _named_loop(self, stations: StationIndex, names: Sequence[str]) -> Walk:
        label = name_list(names)
        ring = stations.find(names).tolist()
        if -1 in ring:
            raise InputError(
                "The loop {loop} names the station {station}, which is not in the network. "
                "Put commas between stations and semicolons between loops.",
                loop=label,
                station=names[ring.index(-1)],
            )
        if len(ring) > 1 and ring[0] == ring[-1]:
            ring.pop()
        if len(ring) < 3 or len(set(ring)) < len(ring):
            raise InputError(
                "The loop {loop} must pass through three or more stations, each once.", loop=label
            )
        walk = [*ring, ring[0]]
        missing = np.flatnonzero(self.links.find(np.array(walk[:-1]), np.array(walk[1:])) < 0)
        if len(missing):
            raise InputError(
                "The loop {loop} cannot be closed: no measurement in use joins {start} and {end}. "
                "List the stations in the order of the loop.",
                loop=label,
                start=stations.ids[walk[missing[0]]],
                end=stations.ids[walk[missing[0] + 1]],
            )
        return walk

    def _upwards(self, rows: Ints) -> Floats:
        return np.where(self.starts[rows] < self.ends[rows], 1.0, -1.0)

    def _over_links(self, walks: Sequence[Walk]) -> sparse.csr_matrix:
        starts = np.fromiter(chain.from_iterable(walk[:-1] for walk in walks), dtype=int)
        ends = np.fromiter(chain.from_iterable(walk[1:] for walk in walks), dtype=int)
        counts = np.array([len(walk) - 1 for walk in walks], dtype=int)
        entries = (np.repeat(np.arange(len(walks)), counts), self.links.find(starts, ends))
        signs = np.where(starts < ends, 1.0, -1.0)
        return sparse.csr_matrix((signs, entries), shape=(len(walks), len(self.links)))

    def _repeated_steps(self, steps: sparse.csr_matrix, named: int) -> tuple[Ints, Ints]:
        """The (walk, link) pairs in which the link's repeats are to be tried."""
        entries = steps.tocoo()
        repeated = np.diff(self.first)[entries.col] > 1
        walk, link = entries.row[repeated], entries.col[repeated]
        found = np.flatnonzero(walk >= named)
        found = found[np.argsort((abs(steps) @ self.links.lengths)[walk[found]], kind="stable")]
        shortest = found[np.unique(link[found], return_index=True)[1]]
        chosen = np.r_[np.flatnonzero(walk < named), shortest]
        return walk[chosen], link[chosen]


def parse_loops(text: str) -> list[list[str]]:
    """Stations between commas, loops between semicolons or on lines of their own."""
    loops = (
        [name.strip() for name in loop.split(",") if name.strip()]
        for loop in text.replace("\n", ";").split(";")
    )
    return [loop for loop in loops if loop]
