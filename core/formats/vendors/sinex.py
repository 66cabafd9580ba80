"""SINEX solutions (.snx): positions, and baselines that keep their full covariance."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...messages import Caution, LimitError, Message, name_list
from ...tables.spelling.text import quoted
from ..dates import iso_date
from ..draft import BLOCK_FIELDS, COVARIANCE_FIELDS, Draft, NothingToImportError, Part

SIGNATURE = re.compile(r"\A\s*%=SNX")
MOST_SITES = 500
MOST_INVERTED = 4000
"""Parameters of a normal matrix (INFO)."""
POSITION, VELOCITY = ("STAX", "STAY", "STAZ"), ("VELX", "VELY", "VELZ")
_COLUMNS = ((1, 6), (7, 13), (14, 18), (19, 21), (22, 26), (27, 39), (40, 44), (45, 46), (47, 68))
_EPOCH = re.compile(r"(\d\d|\d{4}):(\d{3}):\d{5}", re.ASCII)

Lines = list[tuple[int, str]]


class Estimate(NamedTuple):
    line: int
    number: int
    date: str | None
    constrained: bool
    value: float
    sigma: float


Site = dict[str, Estimate]


def read_sinex(draft: Draft, lines: list[str]) -> Part:
    blocks = _blocks(draft, lines)
    estimates = blocks.get("SOLUTION/ESTIMATE", [(0, "")])[1:]
    sites = _sites(draft, estimates)
    if not sites:
        raise NothingToImportError("{file} is a SINEX file without positions.", file=draft.name)
    if len(sites) > MOST_SITES:
        raise LimitError(
            "{file} has more than {limit} sites, which is the limit. Export those that you need.",
            file=draft.name,
            limit=MOST_SITES,
        )
    wanted = [site[kind] for site in sites.values() for kind in POSITION]
    covariance = _covariance(draft, blocks.get("SOLUTION/MATRIX_ESTIMATE"), wanted, len(estimates))
    positions = np.reshape([one.value for one in wanted], (-1, 3))
    for (name, site), position in zip(sites.items(), positions):
        if not 6.3e6 < np.linalg.norm(position) < 6.5e6:
            problem = Message("The position is not near the Earth's surface.")
            raise draft.error(site["STAX"].line, problem)
        draft.points.add(site["STAX"].line, {"id": name, **dict(zip("xyz", position.tolist()))})
    pairs = covariance.reshape(len(sites), 3, len(sites), 3).transpose(0, 2, 1, 3)
    _add_baselines(draft, sites, positions, pairs)
    _add_covariances(draft, sites, pairs)
    _mind_solution(draft, sites, next(line for line in lines if line.strip()).split())

    rows, columns = np.triu_indices(3)
    fields = dict(zip(COVARIANCE_FIELDS, np.einsum("iijk->jki", pairs)[rows, columns]))
    for axis, kind in zip("xyz", VELOCITY):
        fields[f"vel_{axis}"] = [s[kind].value if kind in s else np.nan for s in sites.values()]
    return draft.finish("SINEX", approximate=True, position_fields=fields)


def _blocks(draft: Draft, lines: list[str]) -> dict[str, Lines]:
    """Each block's lines, beginning with its title."""
    blocks: dict[str, Lines] = {}
    name = ""
    for number, line in enumerate(lines, 1):
        sign, title = line[:1], "".join(line[1:].split()[:1]) if line[:1] in "+-" else ""
        if line.startswith("%ENDSNX") and not name:
            return blocks
        if sign == "+" and not name and title not in blocks:
            name, blocks[title] = title, [(number, line)]
        elif sign == "-" and title == name:
            name = ""
        elif name and sign not in "*+-" and line.strip():
            blocks[name].append((number, line))
        elif sign == "+" or (sign == "-" and name.startswith("SOLUTION")):
            problem = Message("A block is given twice, or the one before it is not closed.")
            raise draft.error(number, problem)
    raise draft.cut_short(len(lines) - (not lines[-1]))


def _number(draft: Draft, line: int, text: str) -> float:
    return draft.number(line, text.upper().replace("D", "E"))


