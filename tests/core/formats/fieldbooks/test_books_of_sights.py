"""Total-station books written from a truth: every format, and what the model does with any."""

import field_books as books
import numpy as np
import pytest
from field_books import HI, HT, TRUTH, Shot, cautions, gsi_line, gsi_sight, read_book, rows, shots
from imported import import_texts

from nirengi.core import api
from nirengi.core.formats.fieldbooks.options import BookAxes, BookFeet, parse_setups
from nirengi.core.messages import InputError

STATION_A = gsi_line(("410001", "21"), ("42....", "A"), ("43....", 1512))
NIKON = ["CO,Nikon RAW data format V2.00", "CO,Dist Units: Metres", "CO,Angle Units: Gons"]


def largest_error(survey):
    columns = dict(zip(("east", "north", "h_ortho"), zip(TRUTH["A"], TRUTH["B"])))
    control = api.Table("control", {"id": "AB", "role": ["fixed"] * 2, **columns}, [1, 2])
    observations = api.read_observations(survey.observations, api.AngleUnit.GON)
    result = api.adjust_terrestrial(api.read_points(control), observations)
    return np.abs(result.positions - [TRUTH[name] for name in result.ids]).max()


@pytest.mark.parametrize("name", books.SIGHT_BOOKS)
def test_every_format_gives_its_readings_and_the_true_coordinates(name, tmp_path):
    survey = read_book(tmp_path, books.SIGHT_BOOKS[name])
    assert cautions(survey) == ""
    expected = [(station, shot) for station in TRUTH for shot in shots(station)]
    table = survey.observations
    assert len(table) == 3 * len(expected) and len(set(table.columns["set"])) == 4
    assert rows(table, "from", "to", "face", type="zenith") == [
        (station, shot.target, shot.face) for station, shot in expected
    ]
    np.testing.assert_allclose(
        [
            rows(table, "value", type="zenith"),
            *zip(*rows(table, "value", "hi", "ht", type="slope_distance")),
        ],
        np.transpose([(one.zenith, one.slope, HI[at], HT[one.target]) for at, one in expected]),
        atol=6e-5,
        rtol=0,
    )
    assert largest_error(survey) < 2e-4
    for point, *place in rows(survey.points, "id", "east", "north", "h_ortho"):
        assert place == [None] * 3 or place == pytest.approx(TRUTH[point], abs=1e-4)


def test_each_row_has_its_file_and_line(tmp_path):
    survey = read_book(tmp_path, "\n" + books.gsi(), "gün 1.gsi")
    assert survey.observations.columns["source"][2:4] == ["gün 1.gsi:3", "gün 1.gsi:4"]


def test_rounds_on_a_shifted_circle_are_sets_of_their_own(tmp_path):
    survey = read_book(tmp_path, books.gsi(rounds=3, shift=66.7))
    assert len(set(survey.observations.columns["set"])) == 12 and cautions(survey) == ""
    assert largest_error(survey) < 2e-4


def test_a_wrong_name_is_not_taken_for_a_shifted_circle(tmp_path):
    sights = list(shots("A"))
    sights[7] = sights[7]._replace(target="D")
    survey = read_book(tmp_path, [STATION_A, *map(gsi_sight, sights)])
    assert set(survey.observations.columns["set"]) == {"1"}
    assert "two points in a set-up, at lines 9 (D)" in cautions(survey)


def test_a_circle_reset_on_the_backsight_alone_begins_a_set(tmp_path):
    b, c, d = list(shots("A"))[:3]
    again = [one._replace(circle=(one.circle + 50) % 400) for one in (b, d)]
    survey = read_book(tmp_path, [STATION_A, *map(gsi_sight, [b, c, *again])])
    assert rows(survey.observations, "set", type="direction") == ["1", "1", "2", "2"]
    assert "new set begins at lines 4 (B)" in cautions(survey)


def test_a_missing_station_is_asked_for(tmp_path):
    lines = [gsi_sight(shot) for station in TRUTH for shot in shots(station, 1)]
    with pytest.raises(InputError, match=r"lines 1 to 24: no record names.*BOOK_SETUPS"):
        read_book(tmp_path, lines)
    entries = [f"Book.txt:{1 + 6 * at}={name}@{HI[name]}" for at, name in enumerate(TRUTH)]
    survey = read_book(tmp_path, lines, setups=parse_setups([*entries, "other.gsi:3=X"]))
    assert largest_error(survey) < 2e-4 and cautions(survey) == ""


def test_a_stated_station_does_not_replace_a_recorded_one(tmp_path):
    survey = read_book(tmp_path, books.gsi(), setups=parse_setups(["X@9"]))
    assert largest_error(survey) < 2e-4


