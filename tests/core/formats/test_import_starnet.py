"""STAR*NET's conventional data, against the truth that it was written from and real listings."""

import math
import re
from collections import Counter
from functools import partial

import numpy as np
import pytest
import starnet_files as files
from imported import cautions, import_texts, replaced, rows_in
from starnet_files import LISTING, TRUTH, network

from nirengi.core.formats.fieldbooks.options import BookAxes, BookFeet, BookOptions
from nirengi.core.formats.importing import import_files
from nirengi.core.messages import InputError
from nirengi.core.tables.points import read_points

STATED = ".3D\n.UNITS METERS DMS\n.ORDER EN ATFROMTO\n"


@pytest.fixture
def load(tmp_path):
    return partial(import_texts, tmp_path)


@pytest.fixture
def listed(tmp_path, load):
    (tmp_path / "FILE0.LST").write_text(LISTING)
    return load


def true_value(row):
    start, end = row["from"], row["to"]
    if row["type"] in ("angle", "direction"):
        return files.angle(start, row["back"] or "A", end) / 0.9 if end != "A" or row["back"] else 0
    zenith = files.zenith(start, end) / 0.9
    return {
        "azimuth": files.azimuth(start, end) / 0.9,
        "zenith": 400 - zenith if row.get("face") == 2 else zenith,
        "slope_distance": files.slope(start, end),
        "distance": files.level(start, end),
        "height_difference": files.offsets(start, end)[2],
    }[row["type"]]


def assert_true(survey):
    rows = rows_in(survey.observations)
    assert len(rows) == 26
    for row in rows:
        assert row["value"] == pytest.approx(true_value(row), abs=2e-6), row
        if row["type"] in ("zenith", "slope_distance"):
            assert (row["hi"], row["ht"]) == pytest.approx((files.HI, files.HT), abs=1e-6)
    points = rows_in(survey.points)
    assert [points[1][key] for key in ("east", "north", "h_ortho")] == pytest.approx(TRUTH["B"])
    assert [(row["role"], row["components"]) for row in points[:2]] == [
        ("fixed", ""),
        ("fixed", "en"),
    ]
    (run,) = rows_in(survey.levelling)
    assert (run["dh"], run["length_km"]) == pytest.approx((-7, 0.25))


@pytest.mark.parametrize("where", ["inline", "parameter"])
@pytest.mark.parametrize(
    ("options", "writing"),
    [
        ("", {}),
        (".order NE FromAtTo", {"north_first": True, "from_at_to": True}),
        (".UNITS FeetUS", {"unit": 1200 / 3937}),
        (".UNITS GONS", {"write": lambda degrees: f"{degrees / 0.9:.8f}"}),
        (".DELTA ON", {"differences": True}),
        (
            "",
            {
                "write": lambda d: (
                    files.dms(d).replace(".", "").replace("-", ".", 1).replace("-", "")
                )
            },
        ),
    ],
    ids=["plain", "orders", "feet", "gons", "differences", "packed"],
)
def test_every_record_under_each_option(load, options, writing, where):
    options, data = f"{STATED}{options}\n", network(**writing)
    if where == "inline":
        survey = load(options + data)
    else:
        survey = load(data, starnet_options=options.strip().split("\n"))
    assert_true(survey)
    assert "leaves options" not in cautions(survey)


def test_the_listing_gives_options_and_sigmas(listed):
    survey = listed(network())
    assert_true(survey)
    assert cautions(survey) == ""
    for row in rows_in(survey.observations):
        angular = {"angle": 0.001, "direction": 0.0005, "azimuth": 0.002, "zenith": 0.003}
        assert row["sigma"] == pytest.approx(angular.get(row["type"], 0.002 + 1e-5 * row["value"]))
    assert survey.levelling.columns["sigma"] == [pytest.approx(0.001)]


