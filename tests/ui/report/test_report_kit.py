import re
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest

from nirengi.core.messages import Caution
from nirengi.ui.report import blocks, charts, plan
from nirengi.ui.report.markup import number
from nirengi.ui.report.page import page
from nirengi.ui.report.tables import TableColumn, table

pytestmark = pytest.mark.usefixtures("qgis_app")


def drawings(values, text="x"):
    xy = np.column_stack([values, values[::-1]])
    return [
        charts.histogram(values, text, normal=(0, 1), critical=[-3, 3], critical_label=text),
        charts.histogram(values, text),
        charts.bar_chart([text] * len(values[:9]), [charts.Bars(text, values[:9])], text),
        charts.scatter([charts.Dots(text, *xy.T)], text, text, limits=[1], caption=text),
        plan.plan(
            [
                plan.Lines(text, xy, xy[::-1]),
                plan.Polygons(text, xy[:, None] + np.zeros((36, 2))),
                plan.Arrows(text, xy, 0 * xy),
                plan.Points(text, xy, [text] * len(xy)),
            ]
        ),
    ]


def test_users_text_stays_text_everywhere():
    text = '<script>"&'
    report = page(
        text,
        text,
        blocks.verdict(blocks.Level.BAD, text, [Caution("{id}", id=text)], [text]),
        blocks.key_figures([blocks.Figure(text, text, text)]),
        blocks.section(text, blocks.notes([text]), blocks.key_values([(text, text)]), text),
        table([TableColumn(text, [text], unit=text)]),
        drawings(np.arange(3.0), text),
    )
    assert "<script" not in report and "&lt;script&gt;&quot;&amp;" in report
    assert not re.search(r"(src|href)=|url\(", report)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "values",
    [[], [np.nan], [0], [5, 5], [1e-15, -1e-15], [4.4e6, 4.4e6 + 1e-3], [0, 1, 1e9, np.nan]],
)
def test_awkward_data_give_well_formed_drawings(values):
    markup = "".join(drawings(np.array(values, dtype=float)))
    assert ElementTree.fromstring(f"<div>{markup}</div>") is not None
    assert not re.search(r"nan|inf", markup)


def test_drawings_stay_small_for_a_huge_network():
    assert len("".join(drawings(np.random.default_rng(0).normal(size=60_000)))) < 700_000


def test_a_long_table_lists_flagged_and_worst_rows_and_counts_the_rest():
    values = np.array([3, np.nan, 9, 1, 7])
    markup = table([TableColumn("v", values, 0)], worst=values, limit=3, flagged=values == 1)
    assert re.findall(r'<td class="n">(.*?)<', markup) == ["1", "9", "7"]
    assert "2 are left out" in markup


def test_numbers_have_no_signed_zero():
    shown = [number(value, 1, signed=True) for value in (-0.01, 0.26, np.nan)]
    assert shown == ["0.0", "+0.3", "–"]
