"""Tables that stay short for a large network, by listing the worst rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats
from ..translation import tr
from .blocks import remark
from .markup import ABSENT, Html, join, number, tag

MOST_ROWS = 100
_COLUMNS_OF_A_WIDE_TABLE = 11
_ROWS_KEPT_ON_ONE_PAGE = 15


@dataclass(frozen=True)
class TableColumn:
    title: str
    values: Sequence[Any] | np.ndarray
    """Text, messages, badges or numbers. Only the rows that are shown are looked at."""
    decimals: int | None = None
    """Makes it a column of numbers, set to the right, with a dash for NaN. Text stays as it is."""
    unit: str = ""
    factor: float = 1.0
    """Multiplies the numbers, such as 1000 for metres shown as mm."""
    signed: bool = False


def table(
    columns: Sequence[TableColumn],
    *,
    worst: Floats | None = None,
    limit: int = MOST_ROWS,
    flagged: Bools | None = None,
    sort: bool = False,
) -> Html:
    """At most `limit` rows, with the `flagged` ones marked.

    A longer table keeps the flagged rows and those with the greatest `worst`, the worst first, and
    says how many it left out. One that fits keeps its order, unless `sort` is set.
    """
    count = len(columns[0].values)
    if not count:
        return Html()
    marked = np.zeros(count, bool) if flagged is None else np.asarray(flagged, bool)
    order = np.arange(count)
    if count > limit or sort:
        badness = np.zeros(count) if worst is None else np.asarray(worst, float)
        order = np.lexsort((-np.where(np.isnan(badness), -np.inf, badness), ~marked))
    rows = [
        tag("tr", [_cell(one, row) for one in columns], class_="flagged" if marked[row] else None)
        for row in order[:limit].tolist()
    ]
    head = tag("thead", tag("tr", [_header(column) for column in columns]))
    size = "data wide" if len(columns) >= _COLUMNS_OF_A_WIDE_TABLE else "data"
    frame = "scroll short" if len(rows) <= _ROWS_KEPT_ON_ONE_PAGE else "scroll"
    listed = tag("div", tag("table", head, tag("tbody", rows), class_=size), class_=frame)
    return join(listed, _left_out(count, limit, ranked=worst is not None))


def _header(column: TableColumn) -> Html:
    unit = tag("span", column.unit, class_="unit") if column.unit else None
    return tag("th", column.title, unit, class_=None if column.decimals is None else "n")


def _cell(column: TableColumn, row: int) -> Html:
    value = column.values[row]
    if column.decimals is None:
        return tag("td", ABSENT if value is None else value)
    if isinstance(value, str):
        return tag("td", value, class_="n")
    scaled = None if value is None else value * column.factor
    return tag("td", number(scaled, column.decimals, column.signed), class_="n")


def _left_out(count: int, limit: int, ranked: bool) -> Html | None:
    if count <= limit:
        return None
    values = {"shown": limit, "count": count, "rest": count - limit}
    if ranked:
        return remark(
            tr("The worst {shown} of {count} rows are listed; {rest} are left out.", **values)
        )
    return remark(tr("Only {shown} of {count} rows are listed; {rest} are left out.", **values))
