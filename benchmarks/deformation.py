"""Two campaigns of a national GNSS network, against one adjustment of it. Takes the stations."""

import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import harness
import numpy as np
from synthetic_gnss import write_network

from nirengi.core import api
from nirengi.core.deformation.campaign import Campaign
from nirengi.core.deformation.comparison import Monitoring, compare_campaigns

CASES = {
    "declared reference, 2 % of the points moved": (True, 0.02, 0.0),
    "search, nothing moved": (False, 0.0, 0.0),
    "search, 2 % moved singly": (False, 0.02, 0.0),
    "search, 2 % moved singly and 20 % as a block": (False, 0.02, 0.2),
}
MOVEMENT = np.array([0.08, -0.06, 0.05])


def observed_again(baselines, adjusted, moves, seed):
    places = {name: row for row, name in enumerate(adjusted.ids)}
    starts, ends = ([places[name] for name in one] for one in (baselines.starts, baselines.ends))
    positions = adjusted.positions + moves
    noise = np.random.default_rng(seed).standard_normal((len(starts), 3, 1))
    errors = (np.linalg.cholesky(baselines.covariances) @ noise)[:, :, 0]
    return replace(baselines, vectors=positions[ends] - positions[starts] + errors)


def measure(folder, declared, singly, as_block):
    points = api.read_points(api.read_table(folder / "points.csv"))
    baselines = api.read_baselines(api.read_table(folder / "baselines.csv"))
    free, seconds = api.Settings(api.DatumKind.TOTAL_TRACE), []
    for _ in range(3):
        start = time.process_time()
        adjusted = api.adjust_gnss(api.gnss_network(points, baselines))
        seconds.append(time.process_time() - start)

    count, positions = len(adjusted.ids), adjusted.positions
    moving = np.random.default_rng(0).random(count) < singly
    moving[np.argsort(positions[:, 1])[: int(as_block * count)]] = True
    tables = [
        observed_again(baselines, adjusted, moves, seed)
        for seed, moves in enumerate((0.0, moving[:, None] * MOVEMENT), 1)
    ]
    truly = set(np.array(adjusted.ids)[moving].tolist())
    del adjusted

    start = time.process_time()
    campaigns = [Campaign("", api.adjust_gnss(api.gnss_network(points, t), free)) for t in tables]
    reference = dict.fromkeys(points.ids if declared else (), (True,) * 3)
    comparison = compare_campaigns(campaigns, Monitoring(reference))
    taken, found = time.process_time() - start, set(comparison.moved)
    return (
        f"{taken:.1f} s of CPU, {taken / min(seconds):.1f} × one adjustment, "
        f"{len(comparison.last.group.rounds)} tests; found {len(found & truly)} of {len(truly)}, "
        f"and {len(found - truly)} others"
    )


def through_qgis(folder):
    """On default settings, with the layers and the report. 2 % of the points move."""
    points = api.read_points(api.read_table(folder / "points.csv"))
    baselines = api.read_baselines(api.read_table(folder / "baselines.csv"))
    adjusted = api.adjust_gnss(api.gnss_network(points, baselines))
    moving = np.random.default_rng(0).random(len(adjusted.ids)) < 0.02
    covariances = baselines.covariances[(slice(None), *np.triu_indices(3))]
    for seed, moves in enumerate((0.0, moving[:, None] * MOVEMENT), 1):
        vectors = observed_again(baselines, adjusted, moves, seed).vectors
        rows = np.column_stack([baselines.starts, baselines.ends, vectors.round(4), covariances])
        header = "from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz"
        np.savetxt(folder / f"{seed}.csv", rows, "%s", ",", header=header, comments="")

    def seconds(algorithm, lines, **more):
        outputs = {
            f"OUTPUT_{name}": folder / f"{name}.gpkg" for name in ("POINTS", "ELLIPSES", lines)
        }
        given = {"POINTS": folder / "points.csv", "BASELINES": folder / "1.csv", **outputs, **more}
        return harness.qgis_process(algorithm, OUTPUT_REPORT=folder / "report.html", **given)

    one = seconds("adjustgnss", "BASELINES")
    two = seconds("compareepochs", "DISPLACEMENTS", BASELINES_2=folder / "2.csv")
    return f"{two:.1f} s, {two / one:.1f} × adjustgnss"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        network = Path(scratch) / "network"
        write_network(network, int(sys.argv[1]) if sys.argv[1:] else 10_000)
        for name, case in CASES.items():
            result, peak = harness.in_new_process(measure, network, *case)
            print(f"{name}: {result}; {peak:.2f} GB", flush=True)
        print(f"qgis_process: {through_qgis(network)}")
