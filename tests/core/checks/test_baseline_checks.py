from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from nirengi.core.checks.baselines import BaselineCheckSettings, check_baselines
from nirengi.core.checks.closures import Tolerance
from nirengi.core.checks.walks import parse_loops
from nirengi.core.messages import InputError
from nirengi.core.records.checked import BaselineRecords, CrossCovariances
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.points import read_points

EXAMPLES = Path(__file__).parents[3] / "examples"
SIGMA = 0.003


def load(folder, crs=None):
    cross = folder / "cross_covariances.csv"
    return (
        read_points(read_table(folder / "points.csv"), crs=crs),
        read_baselines(
            read_table(folder / "baselines.csv"), read_table(cross) if cross.exists() else None
        ),
    )


def simulate(pairs, seed=0, noise=SIGMA, **changes):
    rng = np.random.default_rng(seed)
    starts, ends = np.array(pairs).T
    truth = rng.uniform(-3000, 3000, (np.max(pairs) + 1, 3))
    count = len(pairs)
    records = BaselineRecords(
        source="baselines",
        row_numbers=range(count),
        ids=[str(row + 1) for row in range(count)],
        notes=[],
        starts=[f"P{station}" for station in starts],
        ends=[f"P{station}" for station in ends],
        use=np.ones(count, dtype=bool),
        vectors=truth[ends] - truth[starts] + rng.normal(0, noise, (count, 3)),
        covariances=np.tile(SIGMA**2 * np.eye(3), (count, 1, 1)),
        sessions=[""] * count,
        cross=None,
    )
    return replace(records, **changes)


def strip(stations):
    return [(i, i + step) for step in (1, 2) for i in range(stations - step)]


def text(checks):
    return " ".join(map(str, checks.notes))


@pytest.fixture(scope="module")
def four():
    return load(EXAMPLES / "four_stations")


def test_known_points_as_in_the_published_table(four):
    known = check_baselines(*four).known
    assert known.misclosures[0] == pytest.approx([-0.0830, 0.0373, -0.0814], abs=1e-6)
    assert 1e6 * abs(known.misclosures[0]) / known.lengths == pytest.approx(
        [31.6, 14.2, 31.0], abs=0.05
    )
    assert known.beyond_tolerance.tolist() == known.significant.tolist() == [True]


def test_repeats_as_in_the_published_table(four):
    repeats = check_baselines(*four).repeats
    published = [[0.71, 0.65, 0.29], [0.58, 0.76, 1.34], [0.13, 0.11, 1.05]]
    ppm = 1e6 * abs(repeats.misclosures) / repeats.lengths[:, None]
    assert ppm == pytest.approx(np.array(published), abs=0.006)


@pytest.mark.parametrize(
    ("loop", "closure", "length", "ppm"),
    [
        ("A,B,D", (-0.0020, -0.0011, 0.0011), 9257.168, 0.27),
        ("A,B,C", (-0.0199, 0.0073, 0.0056), 11277.503, 1.94),
        ("A,C,D", (0.0134, -0.0093, -0.0069), 13867.272, 1.28),
        ("B,C,D,B", (-0.0045, -0.0009, -0.0024), 13016.068, 0.40),
        ("A, B, C, D", (-0.0065, -0.0020, -0.0013), 14144.022, 0.48),
    ],
)
def test_named_loops_as_in_the_published_table(four, loop, closure, length, ppm):
    loops = check_baselines(*four, BaselineCheckSettings(loops=parse_loops(loop))).loops
    last = np.flatnonzero(loops.sums.named)[-1]  # The table uses the third A–C.
    assert loops.misclosures[last] == pytest.approx(closure, abs=1e-6)
    assert loops.lengths[last] == pytest.approx(length, abs=0.006)
    assert loops.ppm[last] == pytest.approx(ppm, abs=0.01)


def test_found_loops_are_independent_and_hold_every_repeat(four):
    checks = check_baselines(*four)
    assert np.linalg.matrix_rank(checks.loops.sums.incidence.toarray()) == len(checks.loops) == 5
    assert checks.loops.sums.count_per_row().min() >= 1
    assert checks.loops.ppm.min() == pytest.approx(0.27, abs=0.005)


@pytest.mark.parametrize(
    ("loop", "words"),
    [("P0,P1,Q", "station Q"), ("P0,P1", "three or more"), ("P0,P1,P3", "joins P3 and P0")],
)
def test_a_loop_that_cannot_be_closed_is_refused(loop, words):
    with pytest.raises(InputError, match=words):
        check_baselines(None, simulate(strip(5)), BaselineCheckSettings(loops=parse_loops(loop)))


def test_a_repeat_in_the_other_direction_is_compared_with_its_sign_turned():
    checks = check_baselines(None, simulate([(0, 1), (1, 0), (1, 2), (2, 0)], noise=0))
    assert (len(checks.repeats), len(checks.loops)) == (1, 2)
    assert max(checks.repeats.sizes.max(), checks.loops.sizes.max()) < 1e-9


