"""Files from instruments, against values decoded by hand or given by other programs."""

import numpy as np
import pytest
from field_books import US_FOOT, cautions, rows

from nirengi.core import api
from nirengi.core.formats.fieldbooks.options import (
    BookAxes,
    BookOptions,
    TurningPoints,
    parse_setups,
)
from nirengi.core.formats.importing import ImportOptions, import_files


@pytest.fixture
def read(reference):
    def read(name, **answers):
        options = ImportOptions(books=BookOptions(setups=parse_setups(["S0"]), **answers))
        return import_files([reference / "fieldbooks" / name], options)

    return read


def gon(degrees, minutes=0, seconds=0):
    return (degrees + minutes / 60 + seconds / 3600) / 0.9


def table_of(fields, cells):
    return api.Table("table", dict(zip(fields, zip(*cells))), range(len(cells)))


@pytest.mark.parametrize(
    ("name", "sights", "station", "target", "readings", "heights"),
    [
        ("tm60.gsi", 295, "L1", "S2", [342.94874, 100.87131, 5.8826], None),
        ("no_station.gsi", 343, "S0", "GDEM5415", [gon(35, 45, 10), gon(91, 17, 51), 13.825],
         (1.324, 1.3)),
        ("t1000.gsi", 23, "S0", "100", [115.452, 98.853], None),
        ("m3.m5", 284, "1", "45", [gon(301, 14, 2), gon(89, 13, 41), 24.622], (1.45, 0.1)),
        ("set1030.sdr", 21, "STLEV", "1000", [gon(210.14861111), gon(119.35166667), 82.227], None),
        ("focus6.sdr", 17, "202", "1011", [gon(260.55055556), gon(88.10416667), 11.73], None),
        ("sdr20.sdr", 79, "0001", "9999", [gon(121.855555), gon(90.275), 28.95], (1.595, 1.474)),
        ("gpt7000.gts7", 4, "1001", "100", [gon(74, 39, 1), gon(87, 47), 2.165], None),
        ("south_nts350.dat", 93, "S2", "S1", [0, 96.9854, 58.876], (1.636, 1.8)),
        ("traverse.rw5", 419, "104", "103", [0, gon(90, 54, 10), 1085.996 * US_FOOT],
         (5.33 * US_FOOT, 5.69 * US_FOOT)),
        ("npl332.raw", 20, "OMZ1", "1", [gon(268, 23, 5), gon(101, 40, 7), 111.109], None),
        ("dtm.raw", 5, "1", "3", [gon(329, 14, 28), gon(89, 18, 7), 29.613], (1.286, 1.8)),
    ],
)  # fmt: skip
def test_known_sights(read, name, sights, station, target, readings, heights):
    survey = read(name)
    assert len(rows(survey.observations, "id", type="zenith")) == sights
    found = rows(survey.observations, "value", "hi", "ht", start=station, to=target)[:3]
    assert [value for value, *_ in found] == pytest.approx(readings, abs=1e-8)
    assert heights is None or found[0][1:] == pytest.approx(heights)
    assert "disagree" not in cautions(survey)


@pytest.mark.parametrize(
    ("name", "first", "last"),
    [
        ("traverse.rw5", "1998-01-16", "1998-01-18"),
        ("sdr20.sdr", "2010-09-25", "2010-09-25"),
        ("focus6.sdr", "2018-08-02", "2018-08-02"),
        ("gpt7000.gts7", "2007-03-15", "2007-03-15"),
        ("dtm.raw", "2015-03-03", "2015-03-03"),
    ],
)
def test_known_dates(read, name, first, last):
    dates = read(name).observations.columns["date"]
    assert (min(dates), max(dates)) == (first, last)


def test_known_coordinates(read):
    assert rows(read("m3.m5").points, "east", "north", "h_ortho", id="45") == [
        (-21.051, 12.766, 1.682)
    ]
    assert rows(read("set1030.sdr").points, "east", "north", id="STLEV") == [(6594.363, 15102.106)]
    survey = read("south_nts350.dat", axes=BookAxes.EAST_FIRST)
    assert "east" not in survey.points.columns and "same coordinates" in cautions(survey)


