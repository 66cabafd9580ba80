"""The layers, the verdict and the report's tables blame the same things: the planted ones."""

import html
import re
from pathlib import Path

import pytest
from qgis_helpers import rows_of

CASES = Path(__file__).parents[2] / "data" / "cases"


@pytest.fixture
def results(run, tmp_path):
    def adjust(algorithm, case, points="points.csv"):
        outputs = run(
            algorithm,
            POINTS=CASES / case / points,
            BASELINES=CASES / case / "baselines.csv",
            POINTS_CRS="EPSG:2321",
            DATUM_PARAMETERS=True,
            OUTPUT_POINTS="TEMPORARY_OUTPUT",
            OUTPUT_BASELINES="TEMPORARY_OUTPUT",
            OUTPUT_REPORT=tmp_path / "report.html",
        )
        report = html.unescape((tmp_path / "report.html").read_text(encoding="utf-8"))
        faults = {one["id"]: one["fault"] for one in rows_of(outputs["OUTPUT_POINTS"])}
        statuses = {one["id"]: one["status"] for one in rows_of(outputs["OUTPUT_BASELINES"])}
        return (
            {name: fault for name, fault in faults.items() if fault},
            {name: status for name, status in statuses.items() if status != "ok"},
            report,
        )

    return adjust


def statuses_in(report):
    """Those in the table of observations that are not "Passes", by id."""
    table = report.partition("Observations, the most suspect first")[2]
    rows = (re.findall(r">([^<>\n]+)<", row) for row in re.findall(r"<tr.*?</tr>", table))
    return {row[0]: row[-1].lower() for row in rows if row[-1] in ("Outlier", "Removed")}


@pytest.mark.parametrize("algorithm, status", [("adjustgnss", "outlier"), ("densify", "removed")])
def test_a_wrong_antenna_height(results, algorithm, status):
    faults, statuses, report = results(algorithm, "antenna_height")
    assert not faults and statuses["4"] == status and statuses_in(report) == statuses
    # With the blunder in, σ₀ is so large that any control would agree.
    assert ("they agree" in report) == ("cannot be tested" not in report) == (status == "removed")


@pytest.mark.parametrize("algorithm, fault", [("adjustgnss", "control"), ("densify", "rejected")])
def test_old_control(results, algorithm, fault):
    faults, statuses, report = results(algorithm, "old_control")
    assert not faults and not statuses and not statuses_in(report)
    assert "they scatter throughout" in report and not re.search(r"C\d is at fault", report)

    faults, statuses, report = results(algorithm, "old_control", "weighted_3m.csv")
    assert faults == {"C1": fault} and not statuses and not statuses_in(report)
    assert re.findall(r"(C\d) is at fault", report) == ["C1"]