def test_an_office_s_own_station_code_is_asked_for(tmp_path):
    with pytest.raises(InputError, match="BOOK_SETUPS"):
        read_book(tmp_path, books.gsi(code="10"))
    survey = read_book(tmp_path, books.gsi(code="10"), setups=parse_setups(["code=10"]))
    assert largest_error(survey) < 2e-4


def test_another_code_is_not_a_station(tmp_path):
    lines = books.gsi(code="1").splitlines()
    lines.insert(3, gsi_line(("410001", "2"), ("42....", 1800)))
    survey = read_book(tmp_path, lines)
    assert set(survey.observations.columns["from"]) == set(TRUTH) and "41: 2" in cautions(survey)


def test_resection_sights_go_to_the_station_recorded_after_them(tmp_path):
    known = [gsi_line(("110001", name), *books.gsi_place(81, TRUTH[name])) for name in "ABC"]
    lines = books.gsi(rounds=1).splitlines()
    turned = [
        gsi_sight(shot._replace(circle=(shot.circle + books.azimuth("D", "A")) % 400))
        for shot in list(shots("D", 1))[3:]
    ]
    survey = read_book(tmp_path, [*known, *lines[:21], *lines[22:25], lines[21], *turned])
    assert len(set(survey.observations.columns["set"])) == 4 and cautions(survey) == ""
    assert rows(survey.observations, "to", "hi", start="D", type="zenith") == [
        (name, HI["D"]) for name in "ABCCBA"
    ]
    assert largest_error(survey) < 2e-4


def test_a_resection_on_points_that_the_book_has_only_measured(tmp_path):
    lines = books.gsi(rounds=1).splitlines()
    measured = [gsi_sight(one, *books.gsi_place(81, TRUTH[one.target])) for one in shots("A", 1)]
    free = lines[21].replace("84..10", "84..40")
    survey = read_book(tmp_path, [lines[0], *measured[:2], *lines[23:25], free, free])
    assert rows(survey.observations, "to", start="D", type="zenith") == ["B", "C"]
    assert cautions(survey) == ""
    survey = read_book(tmp_path, [*lines[:3], *lines[23:25], free, free])
    assert "stations at lines 6 (D), but no sights" in cautions(survey)


def test_the_nuls_of_a_serial_download_are_passed_over(tmp_path):
    text = books.nikon()
    padded = import_texts(tmp_path, "\0" + text.replace("\n", "\0\r\n\0"))
    assert padded.observations.columns == import_texts(tmp_path, text).observations.columns


def test_a_repeated_station_record_begins_a_set_only_with_its_own_backsight(tmp_path):
    b, c, d = map(gsi_sight, list(shots("A"))[:3])
    survey = read_book(tmp_path, [STATION_A, STATION_A, b, STATION_A, c, STATION_A, b, d])
    assert rows(survey.observations, "set", type="direction") == ["1", "1", "2", "2"]
    assert "without a backsight at lines 4 (A)" in cautions(survey)


def test_a_station_that_each_sight_gives_by_its_coordinates(tmp_path):
    lines = [gsi_line(("110001", name), *books.gsi_place(81, TRUTH[name])) for name in TRUTH]
    for name in TRUTH:
        station = [*books.gsi_place(84, TRUTH[name]), ("88..10", round(HI[name] * 1000))]
        lines += [gsi_sight(shot, *station) for shot in shots(name, 1)]
    assert largest_error(read_book(tmp_path, lines)) < 2e-4


def test_the_instrument_s_results_check_the_readings(tmp_path):
    station = books.gsi().splitlines()[0]
    b, c, d = list(shots("A"))[:3]
    sights = [b, c._replace(slope=c.slope + 1), d._replace(circle=d.circle + 1)]
    lines = [gsi_sight(one, *books.gsi_place(81, TRUTH[one.target])) for one in sights]
    found = cautions(read_book(tmp_path, [station, *lines]))
    assert "disagree with its readings at lines 3 (C: 1.000 m), 4 (D: 2.2" in found


def test_no_distance_no_value_and_a_target_named_as_its_station(tmp_path):
    lines = [gsi_sight(Shot("A", 10, 99, 0, 1)), gsi_sight(Shot("B", 20, 99, 5, 1))]
    lines[1] = lines[1].replace("0000000009900000", "00000000000-----")
    survey = read_book(tmp_path, [STATION_A, *lines])
    assert rows(survey.observations, "to", "type") == [
        ("A@book:2", "direction"),
        ("A@book:2", "zenith"),
        ("B", "direction"),
        ("B", "slope_distance"),
    ]