def test_a_listing_serves_the_files_that_it_lists(tmp_path):
    data = tmp_path / "field data.dat"
    data.write_bytes(network().encode())
    (tmp_path / "job.lst").write_text(LISTING.replace("1.0000000000", "0.9996000000"))
    (tmp_path / "other.lst").write_text(LISTING.replace("field", "old field"))
    for paths in ([tmp_path], [data, tmp_path / "job.lst"]):
        assert_true(survey := import_files(paths))
        assert "not applied: Apply Average Scale Factor" in cautions(survey)
    (tmp_path / "other.lst").write_text(LISTING)
    with pytest.raises(InputError, match=r"several STAR\*NET listings: job.lst, other.lst"):
        import_files([data])


def test_what_is_unstated_is_asked_or_named(load):
    survey = load(network())
    assert "east" not in survey.points.columns and "BOOK_AXES" in cautions(survey)
    assert ".3D; .ORDER ATFROMTO; .UNITS METERS" in cautions(survey)
    assert_true(load(network(), books=BookOptions(axes=BookAxes.EAST_FIRST)))
    feet = STATED + ".UNITS FEET\n" + network(unit=0.3048)
    assert_true(load(feet, books=BookOptions(feet=BookFeet.INTERNATIONAL)))
    with pytest.raises(InputError, match="line 4.*BOOK_FEET"):
        load(feet)
    with pytest.raises(InputError, match="STARNET_OPTIONS.*“.EAST”"):
        load(network(), starnet_options=["EAST"])


def test_sigma_marks(listed):
    sight = "A-B-C 10-0-0 100 90-0-0"
    survey = listed(f"M {sight} &&*\nM {sight} 32.4 ! 3.24 1.5/1.6\nSS {sight}\nL A-B 1 90 0.004\n")
    columns = survey.observations.columns
    assert columns["use"] == [1, 1, 0, 1, 1, 1, 0, 0, 0]
    assert columns["sigma"][:2] + columns["sigma"][3:6] == pytest.approx(
        [1e-3, 3e-3, 0.01, 1e-5, 1e-3]
    )
    assert survey.levelling.columns["sigma"] == [0.004]


def test_an_instruments_centring_enters_the_default_sigmas_only(listed):
    sight = "DM B 0-0-0 100 90-0-0"
    text = f".INST loose\nDB A\n{sight}\n{sight} & 0.004 &\n.ADDCENTERING ON\n{sight} & 0.004 &\nDE"
    sigmas = listed(text).observations.columns["sigma"]
    assert sigmas[0] == pytest.approx(math.hypot(0.001, 0.003 / 100 * 200 / math.pi))
    assert sigmas[1::3] == pytest.approx([0.005, 0.004, 0.005])


def test_bearings_faces_and_names(load):
    bearings = "".join(f"B 1-2 {text}\n" for text in ("N9-0-0E", "s9-0-0e", "S9-0-0W", "N9-0-0W"))
    assert load(bearings).observations.columns["value"] == pytest.approx([10, 190, 210, 390])
    faces = "DB P-1\nDM 2 9-0-0 50 81-0-0\nDM 2 189-0-0 50 279-0-0\nDE\n"
    rows = rows_in(load(faces + "DB P-1\nDN 2 0-0-0\nDE\nA 2-P-1-3 9-0-0\n").observations)
    assert [row["value"] for row in rows[:6]] == pytest.approx([10, 50, 90, 210, 50, 310])
    assert [row["face"] for row in rows[:6]] == [1, 1, 1, 2, 2, 2]
    assert rows[0]["set"] == rows[3]["set"] != rows[6]["set"]
    assert (rows[7]["back"], rows[7]["source"]) == ("P-1", "file0.txt:8")


def test_control_from_several_records(load):
    text = ".ORDER NE\nC A 20 10 5\nE A 6 0.01\nC A 21 11 ! !\nEH B 40 !\nD A-B 9\n"
    first, second = rows_in(load(text).points)
    assert [first[k] for k in ("east", "north", "h_ortho", "sigma_h")] == [11, 21, 6, 0.01]
    assert (first["components"], second["components"], second["h_ell"]) == ("", "h", 40)


