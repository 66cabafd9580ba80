"""The tables of GNSS baselines and of the covariances between them."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..messages import Caution, Message
from ..records.checked import BaselineRecords, CrossCovariances
from ..records.identifiers import StationLookup
from ..records.table import Table
from .cells import Columns
from .fields import Fields
from .lines import check_sigmas, line_columns, line_fields

AXES = "xyz"
OFF_DIAGONAL = ((0, 1), (0, 2), (1, 2))
LONGEST_BASELINE = 13_000_000.0
SMALLEST_DETERMINANT = 1e-14
"""Of a correlation matrix. Below this, rounding decides whether it is positive definite."""
SMALLEST_VARIANCE = 1e-20


def read_baselines(
    table: Table,
    cross: Table | None = None,
    *,
    fields: Fields | None = None,
    plan: bool = False,
    cross_fields: Fields | None = None,
) -> BaselineRecords:
    """A `plan` needs no vectors, and no ids of stations if its lines are drawn."""
    columns = line_columns(table, fields)
    lines = line_fields(columns, plan)
    vectors = np.column_stack([columns.lengths(f"d{axis}", not plan) for axis in AXES])
    if not plan:
        lengths = np.linalg.norm(vectors, axis=1)
        columns.refuse(
            lines["use"] & ((lengths == 0) | (lengths > LONGEST_BASELINE)),
            "dx",
            Message("The vector is zero or longer than the Earth's diameter. Check its unit."),
        )
    covariances = _covariances(columns, lines["use"])
    sessions = columns.texts("session")
    notes = columns.all_notes()
    pairs = None
    if cross is not None and len(cross):
        cross_columns = Columns(cross, cross_fields)
        pairs = _cross_covariances(cross_columns, lines["ids"], covariances, table.name)
        notes += cross_columns.all_notes()
    return BaselineRecords(
        **lines,
        notes=notes,
        vectors=vectors,
        covariances=covariances,
        sessions=sessions,
        cross=pairs,
    )


def positive_definite(covariances: Floats) -> Bools:
    """Sylvester's criterion for (n, 3, 3) symmetric matrices, on their correlations."""
    variances = np.einsum("nii->ni", covariances)
    positive = variances > SMALLEST_VARIANCE
    sigmas = np.sqrt(np.where(positive, variances, 1.0))
    a, b, c = (covariances[:, i, j] / (sigmas[:, i] * sigmas[:, j]) for i, j in OFF_DIAGONAL)
    determinant = 1 + 2 * a * b * c - a * a - b * b - c * c
    return positive.all(axis=1) & (np.abs(a) < 1) & (determinant > SMALLEST_DETERMINANT)


def _covariances(columns: Columns, use: Bools) -> Floats:
    """Each row's covariance from its `c` fields, else its sigmas, else its cofactors."""
    covariances = np.full((len(use), 3, 3), np.nan)
    for prefix, diagonal in (("c", "c{0}{0}"), ("s", "s{0}"), ("q", "q{0}{0}")):
        names = [diagonal.format(axis) for axis in AXES]
        if not any(map(columns.has, names)):
            continue
        matrices = _matrices(columns, prefix, names)
        rows = np.isnan(covariances[:, 0, 0]) & ~np.isnan(matrices[:, 0, 0])
        sound = positive_definite(matrices)
        columns.refuse(
            rows & use & ~sound,
            names[0],
            Message(
                "The baseline's covariance is not positive definite. Check the order of its "
                "elements (xx, xy, xz, yy, yz, zz), and that they have enough digits."
            ),
        )
        rows &= sound
        covariances[rows] = matrices[rows]
        check_sigmas(columns, names[0], np.sqrt(np.where(rows, matrices[:, 0, 0], np.nan)))
    if np.isnan(covariances).all() or not any(map(columns.has, ("cxy", "cyx", "rxy", "qxy"))):
        columns.mind_unread_precision()
    return covariances


