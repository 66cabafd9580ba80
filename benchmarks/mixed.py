"""Mixed networks against GNSS networks of as many stations, in processor seconds and memory."""

import argparse
import pickle
import resource
import tempfile
import time
from pathlib import Path

import harness
import numpy as np
import synthetic_gnss
import synthetic_mixed

from nirengi.core import api

TABLES = ("observations", "levelling", "baselines")


def read(folder):
    """Keeps the records, so that the core's memory is measured without the reader's."""
    readers = (
        lambda table: api.read_observations(table, 0),
        api.read_levelling,
        api.read_baselines,
    )
    paths = [folder / f"{name}.csv" for name in TABLES]
    tables = [
        read(api.read_table(one)) if one.exists() else None for read, one in zip(readers, paths)
    ]
    points = api.read_points(api.read_table(folder / "points.csv"), geoid=True)
    (folder / "records").write_bytes(pickle.dumps((points, api.Measurements(*tables))))


def core(folder):
    """From the records to every statistic of every point, observation and observed pair."""
    points, measurements = pickle.loads((folder / "records").read_bytes())
    start = time.process_time()
    adjustment = api.adjust_network(points, measurements)
    api.point_columns(adjustment, api.place(adjustment.solution))
    api.relative_columns(adjustment)
    api.observation_columns(adjustment)
    seconds, placed = time.process_time() - start, adjustment.network.used[: len(adjustment.ids), 0]
    stations = np.array([int(name[1:]) for name in adjustment.ids])
    return seconds, adjustment.sigma0, stations[placed], adjustment.positions[placed]


def whole_run(algorithm, lines, folder):
    layers = {f"OUTPUT_{name}": folder / f"{name}.gpkg" for name in ("POINTS", "ELLIPSES", lines)}
    tables = {path.stem.upper(): path for path in folder.glob("*.csv")}
    harness.qgis_process(algorithm, **tables, **layers, OUTPUT_REPORT=folder / "report.html")
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def compare(count, folder, rounds):
    gnss, mixed = folder / "gnss", folder / "mixed"
    synthetic_gnss.write_network(gnss, count)
    truth = synthetic_mixed.write_network(mixed, count)
    best = {}
    for one in (gnss, mixed):
        harness.in_new_process(read, one)
        runs = [harness.in_new_process(core, one) for _ in range(rounds)]
        best[one] = min(runs, key=lambda run: run[0][0])
    (seconds, sigma0, stations, positions), peak = best[mixed]
    error = np.linalg.norm(positions - truth[stations], axis=1).max()
    print(
        f"{count:,} stations\n"
        f"  core: {seconds:.2f} s, {seconds / best[gnss][0][0]:.1f} times GNSS, "
        f"{peak:.2f} GB; σ₀ {sigma0:.3f}, at most {1e3 * error:.0f} mm from the truth",
        flush=True,
    )
    alone = harness.in_new_process(whole_run, "adjustgnss", "BASELINES", gnss)[0]
    seconds, peak = harness.in_new_process(whole_run, "adjustnetwork", "OBSERVATIONS", mixed)
    print(f"  qgis_process: {seconds:.1f} s, {seconds / alone:.1f} times GNSS, {peak:.2f} GB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stations", type=int, nargs="*", default=[10_000, 100_000])
    for count in parser.parse_args().stations:
        with tempfile.TemporaryDirectory() as folder:
            compare(count, Path(folder), rounds=3 if count <= 10_000 else 1)


if __name__ == "__main__":
    main()
