import math

import numpy as np
import pytest

from nirengi.core.checks.levelling import LevellingCheckSettings, check_levelling
from nirengi.core.records.table import Table
from nirengi.core.tables.observations import read_levelling
from nirengi.core.tables.points import read_points

RUNS = [
    ("A", "B", 1.002, 1.0),
    ("B", "A", -0.998, 1.0),
    ("B", "C", 2.000, 4.0),
    ("C", "A", -2.991, 4.0),
    ("C", "D", 0.500, 2.0),
    ("D", "E", 0.100, 1.0),
]


def table(names, rows):
    return Table("table", dict(zip(names, map(list, zip(*rows)))), range(1, len(rows) + 1))


def runs(rows=RUNS, last="length_km"):
    return read_levelling(table(("from", "to", "dh", last), rows))


def benchmarks(*rows):
    return read_points(table(("id", "h_ortho", "role"), rows))


def test_forward_and_back_runs_against_k_root_km():
    checks = check_levelling(None, runs(), LevellingCheckSettings(run_tolerance=0.003))
    assert checks.repeats.misclosures.ravel() == pytest.approx([0.004])
    assert checks.repeats.tolerances == pytest.approx([0.003])
    assert checks.repeats.failures == 1
    assert checks.kilometre_sigma == pytest.approx(0.004 / math.sqrt(2))


def test_a_loop_takes_the_mean_of_the_runs_and_each_length_once():
    loops = check_levelling(None, runs(), LevellingCheckSettings(loop_tolerance=0.003)).loops
    assert loops.misclosures.ravel() == pytest.approx([0.009])
    assert loops.lengths == pytest.approx([9000])
    assert loops.failures == 0  # Exactly at the tolerance.
    assert np.isnan(loops.statistics).all()


def test_benchmarks_check_the_line_between_them():
    assert check_levelling(None, runs()).unchecked().tolist() == [4, 5]
    points = benchmarks(("A", 100.0, "fixed"), ("D", 103.4, "fixed"), ("E", 0.0, "new"))
    checks = check_levelling(points, runs())
    assert checks.walk_name(checks.known.sums.walks[0]) == "A → C → D"
    assert checks.known.misclosures.ravel() == pytest.approx([2.991 + 0.5 - 3.4])
    assert checks.known.tolerances == pytest.approx([0.015 * math.sqrt(6)])
    assert checks.known.failures == 1
    assert checks.unchecked().tolist() == [5]


def test_with_sigmas_and_no_lengths_the_closures_are_tested():
    checks = check_levelling(None, runs([(*run[:3], 0.001) for run in RUNS], "sigma"))
    assert checks.loops.statistics == pytest.approx([9 / math.sqrt(2.5)])
    assert checks.loops.critical == pytest.approx(1.959964)
    assert checks.loops.failures == 1
    assert np.isnan(checks.loops.tolerances).all()
    assert any("length_km" in str(note) for note in checks.notes)


def test_of_two_runs_that_disagree_the_loop_tells_which_is_wrong():
    rows = [("A", "B", 1.1, 1), ("B", "A", -1.0, 1), ("B", "C", 2.0, 1), ("C", "A", -3.0, 1)]
    (suspect,) = check_levelling(None, runs(rows)).suspects
    assert suspect.rows.tolist() == [0]
    assert suspect.blunders.ravel() == pytest.approx([0.1])