def _matrices(columns: Columns, prefix: str, names: list[str]) -> Floats:
    letter = "r" if prefix == "s" else prefix
    upper = [f"{letter}{AXES[i]}{AXES[j]}" for i, j in OFF_DIAGONAL]
    mixed = [
        name if columns.has(name) or not columns.has(letter + name[:0:-1]) else letter + name[:0:-1]
        for name in upper
    ]
    values = [columns.lengths(name) if prefix == "s" else columns.areas(name) for name in names]
    if any(map(columns.has, mixed)):
        names = names + mixed
        values += [
            columns.numbers(name) if prefix == "s" else columns.areas(name) for name in mixed
        ]
    given = ~np.isnan(values)
    if prefix == "s" and len(values) > 3:
        # Sigmas alone are a whole model, so a row may leave all three correlations out.
        uncorrelated = given[:3].all(axis=0) & ~given[3:].any(axis=0)
        given[3:] |= uncorrelated
        values[3:] = [np.where(uncorrelated, 0.0, column) for column in values[3:]]
    for name, present in zip(names, given):
        columns.refuse_empty(given.any(axis=0) & ~present, name)
    _refuse_mixed_units(columns, names[:3] if prefix == "s" else names)

    matrices = np.zeros((len(columns.table), 3, 3))
    for (i, j), column in zip(((0, 0), (1, 1), (2, 2), *OFF_DIAGONAL), values):
        matrices[:, i, j] = matrices[:, j, i] = column
    if prefix == "s":
        for name, column in zip(names[:3], values):
            columns.refuse(
                column <= 0, name, Message("This must be greater than zero. Correct it.")
            )
        for name, column in zip(names[3:], values[3:]):
            columns.refuse(abs(column) > 1, name, Message("A correlation lies between -1 and 1."))
        sigmas = np.column_stack(values[:3])
        matrices[:, range(3), range(3)] = 1.0
        matrices *= sigmas[:, :, None] * sigmas[:, None, :]
    if prefix == "q":
        matrices *= _variance_factors(columns, given[0])[:, None, None]
    return matrices


def _refuse_mixed_units(columns: Columns, names: list[str]) -> None:
    """`sx (mm), sy, sz` may well mean millimetres for all three."""
    stated = [name for name in names if any(u.factor != 1 for u in columns.header(name).units)]
    bare = [name for name in names if columns.has(name) and not columns.header(name).units]
    if stated and bare:
        problem = Message(
            "This header has no unit, though {other} has. Give the unit in each.",
            other=columns.find(stated[0]),
        )
        raise columns.error(0, bare[0], problem)


def _variance_factors(columns: Columns, rows: Bools) -> Floats:
    if columns.has("m0"):
        factors = columns.lengths("m0")
        columns.refuse_empty(rows & np.isnan(factors), "m0")
        return factors**2
    columns.notes.append(
        Caution(
            "{table} has cofactors (qxx and so on) but no field m0. They are taken as covariances.",
            table=columns.table.name,
        )
    )
    return np.ones(len(rows))


def _cross_covariances(
    columns: Columns, ids: list[str], covariances: Floats, baselines: str
) -> CrossCovariances:
    lookup = StationLookup(ids)
    first, second = (lookup.find(columns.texts(name, True)) for name in ("first", "second"))
    for name, found in (("first", first), ("second", second)):
        problem = Message("No single baseline of {table} has this id. Correct it.", table=baselines)
        columns.refuse(found < 0, name, problem)
        problem = Message("This baseline has no valid covariance of its own. Give it one.")
        columns.refuse(np.isnan(covariances[found, 0, 0]), name, problem)
    columns.refuse(
        first == second,
        "second",
        Message("A baseline's own covariance belongs in the table of baselines. Delete this row."),
    )
    keys = np.minimum(first, second) * len(ids) + np.maximum(first, second)
    repeated = np.ones(len(keys), bool)
    repeated[np.unique(keys, return_index=True)[1]] = False
    columns.refuse(repeated, "second", Message("This pair is given twice. Keep one of its rows."))

    names = [f"c{row}{column}" for row in AXES for column in AXES]
    values = [columns.areas(name) for name in names]
    for name, column in zip(names, values):
        columns.refuse_empty(np.isnan(column), name)
    _refuse_mixed_units(columns, names)
    blocks = np.column_stack(values).reshape(-1, 3, 3)
    explained = blocks.transpose(0, 2, 1) @ np.linalg.solve(covariances[first], blocks)
    columns.refuse(
        ~positive_definite(covariances[second] - explained),
        "second",
        Message(
            "The joint covariance of these two baselines is not positive definite. Check the "
            "unit, and that a row of the block is a component of the first baseline."
        ),
    )
    return CrossCovariances(first, second, blocks)