def test_an_unnamed_foot_is_pointed_out(tmp_path):
    text, slope = books.gsi(lengths="7"), next(shots("A")).slope
    assert "BOOK_FEET" in cautions(read_book(tmp_path, text))
    for feet, scale in ((BookFeet.INTERNATIONAL, 1), (BookFeet.US_SURVEY, 1.000002)):
        survey = read_book(tmp_path, text, feet=feet)
        assert survey.observations.columns["value"][2] == pytest.approx(slope * scale, abs=2e-5)
        assert cautions(survey) == ""


def test_coordinates_in_an_unstated_order_wait_for_the_user(tmp_path):
    text = books.gts7().replace("BKB     B", "XYZ     2000,1000,100\nBKB     B")
    text = text.replace("BS      B", "XYZ     2035,1180,104.5\nBS      B", 1)
    survey = read_book(tmp_path, text)
    assert "east" not in survey.points.columns and "BOOK_AXES" in cautions(survey)
    survey = read_book(tmp_path, text, axes=BookAxes.NORTH_FIRST)
    assert rows(survey.points, "east", "north", id="B") == [(1180, 2035)]


def test_swapped_axes_show_in_the_backsight_s_azimuth(tmp_path):
    survey = read_book(tmp_path, books.nikon().replace("ENZ", "NEZ"))
    assert "order of north and east" in cautions(survey)


def test_a_backsight_that_was_only_set_still_orients_the_sights(tmp_path):
    lines = [*NIKON, "ST,A,,B,,1.5,87.7,12.5", "*SS,C,1.3,9,1,99,", "SS,C,1.3,50,40,99,"]
    survey = read_book(tmp_path, lines)
    assert rows(survey.observations, "to", "value", type="direction") == [("B", 12.5), ("C", 40)]
    assert "*SS (1)" in cautions(survey)


def test_an_azimuth_to_a_backsight_without_coordinates_is_kept_unused(tmp_path):
    lines = ["MO,AD0,UN1,AU1", "OC,OPA,N 10,E 20,EL5", "BK,OPA,BPB,BS130,BC0"]
    lines += ["SS,OPA,FPC,AR30,ZE99,SD50", "OC,OPC", "BK,OPC,BPA,BS360,BC0"]
    lines += ["SS,OPC,FPD,AR30,ZE99,SD50"]
    survey = read_book(tmp_path, lines)
    found = rows(survey.observations, "from", "to", "value", "use", type="azimuth")
    assert found == [("A", "B", 130, 0)] and "3 (A → B) have an azimuth" in cautions(survey)
    placed = read_book(tmp_path, [*lines, "SP,PNB,N 0,E 39.626,EL5"])
    assert not rows(placed.observations, "value", type="azimuth")


@pytest.mark.parametrize(
    ("reading", "circle"),
    [("AL30", 370), ("DR30", 230), ("DL30", 170), ("AZ130", 30), ("BRS70E", 30)],
)
def test_rw5_s_other_angles_become_circle_readings(reading, circle, tmp_path):
    lines = ["MO,AD0,UN1,AU1", "OC,OPA", "BK,OPA,BPB,BS100,BC0", f"SS,OPA,FPC,{reading},VA-2,HD50"]
    found = rows(read_book(tmp_path, lines).observations, "type", "value", to="C")
    assert found == [("direction", circle), ("zenith", 102), ("distance", 50)]


def test_horizontal_and_vertical_distances_keep_their_heights(tmp_path):
    lines = ["UNITS   M,G", "STN     A,1.5,", "SS      B,1.8,", "HD      12.5,50.25,-2.5"]
    found = rows(read_book(tmp_path, lines).observations, "type", "value", "hi", "ht")
    assert found[1:] == [("distance", 50.25, 1.5, 1.8), ("vertical_distance", -2.5, 1.5, 1.8)]


def test_a_backsight_set_without_a_shot_has_no_zenith_angle(tmp_path):
    lines = ["MO,AD0,UN1,AU0", "OC,OPA", "BD,OPA,FPB,AR0.0000,ZE90.0000,SD0.000"]
    assert read_book(tmp_path, lines).observations.columns["type"] == ["direction"]


def test_m5_s_offsets_lead_to_the_point(tmp_path):
    lines = [books.m5_place("A", (0, 0, 0), "S")]
    for name, key in zip("PQ", ("Tv", "Tr")):
        lines += [books.m5_point(name, (key, 3, "m")), books.m5_sight(Shot(name, 100, 100, 4, 1))]
    table = read_book(tmp_path, lines).observations
    assert rows(table, "value", type="slope_distance") == pytest.approx([7, 5])
    assert rows(table, "value", type="direction") == pytest.approx([100, 59.03345], abs=1e-5)


