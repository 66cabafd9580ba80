"""Mixed jobs on default settings, with the geoids and the mistakes that offices have."""

import pytest
from office_jobs import OfficeJob, published_geoid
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
