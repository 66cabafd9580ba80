"""Mixed jobs on default settings, with the geoids and the mistakes that offices have."""

import re

import pytest
from office_jobs import LEVELS, OfficeJob, published_geoid
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of

BOTH = pytest.mark.parametrize("algorithm", ["adjustnetwork", "densify"])


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(algorithm, job, raster=None, **more):
        results = run(algorithm, job.write(tmp_path, raster), **more)
        return results, rows_of(results["OUTPUT_POINTS"])

    return adjust


@BOTH
@pytest.mark.parametrize(
    ("heights", "raster"),
    [(["h_ortho"], published_geoid), (["h_ortho"], None), (["h_ortho", "h_ell"], None)],
    ids=["wrong_geoid", "no_geoid", "both_heights"],
)
def test_errors_of_the_geoid_spoil_neither_control_nor_heights(adjust, algorithm, heights, raster):
    job = OfficeJob(*heights)
    results, rows = adjust(algorithm, job, raster)
    assert results["GLOBAL_TEST"] != "too_large" and not any(row["fault"] for row in rows)
    metres, sigmas = job.errors(rows)
    assert metres < 0.025 and sigmas < 3.5


@BOTH
def test_one_geoid_height_for_the_site_leaves_the_slope_open(adjust, algorithm):
    job = OfficeJob("h_ell")
    results, rows = adjust(algorithm, job, GEOID_HEIGHT=33)
    assert results["GLOBAL_TEST"] != "too_large" and not results["OUTLIERS"]
    assert job.errors(rows)[1] < 3.5 and job.errors(rows, "east", "north")[0] < 0.02


def test_a_wrong_control_height_does_not_pass_for_the_geoid(adjust):
    job = OfficeJob("h_ortho")
    job.points[2]["h_ortho"] += 0.5
    results, rows = adjust("densify", job, published_geoid)
    assert results["REJECTED_HEIGHTS"] == "N3" and job.errors(rows)[1] < 3.5


@pytest.mark.parametrize(("station", "target", "name"), [("G1", "G2", "G6"), ("P2", "P3", "P4")])
def test_a_misnamed_sight_of_a_traverse_leaves_whole(adjust, station, target, name):
    job = OfficeJob("h_ortho")
    job.sight(station, target)["BN"] = name
    results, rows = adjust("densify", job, published_geoid)
    metres, sigmas = job.errors(rows)
    assert results["OUTLIERS"] == 3 and metres < 0.04 and sigmas < 3.5


def test_a_point_in_two_places_is_refused_with_both_rows(adjust):
    job = OfficeJob("h_ortho")
    wrong, sound = job.sight("P2", "D1"), job.sight("P3", "D2")
    wrong["BN"] = "D2"
    with pytest.raises(QgsProcessingException, match="contradict each other") as error:
        adjust("densify", job)
    named = re.search(r"Rows (\d+) and (\d+)", str(error.value)).groups()
    assert set(map(int, named)) == {job.book.index(row) + 2 for row in (wrong, sound)}


@pytest.mark.parametrize(
    ("end", "field", "word"),
    [("DN", "Alet Yük", "instrument"), ("BN", "Reflektör Yüksekliği", "prism")],
)
def test_a_wrong_height_of_a_set_up_is_named_and_no_sound_sight_leaves(
    adjust, run, end, field, word
):
    job = OfficeJob("h_ortho")
    rows = [row for row in job.book if row[end] == "P3"]
    true = rows[0][field]
    assert {row[field] for row in rows} == {true}
    for row in rows:
        row[field] += 0.1
    results, points = adjust("densify", job, published_geoid)
    found = re.search(rf"The {word} height at P3, in rows [\d, ]+fits as (\S+) m", run.log.text)
    assert float(found[1]) == pytest.approx(true, abs=0.015)
    assert points[0]["grade"] == "bad" and "Outliers removed" not in run.log.text


def test_heights_keep_their_sigmas_when_densifying_with_epochs(adjust):
    """Ground that stands still, though its velocities are known only roughly."""
    job = OfficeJob("h_ortho")
    for row in job.points[:5]:
        row |= dict.fromkeys(("vel_e", "vel_n", "vel_h"), 0.0)
        row |= dict.fromkeys(("sigma_ve", "sigma_vn", "sigma_vh"), 0.001)
    _, rows = adjust("densify", job, published_geoid, SURVEY_EPOCH=2025.5)
    assert all(row["sigma_orth"] > 0 for row in rows if row["role"] == "new")
    assert job.errors(rows)[1] < 3.5


def test_levelled_points_stay_with_their_benchmarks_beside_old_pillar_heights(adjust, run):
    job = OfficeJob("h_ortho")
    for row, error in zip(job.points, (0.15, -0.2, 0.25, 0.1, -0.05)):
        row["h_ortho"] += error
    _, rows = adjust("densify", job, published_geoid)
    levelled = [row for row in rows if row["id"] in LEVELS.split()]
    assert "scatters by" in run.log.text and job.errors(levelled, "h_ortho")[0] < 0.004


def test_an_antenna_height_that_is_wrong_in_every_session_is_named(adjust, run):
    job = OfficeJob("h_ortho")
    job.raise_antenna("G3", 0.08)
    _, rows = adjust("densify", job, published_geoid)
    found = re.search(r"All the baselines put G3 (\S+) m", run.log.text)
    assert float(found[1]) == pytest.approx(0.08, abs=0.02) and rows[0]["grade"] == "bad"


def test_an_antenna_height_that_is_wrong_in_one_session_is_removed(adjust):
    job = OfficeJob("h_ortho")
    job.raise_antenna("G3", 0.1, session=2)
    results, rows = adjust("densify", job, published_geoid)
    assert results["OUTLIERS"] == 2 and job.errors(rows)[1] < 3.5


def test_a_geoid_that_was_read_far_from_a_point_is_named(adjust, run):
    job = OfficeJob("h_ortho")
    place = job.truth["P3"]
    job.points.append({"id": "P3", "east": place["east"] + 100, "north": place["north"]})
    adjust("adjustnetwork", job, published_geoid)
    assert re.search(r"approximate places of \W?P3", run.log.text)


@pytest.mark.parametrize("name", ["G6", "N1"])
def test_a_misnamed_backsight_without_a_distance_is_never_passed_elsewhere(adjust, run, name):
    job = OfficeJob("h_ortho")
    job.sight("G1", "G2").update({"BN": name, "Düşey Açı": None, "Eğik Mesafe": None})
    try:
        _, rows = adjust("densify", job)
    except QgsProcessingException as error:
        assert re.search(r"rows of observations.csv: \W?2\W?\.", str(error))
    else:
        assert job.errors(rows)[1] < 3.5
