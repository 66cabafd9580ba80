import numpy as np
import pytest

from nirengi.core.messages import InputError
from nirengi.core.records.table import Table
from nirengi.core.tables.dates import read_dates
from nirengi.core.tables.velocities import read_velocities

MARCH_4 = 2024 + (31 + 29 + 3.5) / 366


def table(columns):
    return Table("t", columns, range(2, 2 + len(next(iter(columns.values())))))


@pytest.mark.parametrize(
    "cell",
    [
        *("2024-03-04", "2024/3/4", "20240304", 20240304, "2024-03-04T09:30:00", "04.03.2024"),
        *("4.3.2024 09:30", "4 Mart 2024", "04-MAR-2024", "March 4, 2024", "#DATE 45355"),
        *("2024,173497", 2024.173497),
    ],
)
def test_a_date_in_any_spelling(cell):
    years = read_dates(table({"Tarih": [cell, "", None]}))
    assert years[0] == pytest.approx(MARCH_4, abs=1e-6) and np.isnan(years[1:]).all()


@pytest.mark.parametrize(
    ("cells", "cautions"),
    [(["04/03/2024", "13/03/2024"], 0), (["03/04/2024", "03/13/2024"], 0), (["04/03/2024"], 1)],
)
def test_the_other_dates_tell_day_from_month_or_else_a_caution_does(cells, cautions):
    notes = []
    assert read_dates(table({"date": cells}), notes=notes)[0] == pytest.approx(MARCH_4, abs=1e-9)
    assert len(notes) == cautions


@pytest.mark.parametrize("cell", ["30.02.2024", "04.03.24", "45355", "soon", "0024.5"])
def test_what_is_no_date_is_named(cell):
    with pytest.raises(InputError, match="row 3, field “date”"):
        read_dates(table({"date": ["2024.5", cell]}))


def test_dates_follow_the_rows_of_records():
    years = read_dates(table({"date": ["2020.5", "2021.5"]}), row_numbers=[3, 3, 2])
    assert years.tolist() == [2021.5, 2021.5, 2020.5]


@pytest.mark.parametrize(
    ("header", "factor"),
    [
        *(("vel_{}", 1), ("V{} (m/yıl)", 1), ("vel_{} (mm/yr)", 1e3), ("vel_{}_mm", 1e3)),
        *(("vel_{}_mm_yr", 1e3), ("V{} [MM/YIL]", 1e3), ("v{} mm/a", 1e3), ("v{} (cm/year)", 1e2)),
    ],
)
def test_velocities_are_metres_a_year(header, factor):
    cells = {header.format("e"): [0.024 * factor, None], header.format("n"): [0.011 * factor, None]}
    found = read_velocities(table(cells))
    assert found.values[0, :2] == pytest.approx([0.024, 0.011])
    assert found.given.tolist() == [True, False] and not found.notes


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"vel_e": [24.0], "vel_n": [11.0]}, "millimetres"),
        ({"vel_e": [0.02, 0.9], "vel_n": [0.01, 0.5]}, "row 3"),
        ({"vel_e (m/yr)": [24.0], "vel_n (m/yr)": [11.0]}, "millimetres"),
        ({"vel_e": [0.02], "vel_n": [0.01], "sigma_ve": [0.2]}, "millimetres"),
        ({"vel_e (mm/yr)": [24.0], "vel_n (mm/yr)": [11.0], "vel_h": [0.2]}, "no unit"),
        ({"Vx": [0.01], "Vy": [0.02]}, "no field vel_z"),
        ({"vel_e": [0.02], "vel_n": [None]}, "A value is needed"),
    ],
)
def test_velocities_that_cannot_be_right_are_refused(cells, said):
    with pytest.raises(InputError, match=said):
        read_velocities(table(cells))


def test_metres_under_a_header_of_millimetres_bring_a_caution():
    found = read_velocities(table({"vel_e (mm/yr)": [0.024], "vel_n (mm/yr)": [0.011]}))
    assert "correct the unit" in str(found.notes[0])