@pytest.mark.parametrize("row", [3, 4, 5])
def test_the_baseline_that_failing_loops_share_is_named(row):
    baselines = simulate(strip(10))
    baselines.vectors[row, 1] += 0.1
    (suspect,) = check_baselines(None, baselines).suspects
    assert (suspect.rows.tolist(), suspect.failing) == ([row], 2)
    assert suspect.blunders[0] == pytest.approx([0, 0.1, 0], abs=0.015)


def test_baselines_of_a_lone_loop_cannot_be_told_apart():
    baselines = simulate([(0, 1), (1, 2), (2, 0)])
    baselines.vectors[0] += 0.2
    assert [each.rows.tolist() for each in check_baselines(None, baselines).suspects] == [[0, 1, 2]]


def test_a_bad_line_between_two_bases_is_not_mistaken_for_small_sigmas():
    baselines = simulate([(0, 1), *((base, rover) for base in (0, 1) for rover in range(2, 30))])
    baselines.vectors[0] += 0.03
    checks = check_baselines(None, baselines)
    assert checks.suspect_rows().tolist() == [0]
    assert "typically" not in text(checks)


def test_sigmas_that_are_too_small_are_said_to_be_and_only_the_blunder_is_blamed():
    baselines = simulate(strip(60), noise=5 * SIGMA)
    baselines.vectors[20] += 0.5
    checks = check_baselines(None, baselines, BaselineCheckSettings(tolerance=Tolerance(1, 0)))
    assert checks.loops.failures > 30
    assert checks.suspect_rows().tolist() == [20]
    assert "typically" in text(checks)


def test_spurs_are_unchecked_and_unused_rows_stay_out():
    pairs = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 0), (1, 4), (4, 1)]
    baselines = simulate(pairs, use=np.arange(7) != 4)
    baselines.vectors[4] = np.nan
    checks = check_baselines(None, baselines)
    assert checks.statuses() == ["ok", "ok", "ok", "unchecked", "unused", "ok", "ok"]
    assert np.isfinite(checks.loops.statistics).all()


def test_a_tree_has_no_checks():
    checks = check_baselines(None, simulate([(0, 1), (1, 2)]))
    assert [len(family) for family in checks.families] == [0, 0, 0]
    assert checks.unchecked().tolist() == [0, 1]


def test_tests_follow_the_full_covariance_matrix():
    pairs = [(0, 1), (2, 1), (0, 2), (3, 2), (1, 3), (1, 0)]
    root = np.random.default_rng(3).normal(0, 1e-3, (18, 30))
    full = root @ root.T
    blocks = full.reshape(6, 3, 6, 3).transpose(0, 2, 1, 3)
    first, second = np.triu_indices(6, 1)
    baselines = simulate(
        pairs,
        covariances=blocks[range(6), range(6)],
        cross=CrossCovariances(first, second, blocks[first, second]),
    )
    checks = check_baselines(None, baselines)
    for family in (checks.repeats, checks.loops):
        for signs, statistic in zip(family.sums.incidence.toarray(), family.statistics):
            adder = np.kron(signs, np.eye(3))
            closure = adder @ baselines.vectors.ravel()
            assert statistic**2 == pytest.approx(
                closure @ np.linalg.solve(adder @ full @ adder.T, closure)
            )


def test_a_trivial_loop_of_one_session_is_marked_and_not_tested():
    block = SIGMA**2 * np.eye(3) / 2
    cross = CrossCovariances(np.array([0, 0, 1]), np.array([1, 2, 2]), -np.array([block] * 3))
    pairs = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 0)]
    checks = check_baselines(None, simulate(pairs, sessions=list("aaabb"), cross=cross))
    single = checks.single_session(checks.loops.sums)
    assert single.sum() == 1
    assert np.isnan(checks.loops.statistics).tolist() == single.tolist()


def test_sound_networks_fail_about_as_often_as_alpha_says():
    runs = [check_baselines(None, simulate(strip(12), seed)) for seed in range(300)]
    assert 6 <= sum(run.loops.significant.any() for run in runs) <= 26


def test_on_ed50_only_lengths_are_judged_and_the_planted_blunder_is_found():
    checks = check_baselines(*load(EXAMPLES / "densification", "EPSG:2321"))
    assert checks.lengths_only
    assert "classical datum" in text(checks)
    assert np.linalg.norm(checks.known.misclosures, axis=1).max() > 0.5
    assert checks.known.failures == 0
    assert [checks.line_name(row) for row in checks.suspects[0].rows] == ["1 → 10 (4)"]


def test_control_without_a_height_is_left_out_with_a_note(four):
    points, baselines = four
    components = points.components.copy()
    components[0, 2] = False
    checks = check_baselines(replace(points, components=components), baselines)
    assert len(checks.known) == 0
    assert "A: not known in all three" in text(checks)


def test_the_czech_network_closes_in_short_loops(reference):
    checks = check_baselines(*load(reference / "gnss" / "czech_national"))
    legs = np.diff(checks.loops.sums.incidence.indptr)
    assert np.mean(legs == 3) > 0.99
    assert "typically" in text(checks)
