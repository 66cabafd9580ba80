"""Mixed surveys onto ED50, whose control is turned and stretched against GNSS."""

import numpy as np
import pytest
from mixed_surveys import largest_errors, mountain_geoid, mountain_survey, standardised_errors
from qgis_helpers import rows_of

ROTATIONS, EVERYTHING = (-2.0, 2.9, 1.45), ("east", "north", "h_ell", "h_ortho")


def on_ed50(height, ppm=20.0, true_metres=True, listed=True, **options):
    """Distances are in `true_metres` as the baselines are, or else in the control's."""
    survey = mountain_survey(
        crs="EPSG:2322", geoid=lambda east, north: mountain_geoid(east, north) - 31, **options
    )
    for name in ("N1", "N2", "N3", "N4", "G4"):
        survey.fix(name, "east", "north", height)
    for name in ("R1", "R2", "R3"):
        survey.fix(name, "h_ortho")
    survey.points.append({"id": "TOWER", **survey.of("TOWER", height)})
    survey.turn_baselines(ROTATIONS, ppm)
    for row in survey.observations:
        if row["type"] == "slope_distance" and true_metres:
            row["value (gon/m)"] /= 1 + ppm / 1e6
    if listed:
        survey.list_geoid()
    return survey


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(algorithm, survey, **more):
        given = survey.write(tmp_path) | {"DATUM_PARAMETERS": True}
        results = run(algorithm, given, OUTPUT_POINTS="TEMPORARY_OUTPUT", **more)
        return results, rows_of(results["OUTPUT_POINTS"])

    return adjust


@pytest.mark.parametrize("algorithm", ["adjustnetwork", "densify"])
@pytest.mark.parametrize(("height", "true_metres"), [("h_ell", False), ("h_ortho", True)])
def test_exact_values_give_the_datum_and_the_truth(adjust, algorithm, height, true_metres):
    survey = on_ed50(height, true_metres=true_metres, noise=0)
    results, rows = adjust(algorithm, survey, REMOVE_OUTLIERS=False)
    found = [results[name] for name in ("RX", "RY", "RZ", "SCALE")]
    assert found == pytest.approx([*ROTATIONS, 20], abs=0.02)
    assert largest_errors(survey, rows, *EVERYTHING) < 3e-4


def test_blunders_and_bad_control_of_every_kind_are_found(adjust, tmp_path):
    survey = on_ed50("h_ortho")
    points = {row["id"]: row for row in survey.points}
    points["N2"]["east"] += 0.3
    points["R3"]["h_ortho"] += 0.1
    survey.baselines[3]["dx"] += 0.1
    survey.levelling[2]["dh"] += 0.03
    layers = {f"OUTPUT_{name}": "memory:" for name in ("CONTROL", "BASELINES", "OBSERVATIONS")}
    results, rows = adjust("densify", survey, OUTPUT_REPORT=tmp_path / "report.html", **layers)
    assert sorted(results["REJECTED_CONTROL"].split(",")) == ["N2", "R3"]
    lines = rows_of(results["OUTPUT_OBSERVATIONS"])
    assert {row["id"] for row in lines if row["status"] == "removed"} == {"B:4", "L:3"}
    assert len(rows_of(results["OUTPUT_BASELINES"])) == len(survey.baselines)
    control = {row["id"]: row for row in rows_of(results["OUTPUT_CONTROL"])}
    assert (control["N2"]["d_e"], control["R3"]["d_h"]) == pytest.approx((-0.3, -0.1), abs=0.01)
    assert max(np.abs(one).max() for one in standardised_errors(survey, rows).values()) < 4


def test_optimistic_baselines_and_no_geoid_need_no_settings(adjust, run):
    survey = on_ed50("h_ortho", listed=False)
    for row in survey.baselines:
        row |= {name: value / 64 for name, value in row.items() if name.startswith("c")}
    results, rows = adjust("densify", survey)
    assert results["REJECTED_CONTROL"] == "" and "variance components" in run.log.text
    assert largest_errors(survey, rows, "east", "north") < 0.02
    assert np.abs(standardised_errors(survey, rows)["h_ortho"]).max() < 4


def test_scattered_control_keeps_its_coordinates(adjust):
    survey, random = on_ed50("h_ortho", listed=False), np.random.default_rng(0)
    given = [row for row in survey.points if "east" in row]
    for row in given:
        row |= {name: row[name] + random.normal(0, 0.05) for name in ("east", "north", "h_ortho")}
    results, rows = adjust("densify", survey)
    found, lost = {row["id"]: row for row in rows}, results["REJECTED_HEIGHTS"]
    for row in given:
        for name in ("east", "north", *(() if row["id"] in lost else ("h_ortho",))):
            assert found[row["id"]][name] == pytest.approx(row[name], abs=1e-6)
    assert found["P2"]["sigma_e"] > 0.01