@pytest.mark.parametrize("reading", ["SD      100,100,4", "SD      300,300,4", "HD      100,4,0"])
def test_gts7_s_offsets_lead_to_the_point(reading, tmp_path):
    lines = ["UNITS   M,G", "STN     A,1.5,", "SS      B,1.5,", reading, "OFFSET  -1,4,12"]
    survey = read_book(tmp_path, lines)
    circle, *others = survey.observations.columns["value"]
    assert circle % 200 == pytest.approx(159.03345, abs=1e-5)
    expected = {"SD      1": [25.13318, 13], "SD      3": [374.86682, 13], "HD      1": [5, 12]}
    assert others == pytest.approx(expected[reading[:9]], abs=1e-5)
    assert "offsets were applied" in cautions(survey)
    lines[3] = "HV      100,100"
    assert "not applied: lines 5" in cautions(read_book(tmp_path, lines))


def test_gsi_s_sights_may_name_their_station(tmp_path):
    lines = [
        gsi_sight(shot, ("16....", name), ("88..10", round(HI[name] * 1000)))
        for name in TRUTH
        for shot in shots(name, 1)
    ]
    assert largest_error(read_book(tmp_path, lines)) < 2e-4


@pytest.mark.parametrize("text", [books.rw5(), books.rw5(feet=True), books.gsi()])
def test_coordinates_are_converted_once_in_a_crs_in_feet(text, tmp_path):
    found = rows(import_texts(tmp_path, text, crs="EPSG:2263").points, "east", "north", "h_ortho")
    np.testing.assert_allclose(found, list(TRUTH.values()), rtol=0, atol=1e-6)


def test_an_unnamed_foot_is_that_of_the_crs(tmp_path):
    text = books.rw5(feet=True).replace("UN2", "UN0")
    assert "BOOK_FEET" in cautions(import_texts(tmp_path, text))
    survey = import_texts(tmp_path, text, crs="EPSG:2263")
    assert survey.points.columns["north"][0] == pytest.approx(2000, abs=1e-6)
    assert cautions(survey) == ""


def test_a_book_s_grid_gives_way_to_gnss_positions(tmp_path):
    for crs in (None, "EPSG:5250"):
        survey = import_texts(tmp_path, books.gsi(), books.rw5_vector(), crs=crs)
        assert rows(survey.points, "x", id="R") == [pytest.approx(books.geocentric("R")[0])]


def test_a_download_that_repeats_the_last_is_pointed_out(tmp_path):
    for text, cut in ((books.gsi(), 13), (books.gsi_level(lines=books.LINES * 2), 44)):
        first = books.text_of(text.splitlines()[:cut])
        assert "file0.txt = file1.txt" in cautions(import_texts(tmp_path, first, text))
    lines = books.gsi().splitlines()
    halves = (books.text_of(part) for part in (lines[:27], lines[13:]))
    assert "count twice" not in cautions(import_texts(tmp_path, *halves))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (books.gsi()[:-6], "line 52: The record is incomplete"),
        (books.gsi().replace("21.322", "21.329", 1), "line 2: The unit of"),
        (books.m5()[:-30], "line 156: The record is incomplete"),
        (books.m5().replace("V1", "V2", 1), "line 3: V is “V2”"),
        (books.sdr()[:-30], "line 106: The record is incomplete"),
        (books.gts7().replace("UNITS   M,G\n", ""), "line 3: The book has not stated its units"),
        (books.gts7().replace("M,G", "M,D"), "line 5: .* is not in degrees, minutes and seconds"),
        (books.nikon(zero="Compass"), "line 4: Zero VA is “Compass”"),
        (books.rw5().replace(",ZE", ",ZE-"), "line 6: An angle is outside the circle"),
        (books.jobxml().replace('"tB"', '"lost"'), "line 10: The record “tB”"),
    ],
    ids=lambda value: value[:40] if value.startswith("line") else "",
)
def test_a_damaged_book_is_refused_with_its_line(text, problem, tmp_path):
    with pytest.raises(InputError, match=f"book.txt, {problem}"):
        read_book(tmp_path, text)


def test_a_number_cut_at_the_end_of_the_file_is_pointed_out(tmp_path):
    assert "has no line end" in cautions(read_book(tmp_path, books.gts7()[:-7]))


def test_coordinates_cut_at_the_end_of_the_file_are_pointed_out(tmp_path):
    text = books.SIGHT_BOOKS["rw5_gon"] + "SP,PNZ,N 2000.5,E 10"
    assert "has no line end" in cautions(read_book(tmp_path, text))
