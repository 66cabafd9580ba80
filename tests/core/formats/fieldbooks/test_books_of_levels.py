"""Level books written from a truth, to runs between marks."""

import pytest
from field_books import cautions, dini, dini_line, gsi_level, gsi_line, read_book, rows

from nirengi.core.formats.fieldbooks.options import TurningPoints

RUNS = [("RS1", "RS2", 1.1, 0.15), ("RS2", "RS3", -1.5, 0.1), ("RS3", "RS1", 0.4, 0.15)]


def runs(survey):
    found = rows(survey.levelling, "from", "to", "dh", "length_km")
    return [(start, end, round(dh, 6), round(length, 6)) for start, end, dh, length in found]


def ends(survey):
    return " ".join(f"{start}>{end}" for start, end, *_ in runs(survey))


@pytest.mark.parametrize("method", ["BF", "BFFB", "aBF", "aBFFB", "BBFF", "BFBF"])
@pytest.mark.parametrize(
    "write",
    [
        gsi_level,
        lambda method: gsi_level(method, results=False),
        dini,
        lambda m: dini(m, german=True),
    ],
)
def test_every_order_of_readings_gives_the_runs(write, method, tmp_path):
    survey = read_book(tmp_path, write(method))
    assert runs(survey) == RUNS and cautions(survey) == ""


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"turning_points": TurningPoints.ALL}, "RS1>RS3 RS3>RS1"),
        ({"bench_marks": ["3"]}, "RS1>RS2 RS2>3 3>RS3 RS3>3 3>RS1"),
        ({"turning_points": TurningPoints.NONE}, "RS1>1 1>2 2>RS2 RS2>3 3>RS3 RS3>3 3>1 1>RS1"),
    ],
)
def test_the_user_says_which_points_are_marks(answers, expected, tmp_path):
    assert ends(read_book(tmp_path, gsi_level(), **answers)) == expected


def test_a_turning_point_is_not_joined_to_a_mark_of_its_name(tmp_path):
    survey = read_book(tmp_path, gsi_level(lines=[["RS1", "1", "RS2"], ["RS2", "2", "1"]]))
    assert ends(survey) == "RS1>RS2 RS2>1" and "have the name of a mark" in cautions(survey)


def test_a_loop_keeps_its_misclosure(tmp_path):
    text = gsi_level("BF", [["RS1", "1", "2", "RS1"]], results=False)
    survey = read_book(tmp_path, text.replace("332.08+0000000000195000", "332.08+0000000000195300"))
    assert ends(survey) == "RS1>1@book:3 1@book:3>RS1"
    assert sum(survey.levelling.columns["dh"]) == pytest.approx(-0.003)


def test_the_readings_count_and_the_level_s_height_only_checks_them(tmp_path):
    survey = read_book(tmp_path, gsi_level().replace("+0000000010110000", "+0000000010176000"))
    assert runs(survey) == RUNS and "lines 17 (RS2: +0.6600 m)" in cautions(survey)


def test_a_set_up_that_was_measured_again_counts_once(tmp_path):
    lines = gsi_level().splitlines()
    spoilt = [line.replace("332.08+00000000000", "332.08+00000000001") for line in lines[7:11]]
    survey = read_book(tmp_path, lines[:7] + spoilt + lines[7:])
    assert runs(survey) == RUNS and "taken again" in cautions(survey)


def test_a_missing_set_up_is_not_bridged(tmp_path):
    lines = gsi_level().splitlines()
    survey = read_book(tmp_path, lines[:7] + lines[12:])
    assert ends(survey).startswith("RS1>1 2>RS2") and "(1 ≠ 2)" in cautions(survey)


def test_a_cut_book_names_the_reading_left_over(tmp_path):
    survey = read_book(tmp_path, gsi_level().splitlines()[:18])
    assert runs(survey) == RUNS[:1] and "left out: lines 18 (RS2)" in cautions(survey)


def test_a_line_that_stops_on_a_turning_point_is_pointed_out(tmp_path):
    survey = read_book(tmp_path, gsi_level().splitlines()[:12])
    assert ends(survey) == "RS1>2" and "looks like a turning point" in cautions(survey)


def test_intermediate_sights_hang_on_the_last_mark(tmp_path):
    lines = gsi_level("BF").splitlines()
    lines.insert(6, gsi_line(("110001", "77"), ("32...8", 1_000_000), ("333.08", 15_000)))
    assert runs(read_book(tmp_path, lines)) == [("RS1", "77", 1.8, 0.085), *RUNS]


def test_dini_s_repeated_readings_and_intermediate_sights(tmp_path):
    lines = dini("BF").splitlines()
    lines.insert(8, dini_line("77", ("Rz", 0.15, "m"), ("HD", 10, "m"), ("Z", 101.8, "m")))
    lines.insert(2, dini_line("RS1", ("Rb", 1.9, "m"), ("HD", 25, "m"), code="#####"))
    survey = read_book(tmp_path, lines)
    assert runs(survey) == [("RS1", "77", 1.8, 0.085), *RUNS]
    assert cautions(survey).endswith("only the later ones are used: lines 3 (RS1).")
