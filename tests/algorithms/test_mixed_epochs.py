"""`adjustnetwork` on ground that shears and sinks, with each table measured in another year."""

import numpy as np
import pytest
from mixed_surveys import ORIGIN, largest_errors, mountain_survey, standardised_errors, write_rows
from pyproj import Transformer
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of

CORNERS = ("N1", "N2", "N3", "N4")
EVERYTHING = ("east", "north", "h_ell", "h_ortho")
TO_PLANE = Transformer.from_crs("EPSG:5250", "EPSG:5256", always_xy=True)


def velocity(east, north):
    east, north = (np.array([east, north]) - ORIGIN) / 6000
    return np.array([0.015 + 0.004 * north, 0.012 - 0.002 * east, -0.003 * east + 0.001 * north])


def move(survey, velocities, years):
    for name, one in list(survey.truth.items()):
        step = years * velocities[name]
        east, north, height = TO_PLANE.transform(*(one["xyz"] + step @ one["horizon"]))
        survey.add(name, east - ORIGIN[0], north - ORIGIN[1], height - survey.geoid(east, north))


def dated(heights=("h_ell",), sigmas=(0, 0, 0), **options):
    """Sights of 2025, baselines of 2020, levelling of 2015, and the truth of 2005."""
    survey = mountain_survey(**{"noise": 0} | options)
    listed = {name: velocity(one["east"], one["north"]) for name, one in survey.truth.items()}
    true = {name: one + survey.random.normal(0, sigmas) for name, one in listed.items()}
    for table, measure in (("baselines", survey.baseline), ("levelling", survey.level)):
        move(survey, true, -5)
        rows = getattr(survey, table)
        setattr(survey, table, [])
        for row in rows:
            measure(row["from"], row["to"])
    move(survey, true, -10)
    for rows, date in zip((survey.observations, survey.baselines, survey.levelling), (25, 20, 15)):
        for row in rows:
            row["date"] = 2000.0 + date
    for name in CORNERS:
        survey.fix(name, "east", "north", *heights)
    survey.points.append({"id": "TOWER"} | survey.of("TOWER", *heights))
    survey.list_geoid()
    for row in survey.points:
        row |= dict(zip(("vel_e", "vel_n", "vel_h"), listed[row["id"]]))
        row |= dict(zip(("sigma_ve", "sigma_vn", "sigma_vh"), sigmas))
    return survey


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(survey, **more):
        outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_OBSERVATIONS"), "TEMPORARY_OUTPUT")
        given = survey.write(tmp_path) | outputs | {"REFERENCE_EPOCH": 2005, "GEOID_SIGMA": 0}
        adjust.results = run("adjustnetwork", given | more)
        return rows_of(adjust.results["OUTPUT_POINTS"])

    return adjust


@pytest.mark.parametrize("heights", [["h_ell"], ["h_ortho"]])
def test_true_velocities_give_the_truth_of_2005(adjust, run, heights, tmp_path):
    survey = dated(heights)
    rows = adjust(survey, OUTPUT_REPORT=tmp_path / "report.html")
    assert largest_errors(survey, rows, *EVERYTHING) < 1e-4

    benchmark = next(row for row in rows if row["id"] == "R2")
    sunk = benchmark["vel_h"] * (benchmark["epoch_t"] - 2005)
    assert benchmark["h_ortho_t"] == pytest.approx(benchmark["h_ortho"] + sunk, abs=1e-6)
    assert f"{benchmark['h_ortho_t']:.4f}" in (tmp_path / "report.html").read_text(encoding="utf-8")
    measured = [row["value (gon/m)"] for row in survey.observations]
    lines = rows_of(adjust.results["OUTPUT_OBSERVATIONS"])[: len(measured)]
    assert [row["observed"] for row in lines] == pytest.approx(measured, abs=1e-7)
    assert [row["adjusted"] for row in lines] == pytest.approx(measured, abs=1e-4)

    assert largest_errors(survey, adjust(survey, REFERENCE_EPOCH=None), *EVERYTHING) > 0.01
    assert "Moving ground may be why" in run.log.text


