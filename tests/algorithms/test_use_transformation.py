"""QGIS itself moves points as the fitted transformation does."""

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPoint,
    QgsProcessingException,
    QgsProject,
)
from qgis_helpers import rows_of
from systems import crs_of

from nirengi.core.datum_shift.saved_transformation import geocentric_helmert

TM = "+proj=tmerc +lon_0=33 +x_0=500000"
TRUTH = (
    f"+proj=pipeline +step +inv {TM} +ellps=GRS80 +step +proj=cart +ellps=GRS80 +step "
    "+proj=helmert +x=160 +y=40 +z=110 +rx=3 +ry=-2 +rz=4 +s=-5 +convention=coordinate_frame "
    f"+step +inv +proj=cart +ellps=intl +step {TM} +ellps=intl"
)
CORNERS = [(470e3, 4410e3), (490e3, 4411e3), (489e3, 4430e3), (471e3, 4429e3), (480e3, 4420e3)]
TUREF = np.column_stack([CORNERS, np.full(5, 1000.0)])
ED50 = np.column_stack(Transformer.from_pipeline(TRUTH).transform(*TUREF.T.copy()))


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.fixture
def table(make_layer):
    names = ("id", "east", "north", "h_ell")
    return lambda rows: make_layer([dict(zip(names, (f"P{n}", *r))) for n, r in enumerate(rows)])


@pytest.fixture
def fit(run, table, tmp_path):
    def fit(model, source=(TUREF, "EPSG:5255"), target=(ED50, "EPSG:2321")):
        given = {"SOURCE": table(source[0]), "SOURCE_CRS": source[1], "MODEL": model}
        given |= {"TARGET": table(target[0]), "TARGET_CRS": target[1]}
        path = tmp_path / "office.json"
        run("fittransformation", given, OUTPUT_TRANSFORMATION=path)
        return path

    return fit


def use(run, path, **more):
    return run("usetransformation", TRANSFORMATION=path, **more)


def by_qgis(source, target, rows):
    transform = QgsCoordinateTransform(source, target, QgsProject.instance())
    points = [QgsPoint(*row) for row in rows.tolist()]
    for point in points:
        point.transform(transform, transformZ=True)
    return np.array([(point.x(), point.y()) for point in points])


@pytest.mark.parametrize(("model", "tolerance"), [(0, 0.01), (1, 0.01), (2, 0.001)])
def test_the_project_draws_flat_layers_by_it(run, fit, table, project, model, tolerance):
    turef, ed50, zone = map(crs_of, ("EPSG:5255", "EPSG:2321", "EPSG:5256"))
    project.setCrs(zone)
    use(run, fit(model))
    assert by_qgis(turef, ed50, TUREF[:, :2]) == pytest.approx(ED50[:, :2], abs=tolerance)
    assert by_qgis(ed50, turef, ED50[:, :2]) == pytest.approx(TUREF[:, :2], abs=tolerance)
    expected = by_qgis(turef, zone, TUREF[:, :2])
    assert by_qgis(ed50, zone, ED50[:, :2]) == pytest.approx(expected, abs=tolerance)

    given = {"POINTS": table(TUREF), "POINTS_CRS": turef, "OUTPUT_CRS": ed50}
    rows = rows_of(run("convertcoordinates", given, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    names = ("east", "north", "h_ell")[: 3 if model == 2 else 2]
    found = np.array([[row[name] for name in names] for row in rows])
    assert found == pytest.approx(ED50[:, : len(names)], abs=tolerance)


@pytest.mark.parametrize("backwards", [False, True])
def test_a_custom_crs_carries_it(run, fit, project, backwards):
    sides = [(TUREF, "EPSG:5255"), (ED50, "EPSG:2321")][:: -1 if backwards else 1]
    results = use(run, fit(2, *sides), SAVE_CRS=True, SET_IN_PROJECT=False)
    saved = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
    [custom] = [one.crs for one in saved if one.name == "ED50 / TM33 (office)"]
    assert not project.transformContext().coordinateOperations()
    for crs in (custom, crs_of(results["CRS"])):
        assert by_qgis(crs, crs_of("EPSG:5255"), ED50) == pytest.approx(TUREF[:, :2], abs=0.001)
    flat = by_qgis(custom, crs_of("EPSG:5255"), ED50[:, :2]) - TUREF[:, :2]
    said = float(run.log.warnings[-1].split()[-2])
    assert said == pytest.approx(1000 * np.hypot(*flat.T).mean(), abs=1.5)


def test_approximate_translations_warn(run, project, tmp_path):
    area = np.column_stack(Transformer.from_crs(4979, 4978).transform([39, 40], [32, 33], [0, 0]))
    made = geocentric_helmert(
        "EPSG:4978", "EPSG:2321", (84, 102, 130), (0, 0, 0), 0, area, accuracy=2
    )
    (tmp_path / "t.json").write_text(made.to_json())
    use(run, tmp_path / "t.json")
    assert "approximate" in run.log.warnings[0]
    assert project.transformContext().hasTransform(crs_of("EPSG:4326"), crs_of("EPSG:2321"))


def test_what_qgis_cannot_hold_is_refused(run, fit, project):
    with pytest.raises(QgsProcessingException, match="Only seven parameters"):
        use(run, fit(0), SAVE_CRS=True)
    with pytest.raises(QgsProcessingException, match="local grid"):
        use(run, fit(0, (TUREF, None)))
    with pytest.raises(QgsProcessingException, match="never use it"):
        use(run, fit(0, (TUREF, "EPSG:2321")))
    assert not project.transformContext().coordinateOperations()


def test_the_command_line_gives_the_pipeline_and_the_crs(qgis_process, fit):
    results = qgis_process("usetransformation", TRANSFORMATION=fit(2))
    moved = by_qgis(crs_of(results["CRS"]), crs_of("EPSG:5255"), ED50)
    assert moved == pytest.approx(TUREF[:, :2], abs=0.001)
    flat = Transformer.from_pipeline(results["PIPELINE"]).transform(*TUREF[:, :2].T.copy())
    assert np.column_stack(flat) == pytest.approx(ED50[:, :2], abs=0.001)