def test_positions_and_grids_in_feet(load):
    text = ".LONSIGN WESTPOS\nP A 39-00-00 -33-00-00 ! !\n"
    assert load(text).points.columns["lon"] == [pytest.approx(33)]
    packed = load(".LONSIGN WESTNEG\nP A 39.3000 -33.1500 ! !\n").points.columns
    assert packed["lat"] + packed["lon"] == pytest.approx([39.5, -33.25])
    both = load(text + ".ORDER EN\nC B 500100 4318000\n", crs="EPSG:5255")
    assert both.points.columns["east"] == pytest.approx([500_000, 500_100])
    for units in (".UNITS FeetUS\n", ""):
        survey = load(f"{units}.ORDER EN\nC A 984250 200000 ! !\n", crs="EPSG:2263")
        np.testing.assert_allclose(read_points(survey.points).coordinates[0, 0], 300_000)


def test_nothing_is_dropped_silently(load):
    survey = load(
        ".2D\nD 1-2 9\n.SCALE 0.9996\nXX 1\n.DATA OFF\nD 1-3 x\n.DATA ON\n.END\nD 1-4 9\n"
    )
    assert len(survey.observations) == 1
    assert ".SCALE 0.9996 (1), .END … (1), XX (1)" in cautions(survey)


def test_a_table_whose_rows_look_like_records_stays_a_table(load):
    assert load("from to dh\nD P-1 1.5\nL P-2 2.5\n").levelling.columns["from"] == ["D", "L"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (replaced(network(), "DE\n", ""), "line 9.*no DE or TE"),
        (network().partition("TE")[0], "line 14.*no DE or TE"),
        (replaced(network(), "db C\n", ""), "line 9.*outside a set"),
        (".2D\n" + network(), "line 6.*more values than expected"),
        (".UNITS GONS\n" + network(), "line 5.*not in the project's unit"),
        (".MULTIPLIER 0.3048\n" + network(), "line 1.*MULTIPLIER"),
        (".UNITS CHAINS\n" + network(), "line 1.*CHAINS"),
        (replaced(network(), "TB A", "TB N10-00-00E"), "line 14.*B record"),
        ("A 1-2-3 100.1234\n", "line 1.*.UNITS GONS"),
        ("A 1-2-3 10-61-00\n", "line 1.*out of range"),
        (".3D\nM 1-2-3 10-0-0 50\n", "line 2.*incomplete"),
        ("D 1-2 50 -1\n", "line 1.*greater than zero"),
        ("C A 1 2 100 !\n", "line 1.*incomplete"),
        ("E A 1 !\nE A 2 !\n", "line 2.*another position"),
        ("P A 39-0-0 33-0-0 ! !\n", "line 1.*LONSIGN"),
    ],
    ids=lambda value: value if value.startswith("line") else "",
)
def test_malformed_data_names_the_line(load, content, message):
    with pytest.raises(InputError, match=f"file0.txt, {message}"):
        load(content)


def test_the_real_combined_project_is_whole_and_has_its_listings_sigmas(reference):
    path = reference / "fieldbooks" / "starnet_combined.dat"
    survey = import_files([path])
    rows = [row for row in rows_in(survey.observations) if row["use"]]
    counts = Counter(row["type"] for row in rows)
    assert counts == {"direction": 506, "slope_distance": 506, "zenith": 506, "azimuth": 1}
    assert (len(survey.observations) - len(rows), len({row["set"] for row in rows} - {""})) == (
        39,
        187,
    )
    assert (len(survey.levelling), len(survey.baselines), len(survey.points)) == (60, 12, 45)
    assert "not imported" not in cautions(survey)
    listing = path.with_suffix(".lst").read_text("utf-8")
    for kind, title, unit, tolerance in (
        ("slope_distance", "Measured Distance Obs", 1, 6e-5),
        ("zenith", "Zenith Obs", 3240, 0.03),
        ("direction", "Measured Direction Obs", 3240, 0.03),
    ):
        block = listing.partition(title)[2].partition("Number of")[0]
        listed = re.findall(r"^\S+ +\S+ +\d[\d.-]+ +([\d.]+)", block, re.MULTILINE)
        found = [row["sigma"] * unit for row in rows if row["type"] == kind]
        np.testing.assert_allclose(found, np.array(listed, float), rtol=0, atol=tolerance)