def test_seven_rounds_give_the_known_means_and_network(read):
    survey, sights = read("network.gsi"), {}
    assert cautions(survey) == ""
    for start, end, value, face in rows(survey.observations, "from", "to", "value", "face"):
        sights.setdefault((start, end), []).append((value, face))
    assert len(sights) == 100 and len(set(survey.observations.columns["set"])) == 22
    plane = []
    for ends, readings in sights.items():
        values, faces = np.reshape(readings, (14, 3, 2)).T
        second = faces[0] == 2
        circle = np.unwrap((values[0] - 200 * second) * np.pi / 200).mean() * 200 / np.pi % 400
        zenith, slope = np.where(second, 400 - values[1], values[1]).mean(), values[2].mean()
        if ends == ("BP04", "BP03"):
            assert (circle, zenith, slope) == pytest.approx(
                (169.014001, 99.559941, 29.462), abs=1e-6
            )
        plane += [
            (*ends, "direction", circle),
            (*ends, "distance", slope * np.sin(zenith * np.pi / 200)),
        ]
    table = table_of(("from", "to", "type", "value", "sigma"), [(*row, 0.001) for row in plane])
    observations = api.read_observations(table, api.AngleUnit.GON)
    result = api.adjust_terrestrial(api.read_points(survey.points), observations)
    one, other = (result.positions[result.ids.index(name)] for name in ("BP04", "SP08"))
    assert (result.dof, round(result.sigma0, 4)) == (137, 0.5205)
    assert np.linalg.norm(one - other) == pytest.approx(107.0547, abs=5e-5)


def test_jobxml_s_rounds_agree_with_starnet_s_conversion(read, reference):
    text = (reference / "fieldbooks" / "rounds_expected.txt").read_text()
    expected = []
    for _, _, circle, slope, zenith, *_ in (
        line.split() for line in text.splitlines() if "DM" in line
    ):
        angles = [gon(*map(float, angle.split("-"))) for angle in (circle, zenith)]
        expected += [*angles, float(slope)]
    table = read("rounds.jxl").observations
    np.testing.assert_allclose(table.columns["value"][6:], expected, atol=5.1e-5, rtol=0)
    assert table.columns["set"][6::18] == ["2", "3", "4"]


def test_the_level_book_and_its_misnamed_line(read):
    survey = read("dna03.gsi", turning_points=TurningPoints.ALL)
    fields = ("from", "to", "dh", "length_km")
    runs = rows(survey.levelling, *fields)
    known = {("G", "F"): -0.46698, ("F", "G"): 0.46708, ("R", "M"): 0.16586}
    assert {run[:2]: run[2] for run in runs if run[:2] in known} == pytest.approx(known, abs=6e-6)
    assert (len(runs), round(sum(run[3] for run in runs), 1)) == (32, 15.8)
    assert "lines 534 (M: -0.6645 m)" in cautions(survey)

    def adjust(runs):
        marks = api.read_points(table_of(("id", "h_ortho", "role"), [("G", 0.0, "fixed")]))
        return api.adjust(api.levelling_network(marks, api.read_levelling(table_of(fields, runs))))

    runs = [run for run in runs if run[0] not in "PSRM"]
    result = adjust(runs)
    worst = runs[np.nanargmax(np.abs(api.observation_columns(result)["t"]))]
    assert (result.dof, round(result.sigma0, 2), worst[:2]) == (13, 28.17, ("I", "N"))
    result = adjust([("H", *run[1:]) if run is worst else run for run in runs])
    heights = [result.positions[result.ids.index(name), 0] for name in "EN"]
    assert round(result.sigma0, 4) == 0.3867
    assert heights == pytest.approx([0.80062, 0.52858], abs=6e-6)