def _sites(draft: Draft, lines: Lines) -> dict[str, Site]:
    found: dict[tuple[str, ...], Site] = {}
    others: Counter[str] = Counter()
    for place, (line, text) in enumerate(lines, 1):
        words = text.split()
        if len(words) != len(_COLUMNS) + 1:  # The point or the solution may be blank.
            words = [*(text[a:b].strip() for a, b in _COLUMNS), text[69:].strip()]
        number, kind, *key, epoch, unit, constraint, value, sigma = words
        if kind not in (*POSITION, *VELOCITY):
            others[kind[:6]] += 1
            continue
        draft.require_setting(line, kind, unit, ("m",) if kind in POSITION else ("m/y", "m/yr"))
        site = found.setdefault(tuple(key), {})
        if kind in site or draft.number(line, number) != place:
            raise draft.error(line, Message("The estimate is out of order, or is given twice."))
        values = (_number(draft, line, text) for text in (value, sigma))
        site[kind] = Estimate(line, place, _date(epoch), constraint in ("0", "1"), *values)
    draft.mind_skipped(others)
    for site in found.values():
        if not site.keys() >= set(POSITION):
            raise draft.cut_short(max(one.line for one in site.values()))
    codes = Counter(key[0] for key in found)
    names = [key[0] if codes[key[0]] == 1 else "_".join(filter(None, key)) for key in found]
    if several := [name for name, key in zip(names, found) if codes[key[0]] > 1]:
        draft.notes.append(
            Caution(
                "{file}: some sites have several points or solutions, which are kept apart: "
                "{ids}. Rename the one that you use (STATION_NAMES).",
                file=draft.name,
                ids=name_list(several),
            )
        )
    return dict(zip(names, found.values()))


def _date(epoch: str) -> str | None:
    found = _EPOCH.fullmatch(epoch)
    year, day = map(int, found.groups()) if found else (0, 0)
    century = 0 if year > 99 else 1900 if year > 50 else 2000
    return iso_date(century + year, 1, 1, day - 1) if day else None


def _covariance(draft: Draft, block: Lines | None, wanted: Sequence[Estimate], size: int) -> Floats:
    """Of the `wanted` among `size` estimates. The matrix already holds the variance factor."""
    sigmas = np.array([one.sigma for one in wanted])
    if not block:
        draft.notes.append(
            Caution(
                "{file} has no covariance matrix, so its coordinates are taken as uncorrelated. "
                "The baselines' sigmas may be much too large.",
                file=draft.name,
            )
        )
        return np.diag(sigmas**2)
    line, title = block[0]
    form = title.split()[-1].upper()
    draft.require_setting(line, "MATRIX_ESTIMATE", form, ("COVA", "CORR", "INFO"))
    numbers = [one.number for one in wanted]
    if form == "INFO":
        try:
            if size > MOST_INVERTED:
                draft.require_setting(line, "MATRIX_ESTIMATE", form, ("COVA",))
            matrix = np.linalg.inv(_matrix(draft, block[1:], range(1, size + 1), size))
        except np.linalg.LinAlgError as error:
            raise draft.error(line, _singular()) from error
        matrix = matrix[np.ix_(*[np.array(numbers) - 1] * 2)]
    else:
        matrix = _matrix(draft, block[1:], numbers, size)
    if form == "CORR":  # Its diagonal holds the sigmas.
        scales = np.diag(matrix).copy()
        np.fill_diagonal(matrix, 1.0)
        matrix *= np.outer(scales, scales)
    differing = np.abs(np.sqrt(np.abs(np.diag(matrix))) - sigmas) > 0.01 * sigmas + 1e-6
    if differing.any():
        draft.notes.append(
            Caution(
                "{file}, line {line}: the sigma disagrees with the covariance matrix, as do "
                "{count} in all. The matrix is used.",
                file=draft.name,
                line=wanted[int(np.argmax(differing))].line,
                count=int(differing.sum()),
            )
        )
    return matrix


