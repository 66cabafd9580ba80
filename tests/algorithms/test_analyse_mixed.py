"""`analysenetwork` on a mix: a plan must foretell what the adjustment then gives."""

import pytest
from mixed_surveys import controlled_survey
from qgis_helpers import rows_of

LAYERS = ("POINTS", "ELLIPSES", "RELATIVE_ELLIPSES", "OBSERVATIONS", "COMPONENTS")
VALUES = ("dx", "dy", "dz", "dh", "value (gon/m)")


def planned(placed=True, blank=VALUES):
    survey = controlled_survey()
    for row in survey.points:
        row |= survey.of(row["id"], "east", "north", "h_ell") if placed else {}
    for row in (*survey.baselines, *survey.observations, *survey.levelling):
        row |= dict.fromkeys(row.keys() & set(blank))
    return survey


@pytest.mark.parametrize(
    "make",
    [controlled_survey, planned, lambda: planned(blank=["dh"]), lambda: planned(False, ["dh"])],
)
def test_the_prediction_is_the_adjustments_a_priori_precision(run, tmp_path, make):
    outputs = {f"OUTPUT_{name}": "memory:" for name in LAYERS}
    adjusted = run(
        "adjustnetwork", controlled_survey().write(tmp_path / "a") | outputs, A_PRIORI=True
    )
    files = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_JSON": tmp_path / "a.json"}
    analysed = run("analysenetwork", make().write(tmp_path / "b") | outputs | files)
    assert analysed["DOF"] == adjusted["DOF"]
    realised = pytest.approx(adjusted["SIGMA0"]) if make is controlled_survey else None
    assert analysed.get("SIGMA0") == realised
    for layer, names in (("POINTS", ("sigma_e", "sigma_n", "sigma_h")), ("OBSERVATIONS", ["r"])):
        found = {row["id"]: row for row in rows_of(analysed[f"OUTPUT_{layer}"])}
        for row in rows_of(adjusted[f"OUTPUT_{layer}"]):
            for name in (name for name in names if row[name] is not None):
                assert found[row["id"]][name] == pytest.approx(row[name], rel=2e-3, abs=1e-5)


def test_a_plan_in_a_local_grid_is_as_precise_as_on_the_ellipsoid(run, tmp_path):
    survey = planned()
    for row in survey.baselines:
        for name in [name for name in row if name.startswith("c")]:
            del row[name]
    given = survey.write(tmp_path)
    on_earth, flat = run("analysenetwork", given), run("analysenetwork", given, POINTS_CRS=None)
    for name in ("DOF", "MAX_POSITION", "MAX_HEIGHT", "TRACE"):
        assert flat[name] == pytest.approx(on_earth[name], rel=0.01)
