"""Three monitoring networks with results from JAG3D, or from an independent dense solution."""

import csv
import json
from pathlib import Path

import pytest
from qgis_helpers import rows_of


@pytest.fixture
def compare(run, reference, tmp_path):
    def compare(name, kind="observations", **more):
        folder = reference / "deformation" / name
        results = run(
            "compareepochs",
            {
                "POINTS": folder / "points.csv",
                kind.upper(): folder / f"epoch1_{kind}.csv",
                kind.upper() + "_2": folder / f"epoch2_{kind}.csv",
                "OUTPUT_DISPLACEMENTS": "memory:",
                "OUTPUT_JSON": tmp_path / "result.json",
            }
            | more,
        )
        rows = {row["id"]: row for row in rows_of(results["OUTPUT_DISPLACEMENTS"])}
        (interval,) = json.loads(Path(results["OUTPUT_JSON"]).read_bytes())["intervals"]
        with open(next(folder.glob("expected_displacements*.csv")), encoding="utf-8") as file:
            expected = [
                row for row in csv.DictReader(file) if row.get("method", "joint") == "joint"
            ]
        return results, rows, interval, expected

    return compare


def largest_difference(rows, expected, axes):
    """Millimetres, over the displacements and their sigmas."""
    names = {f"d_{axis}": f"d{axis}_mm" for axis in axes}
    names |= {f"sigma_{axis}": f"sd_{axis}_mm" for axis in axes}
    return max(
        abs(1e3 * rows[one["id"]][ours] - float(one[theirs]))
        for one in expected
        for ours, theirs in names.items()
    )


def statistics(interval):
    return [one["statistic"] for one in interval["congruence"]]


def test_the_lock_at_uelzen(compare):
    results, rows, interval, expected = compare(
        "uelzen", STRAIN_POINTS="101 102 103 104", REMOVE_OUTLIERS=False
    )
    assert results["MOVED"] == "102,103,104,904"
    assert results["STABLE_REFERENCE"] == "905,907,908,909,910,911"
    assert statistics(interval) == pytest.approx([3.5794, 1.5430], abs=1e-3)
    assert (results["SIGMA0"], results["DOF"]) == pytest.approx((0.9687, 233), abs=1e-4)
    assert largest_difference(rows, expected, "en") < 0.002
    for one in expected:
        assert rows[one["id"]]["t"] == pytest.approx(float(one["T"]), abs=0.005)
        assert 1e3 * rows[one["id"]]["conf_a"] == pytest.approx(float(one["conf_a_mm"]), abs=0.002)
    strain = interval["strain"]
    values = [1e6 * strain["values"][name] for name in ("e_ee", "e_en", "e_nn", "rotation")]
    assert values == pytest.approx([186.909, 56.793, 33.698, -47.178], abs=0.05)
    assert strain["statistic"] == pytest.approx(12.139, abs=0.005)


def test_the_same_points_moved_at_uelzen_without_its_one_outlier(compare):
    assert compare("uelzen")[0]["MOVED"] == "102,103,104,904"


def test_the_quarry_of_jag3d(compare):
    """JAG3D's α₀ = 0.001 is for one dimension. At the same power, that is 0.0055 for three."""
    results, rows, interval, expected = compare("quarry", ALPHA=0.0055)
    assert set(results["MOVED"].split(",")) == {"1", *map(str, range(102, 108))}
    # Its sigmas are scaled by the σ₀ of the joint adjustment, and ours by the pooled one.
    for row in rows.values():
        for axis in "enh":
            row[f"sigma_{axis}"] *= (407.273648 / 513) ** 0.5 / results["SIGMA0"]
    assert statistics(interval) == pytest.approx([1.5544], abs=1e-3)
    assert largest_difference(rows, expected, "enh") < 0.001


def test_six_benchmarks(compare):
    results, rows, interval, expected = compare("levelling", "levelling")
    assert (results["MOVED"], results["STABLE_REFERENCE"]) == ("O3,O4", "A2,A3,O1,O2")
    assert statistics(interval) == pytest.approx([26.6272, 12.4320, 1.4587], abs=1e-3)
    assert largest_difference(rows, expected, "h") < 0.001