def _matrix(draft: Draft, lines: Lines, numbers: Sequence[int], size: int) -> Floats:
    """The rows and columns `numbers`, from either triangle. What is not given is zero."""
    places = {number: place for place, number in enumerate(numbers)}
    matrix = np.zeros((len(places), len(places)))
    for line, text in lines:
        words = text.split()
        if not 3 <= len(words) <= 5:
            raise draft.cut_short(line)
        row, first = (int(w) if w.isdecimal() and len(w) < 9 else 0 for w in words[:2])
        if not (0 < row <= size and 0 < first <= size - len(words) + 3):
            problem = Message("{place} is outside the matrix.", place=quoted(" ".join(words[:2])))
            raise draft.error(line, problem)
        for column, word in enumerate(words[2:] if row in places else (), first):
            if column in places and (value := _number(draft, line, word)):
                matrix[places[row], places[column]] = matrix[places[column], places[row]] = value
    return matrix


def _singular() -> Message:
    return Message(
        "The covariance is not positive definite, as when several sites are held fixed. Export a "
        "solution with loose or minimal constraints."
    )


def _add_baselines(draft: Draft, sites: dict[str, Site], positions: Floats, pairs: Floats) -> None:
    """From the middle site m to each other: C(i, j) = Cij - Cim - Cmj + Cmm.

    With their cross covariances, any other choice of baselines adjusts to the same result.
    """
    names, firsts = list(sites), [site["STAX"] for site in sites.values()]
    hub = int(np.argmin(np.linalg.norm(positions - positions.mean(axis=0), axis=1)))
    # Two solutions of one site are often one position, which no baseline can join.
    ends = [index for index in range(len(names)) if (positions[index] != positions[hub]).any()]
    blocks = (pairs - pairs[:, [hub]] - pairs[[hub]] + pairs[hub, hub])[np.ix_(ends, ends)]
    try:
        np.linalg.cholesky(blocks.transpose(0, 2, 1, 3).reshape(3 * len(ends), 3 * len(ends)))
    except np.linalg.LinAlgError as error:
        raise draft.error(firsts[0].line, _singular()) from error
    for index, end in enumerate(ends):
        draft.add_baseline(
            firsts[end].line,
            names[hub],
            names[end],
            (positions[end] - positions[hub]).tolist(),
            blocks[index, index][np.triu_indices(3)].tolist(),
            session=draft.path.stem,
            date=firsts[end].date,
        )
    for one, other in combinations(range(len(ends)), 2):
        draft.add_cross(firsts[ends[other]].line, one, other, blocks[one, other])


def _add_covariances(draft: Draft, sites: dict[str, Site], pairs: Floats) -> None:
    """For sites that are later made control."""
    names, lines = np.array(list(sites)), np.array([site["STAX"].line for site in sites.values()])
    first, second = np.nonzero(np.triu(pairs.any(axis=(2, 3))))
    columns = dict(zip(BLOCK_FIELDS, pairs[first, second].reshape(-1, 9).T.tolist()))
    columns |= {"first": names[first].tolist(), "second": names[second].tolist()}
    draft.point_covariances.set_columns(lines[second].tolist(), columns)


def _mind_solution(draft: Draft, sites: dict[str, Site], header: list[str]) -> None:
    constrained = [name for name, site in sites.items() if site["STAX"].constrained]
    if constrained or header[9:10] in (["0"], ["1"]):
        draft.notes.append(
            Caution(
                "{file} is a constrained solution, at: {ids}. Its covariance is not that of a free "
                "network, and the control that it was held to may have bent its baselines.",
                file=draft.name,
                ids=name_list(constrained or sites),
            )
        )
    dates = sorted({site["STAX"].date or "" for site in sites.values()} - {""})
    if len(dates) > 1:
        draft.notes.append(
            Caution(
                "{file}: its positions have epochs from {first} to {last}. The baselines include "
                "any movement between them.",
                file=draft.name,
                first=dates[0],
                last=dates[-1],
            )
        )
    draft.notes.append(
        Message(
            "{file}: a SINEX file's sigmas are formal, and usually several times too small.",
            file=draft.name,
        )
    )
