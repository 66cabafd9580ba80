"""The geoid algorithms, as whole qgis_process runs, the best of three.

Fitting is held against QGIS's start-up, which is a run that copies one point. Converting heights is
held against QGIS's own copy of the same layer, from GeoPackage to GeoPackage.
"""

import sys
import tempfile
from pathlib import Path

import harness
import numpy as np
from osgeo import gdal

REFERENCE_POINTS, CONVERTED_POINTS = 600, 100_000
SOUTH_WEST, SIZE, CRS = np.array([460_000, 4_390_000]), 80_000, "EPSG:5255"
CUBIC = 3
ROUNDS = 3


def write_layer(path, count, levelled=False):
    rng = np.random.default_rng(count)
    margin = 0 if levelled else 0.1
    shares = rng.uniform(margin, 1 - margin, (count, 2))
    geoid = 36 + shares @ (-0.7, 0.5) + 0.2 * np.sin(7 * shares).prod(axis=1)
    h_ortho = rng.uniform(800, 1400, count)
    h_ell = h_ortho + geoid + rng.normal(0, 0.01, count)
    rows = np.column_stack([np.arange(count), SOUTH_WEST + SIZE * shares, h_ell, h_ortho])
    text = path.with_suffix(".csv")
    np.savetxt(text, rows, "P%d,%.3f,%.3f,%.4f,%.4f", header="id,x,y,h_ell,h_ortho", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(text), open_options=options)
    fields = "id,h_ell,h_ortho" if levelled else "id,h_ell"
    gdal.VectorTranslate(str(path), source, options=f"-f GPKG -a_srs {CRS} -select {fields}")
    return path


def timer(folder):
    """`seconds(algorithm, outputs, **inputs)`, where `outputs` maps each name to a suffix."""
    sys.path.append(str(harness.ROOT / "tests" / "support"))
    from qgis_helpers import Profile

    profile = Profile(folder / "profile")
    (profile.plugins / "nirengi").symlink_to(harness.ROOT)

    def seconds(algorithm, outputs, **inputs):
        watch = harness.Stopwatch()
        for attempt in range(ROUNDS):
            results = Path(tempfile.mkdtemp(dir=folder))
            given = inputs | {name: results / f"{name}.{end}" for name, end in outputs.items()}
            with watch(attempt):
                done = profile.call("run", algorithm, "--", *(f"{k}={v}" for k, v in given.items()))
            if done.returncode:
                raise RuntimeError(done.stdout + done.stderr)
        return min(watch.phases.values()), given

    return seconds


def measure(folder):
    seconds = timer(folder)

    def copy(layer):
        return seconds("native:savefeatures", {"OUTPUT": "gpkg"}, INPUT=layer)[0]

    start_up = copy(write_layer(folder / "one.gpkg", 1))
    reference = write_layer(folder / "reference.gpkg", REFERENCE_POINTS, levelled=True)
    outputs = {"OUTPUT_MODEL": "json", "OUTPUT_GRID": "tif"}
    everything = outputs | {"OUTPUT_POINTS": "gpkg", "OUTPUT_REPORT": "html"}
    print(f"QGIS's start-up: {start_up:.2f} s. All methods on {REFERENCE_POINTS} points:")
    for name, wanted in (("the model", {"OUTPUT_MODEL": "json"}), ("every output", everything)):
        taken, _ = seconds("nirengi:fitgeoid", wanted, POINTS=reference)
        print(f"  writing {name}: {taken:.2f} s = {taken / start_up:.2f} ×", flush=True)

    _, cubic = seconds("nirengi:fitgeoid", outputs, POINTS=reference, METHOD=CUBIC)
    layer = write_layer(folder / "many.gpkg", CONVERTED_POINTS)
    copying = copy(layer)
    print(f"Copying {CONVERTED_POINTS:,} points: {copying:.2f} s")
    for name, geoid in (
        ("a polynomial", {"GEOID_MODEL": cubic["OUTPUT_MODEL"]}),
        ("a grid", {"GEOID_GRID": cubic["OUTPUT_GRID"]}),
    ):
        output = {"OUTPUT_POINTS": "gpkg"}
        taken, _ = seconds("nirengi:orthometricheights", output, POINTS=layer, **geoid)
        print(f"  heights from {name}: {taken:.2f} s = {taken / copying:.2f} ×", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch))