@pytest.mark.parametrize(
    ("heights", "more"),
    [(["h_ell"], {}), (["h_ortho"], {}), (["h_ortho"], {"GEOID_PLANE": 1})],
)
def test_uncertain_velocities_give_2005_within_the_sigmas(adjust, heights, more):
    ratios = {name: [] for name in EVERYTHING}
    for seed in range(5):
        survey = dated(heights, (5e-4, 5e-4, 1e-3), seed=seed, noise=1)
        rows = adjust(survey, **more)
        control = [row for row in rows if row["id"] in CORNERS]
        assert largest_errors(survey, control, "east", "north", *heights) < 1e-5
        for name, found in standardised_errors(survey, rows).items():
            ratios[name] += found.tolist()
    for name, found in ratios.items():
        assert 0.7 < np.sqrt(np.mean(np.square(found))) < 1.3, name


def test_a_geoid_that_is_tilted_is_not_taken_for_movement(adjust):
    survey = dated(["h_ortho"])
    for row in survey.points:
        row["geoid_n"] += 2e-5 * (survey.truth[row["id"]]["east"] - ORIGIN[0])
        row["eta_sec"] -= np.degrees(2e-5) * 3600
        row["sigma_vh"] = 1e-3
    rows = adjust(survey, GEOID_PLANE=1, A_PRIORI=True)
    assert largest_errors(survey, rows, "h_ortho") < 0.001
    point = next(row for row in rows if row["id"] == "G2")
    assert 0.015 < point["sigma_orth"] < 0.028


def test_correlated_control_does_not_share_the_errors_of_its_velocities(adjust, tmp_path):
    survey = dated(sigmas=(1e-3,) * 3, noise=1)
    pairs = [
        {"first": first, "second": second}
        | {
            f"c{a}{b}": (a == b) * 1e-4 * (1 if first == second else 0.9999)
            for a in "enh"
            for b in "enh"
        }
        for index, first in enumerate(CORNERS)
        for second in CORNERS[index:]
    ]
    rows = adjust(
        survey, CONTROL_COVARIANCES=write_rows(tmp_path / "control.csv", pairs), A_PRIORI=True
    )
    assert adjust.results["SIGMA0"] < 1.2
    control = [row for row in rows if row["id"] in CORNERS]
    assert largest_errors(survey, control, *EVERYTHING) < 0.001
    assert [row["sigma_e"] for row in control] == pytest.approx([0.01] * 4, rel=0.01)


def test_a_benchmark_needs_only_a_vertical_velocity(adjust):
    survey = dated()
    for row in survey.points:
        if row["id"].startswith(("R", "P")):
            del row["vel_e"], row["vel_n"]
    assert largest_errors(survey, adjust(survey), *EVERYTHING) < 5e-4


def test_a_misnamed_target_is_still_found(adjust):
    survey = dated(noise=1)
    for row in survey.observations:
        if (row["from"], row["to"]) == ("P2", "TOWER"):
            row["to"] = "N3"
    rows = adjust(survey, REMOVE_OUTLIERS=True)
    assert largest_errors(survey, rows, *EVERYTHING) < 0.03


def test_a_row_without_a_date_is_named_in_its_own_table(adjust):
    survey = dated()
    del survey.levelling[2]["date"]
    with pytest.raises(QgsProcessingException, match=r"^levelling.csv, row 4: .* no date"):
        adjust(survey)


def test_levelling_alone_says_what_epochs_need(adjust):
    survey = dated(["h_ortho"])
    survey.baselines, survey.observations = [], []
    survey.points = [{"id": "G1", "role": "fixed"} | survey.of("G1", "east", "north", "h_ortho")]
    with pytest.raises(QgsProcessingException, match="levelling alone"):
        adjust(survey)
