"""GNSS networks: the core, qgis_process, outlier removal, checks and densification.

The baseline is scipy's splu with its default settings on the same normal matrix. It only factors.
Times are the best of three, except beyond 100,000 stations.
"""

import argparse
import pickle
import tempfile
from dataclasses import replace
from pathlib import Path

import harness
import numpy as np
from scipy.sparse.linalg import splu
from synthetic_gnss import write_network

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.adjustment.procedure import complete
from nirengi.core.adjustment.reporting.columns import (
    observation_columns,
    point_columns,
    relative_columns,
)
from nirengi.core.adjustment.reporting.placement import place
from nirengi.core.checks.baselines import check_baselines
from nirengi.core.densification.procedure import densify
from nirengi.core.engine.datum import DatumKind
from nirengi.core.engine.solution import solve
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.quality.settings import Settings
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.points import read_points

BLUNDERS = 100
ROUNDS = 3
CZECH = harness.ROOT.parent / "shared" / "reference" / "gnss" / "czech_national"


def read(folder, records):
    """Keeps the records, so that the core's memory is measured without the reader's."""
    watch = harness.Stopwatch()
    with watch("read"):
        points = read_points(read_table(folder / "points.csv"))
        baselines = read_baselines(read_table(folder / "baselines.csv"))
    records.write_bytes(pickle.dumps((points, baselines)))
    return watch.total, len(baselines)


def core(records, datum):
    """From the records to every statistic of every point, baseline and observed pair."""
    points, baselines = pickle.loads(records.read_bytes())
    watch = harness.Stopwatch()
    with watch("network"):
        network = gnss_network(points, baselines)
    with watch("order, factor and solve"):
        solution = solve(network, datum)
    with watch("inverse and tests"):
        adjustment = complete(solution, Settings(datum=datum))
    with watch("tables"):
        point_columns(adjustment, place(solution))
        relative_columns(adjustment)
        observation_columns(adjustment)
    return watch.total, f", σ₀ {adjustment.sigma0:.4f} ({watch})"


def baseline(records):
    solution = solve(gnss_network(*pickle.loads(records.read_bytes())))
    design = solution.normals.design[:, solution.normals.factor.free.ravel()]
    normal = (design.T @ solution.equations.weights @ design).tocsc()
    watch = harness.Stopwatch()
    with watch("splu"):
        splu(normal)
    return watch.total, ""


def whole_run(folder):
    with tempfile.TemporaryDirectory() as results:
        layers = ("POINTS", "ELLIPSES", "BASELINES")
        seconds = harness.qgis_process(
            "adjustgnss",
            POINTS=folder / "points.csv",
            BASELINES=folder / "baselines.csv",
            OUTPUT_REPORT=f"{results}/report.html",
            **{f"OUTPUT_{layer}": f"{results}/{layer.lower()}.gpkg" for layer in layers},
        )
    return seconds, ""


def procedures(records):
    """The best run of each, and how many of the planted blunders were removed."""
    points, baselines = pickle.loads(records.read_bytes())
    random = np.random.default_rng(0)
    rows = random.choice(len(baselines), BLUNDERS, replace=False)
    axes, vectors = random.integers(3, size=BLUNDERS), baselines.vectors.copy()
    vectors[rows, axes] += 25 * np.sqrt(baselines.covariances[rows, axes, axes])
    spoiled, removing = replace(baselines, vectors=vectors), Settings(remove_outliers=True)
    jobs = {
        "one adjustment": lambda: adjust_gnss(gnss_network(points, baselines)),
        "checks": lambda: check_baselines(points, baselines),
        "densification": lambda: densify(points, baselines),
        f"removing {BLUNDERS} blunders": lambda: adjust_gnss(
            gnss_network(points, spoiled), removing
        ),
    }
    watches = [harness.Stopwatch() for _ in range(ROUNDS)]
    for watch in watches:
        for name, job in jobs.items():
            with watch(name):
                result = job()
    found = int(result.observations[0].removed[rows].any(axis=1).sum())
    return {name: min(watch.phases[name] for watch in watches) for name in jobs}, found


def measure(folder, count, records):
    (reading, lines), _ = harness.in_new_process(read, folder, records)
    print(f"\n{count:,} stations, {lines:,} baselines (reading the CSV files: {reading:.2f} s)")
    jobs = {
        "core, fixed": (core, records, DatumKind.ROLES),
        "core, free": (core, records, DatumKind.TOTAL_TRACE),
    }
    compared = count <= 100_000
    if compared:
        jobs = {"splu": (baseline, records), **jobs, "qgis_process": (whole_run, folder)}
    # In turns, so that a slow spell of the machine falls on all of them.
    rounds = [
        {name: harness.in_new_process(*job) for name, job in jobs.items()}
        for _ in range(ROUNDS if compared else 1)
    ]
    best = {name: min(results[name] for results in rounds) for name in jobs}
    for name, ((seconds, details), peak) in best.items():
        ratio = f" = {seconds / best['splu'][0][0]:.2f} × splu" if compared else ""
        print(f"  {name}: {seconds:.2f} s{ratio}, {peak:.2f} GB{details}", flush=True)
    if count == 10_000:
        (seconds, found), _ = harness.in_new_process(procedures, records)
        for name, taken in seconds.items():
            print(f"  {name}: {taken:.2f} s = {taken / seconds['one adjustment']:.1f} ×")
        print(f"  planted blunders removed: {found}")


def measure_real():
    if not CZECH.is_dir():
        print("\nThe Czech national network is not beside the checkout.")
        return
    folders = harness.ROOT / "examples" / "four_stations", CZECH
    small, large = (min(whole_run(folder)[0] for _ in range(ROUNDS)) for folder in folders)
    print(f"\nqgis_process: 4 stations {small:.2f} s, Czech network {large:.2f} s", end="")
    print(f" = {large / small:.2f} ×")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stations", type=int, nargs="*", default=[10_000, 100_000])
    parser.add_argument(
        "--networks", type=Path, help="keeps the networks as <stations>/*.csv, or has your own"
    )
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for count in arguments.stations:
            folder = (arguments.networks or Path(scratch)).resolve() / str(count)
            if not folder.exists():
                harness.in_new_process(write_network, folder, count)
            measure(folder, count, Path(scratch) / "records")
    measure_real()


if __name__ == "__main__":
    main()
