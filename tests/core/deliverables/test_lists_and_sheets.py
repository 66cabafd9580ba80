import csv
import io

import numpy as np
import pytest

from nirengi.core.deliverables.columns import ListColumn, rounded
from nirengi.core.deliverables.drawing import draw
from nirengi.core.deliverables.dxf import dxf_drawing
from nirengi.core.deliverables.lists import csv_list, text_list
from nirengi.core.deliverables.points import read_result
from nirengi.core.deliverables.sheets import arrange
from nirengi.core.deliverables.statement import reservations
from nirengi.core.messages import InputError
from nirengi.core.records.table import Table

COLUMNS = [
    ListColumn("Point", ["Kaya 1", "=A1", "-5"]),
    ListColumn("H", ["1.500", "", "-2.250"], 3),
]


def points(**columns):
    cells = {name: list(one) for name, one in columns.items()}
    return read_result(Table("points", cells, list(range(1, len(cells["id"]) + 1))))


def test_a_retyped_header_keeps_its_heights():
    read = points(id=["A"], East=[1.0], North=[2.0], **{"H Ell": [3.0]})
    assert read.heights == {"h_ell": [3.0]}


def test_rounding_gives_no_negative_zero_and_nothing_for_the_unknown():
    assert rounded(np.array([-0.0004, np.nan, 9.9996, -0.0006]), 3) == [
        "0.000",
        "",
        "10.000",
        "-0.001",
    ]


def test_a_decimal_comma_brings_semicolons_and_a_name_is_no_formula():
    rows = list(csv.reader(io.StringIO(csv_list(COLUMNS, False, True).decode()), delimiter=";"))
    assert rows == [["Kaya 1", "1,500"], ["'=A1", ""], ["-5", "-2,250"]]


def test_plain_text_has_as_many_words_in_every_row():
    lines = text_list(COLUMNS, False, False, ["left out"]).decode().splitlines()
    assert [len(row) for row in csv.reader(lines, delimiter=" ", skipinitialspace=True)] == [
        2,
        2,
        2,
    ]


def test_a_dxf_keeps_turkish_letters_and_escapes_the_rest():
    drawing = draw(points(id=["Işık", "Ř%%d"], east=[0.0, 9.0], north=[0.0, 0.0]))
    lines = dxf_drawing(drawing, []).decode("cp1254").splitlines()
    assert "Işık" in lines and "\\U+0158%%%%%%d" in lines


@pytest.mark.parametrize(
    "columns, message",
    [
        ({"id": "AA", "east": [1.0, 2.0], "north": [1.0, 2.0]}, "Several points have this name"),
        ({"id": "AB", "east": [1.0, None], "north": [1.0, 2.0]}, "east"),
        ({"id": "AB", "elevation": [1.0, 2.0]}, "no coordinates or heights"),
    ],
)
def test_bad_points_are_refused(columns, message):
    with pytest.raises(InputError, match=message):
        points(**columns)


def test_only_the_part_without_control_is_called_free():
    found = points(
        id="ABCD",
        h_ortho=[1.0, 2.0, 3.0, 4.0],
        role=["fixed", "new", "new", "new"],
        components=["h", None, None, None],
        defect=[0, 0, 1, 1],
        grade=["good"] * 4,
    )
    [free] = reservations(found)
    assert free.rows.tolist() == [False, False, True, True]


@pytest.mark.parametrize("seed", range(12))
def test_the_first_sheet_holds_every_point_and_the_others_enlarge(seed):
    random = np.random.default_rng(seed)
    count = [1, 2, 3, 40, 300, 60][seed % 6]
    places = 4e6 + random.normal(size=(count, 2)) * 10 ** random.uniform(0, 4, (count, 1))
    drawing = draw(points(id=map(str, range(count)), east=places[:, 0], north=places[:, 1]))
    sheets = arrange(drawing, 8.0, None, None)
    whole, *details = sheets.windows
    assert whole.holds(drawing.positions).all()
    assert all(str(one.scale).rstrip("0") in ("1", "2", "25", "5") for one in sheets.windows)
    assert all(one.scale < whole.scale for one in details)
    assert all(
        any(one.holds(at[None]) for one in details) for at in drawing.positions[sheets.in_detail]
    )
    assert dxf_drawing(drawing, []).endswith(b"EOF\r\n")
