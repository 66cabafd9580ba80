"""The adjustment's layers, judged by their pixels."""

import numpy as np
import pytest
from qgis.PyQt.QtGui import QFont, QFontMetrics, QImage
from qgis_helpers import map_to_png, open_layer, rows_of

OUTPUTS = ("OUTPUT_POINTS", "OUTPUT_ELLIPSES", "OUTPUT_OBSERVATIONS")
SIDE = 30


@pytest.fixture
def crowd(run, make_layer):
    """A levelled grid of 900 marks with one blunder, on a line too short to see from afar."""
    random = np.random.default_rng(1)
    places = {f"{i}_{j}": (1000.01 * i, 1000.01 * j) for i in range(SIDE) for j in range(SIDE)}
    pairs = [
        (f"{i}_{j}", end)
        for i, j in np.ndindex(SIDE, SIDE)
        for end in (f"{i + 1}_{j}", f"{i}_{j + 1}")
        if end in places
    ]
    places["near"] = (15_005.0, 15_000.0)
    pairs += [("near", "15_16"), ("near", "16_15"), ("near", "15_14"), ("near", "15_15")]
    errors = random.uniform(-1e-3, 1e-3, len(pairs))
    errors[-1] = 0.02
    points = [
        {"id": name, "east": east, "north": north, "h_ortho": 0.0, "role": "new"}
        for name, (east, north) in places.items()
    ]
    points[0]["role"] = "fixed"
    lines = [{"from": a, "to": b, "dh": dh, "sigma": 6e-4} for (a, b), dh in zip(pairs, errors)]
    results = run(
        "adjustlevelling",
        dict.fromkeys(OUTPUTS, "TEMPORARY_OUTPUT"),
        POINTS=make_layer(points),
        POINTS_CRS="EPSG:3857",
        LEVELLING=make_layer(lines),
    )
    return [results[name] for name in OUTPUTS]


def colours(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return pixels.reshape(-1, 4)[:, :3].astype(int).T


def test_an_outlier_shows_at_every_scale_and_ellipses_bury_nothing(crowd, tmp_path):
    [*_, blunder] = crowd[2].getFeatures()
    assert blunder["status"] == "outlier"
    for width in (None, 10_000, 2_000, 200, 20):
        zoom = width and blunder.geometry().boundingBox().buffered(width / 2)
        red, _, blue = colours(map_to_png(crowd, tmp_path / "map.png", zoom=zoom))
        assert (red - blue > 40).sum() > 100, width
        assert (blue - red > 30).mean() < (0.04 if width else 1e-4), width


def test_the_headers_fit_their_columns(crowd):
    letters = QFontMetrics(QFont())
    for layer in crowd:
        widths = {one.name: one.width for one in layer.attributeTableConfig().columns()}
        for field in layer.fields():
            assert letters.horizontalAdvance(field.displayName()) < widths[field.name()]
            assert len(field.displayName()) <= 26


def test_the_map_rings_the_control_that_the_verdict_blames(run, examples, tmp_path):
    given = {
        name.upper(): examples / "densification" / f"{name}.csv" for name in ("points", "baselines")
    }
    results = run(
        "adjustgnss",
        given,
        POINTS_CRS="EPSG:2321",
        DATUM_PARAMETERS=True,
        REMOVE_OUTLIERS=True,
        OUTPUT_POINTS=tmp_path / "points.gpkg",
    )
    points = open_layer(results["OUTPUT_POINTS"])
    assert {row["id"]: row["fault"] for row in rows_of(points) if row["fault"]} == {"9": "control"}
    assert "at fault, and by how much: “9”" in run.log.text
    assert "Control at fault" in [one.label() for one in points.renderer().legendSymbolItems()]
