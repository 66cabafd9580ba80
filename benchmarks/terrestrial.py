"""Total-station networks whose new points have no coordinates, from tables to every statistic."""

import argparse
import sys

import harness
import numpy as np

from nirengi.core.adjustment.procedure import complete
from nirengi.core.engine.solution import solve
from nirengi.core.formats.importing import import_files
from nirengi.core.network.terrestrial.build import terrestrial_network
from nirengi.core.quality.settings import Settings
from nirengi.core.tables.observations import read_observations
from nirengi.core.tables.points import read_points

sys.path.append(str(harness.ROOT / "tests" / "support"))
import networks
import surveys

RAILWAY = harness.ROOT.parent / "shared" / "reference" / "gama" / "railway-survey.gkf"
SHAPES = {
    "directions and distances": lambda count: surveys.mesh(count),
    "directions alone": lambda count: surveys.mesh(count, ("direction",)),
    "free stations in space": lambda count: surveys.scattered(count // 3, surveys.SPATIAL, seen=12),
}


def core(points, observations):
    watch = harness.Stopwatch()
    with watch("approximate coordinates"):
        network = terrestrial_network(points, observations)
    with watch("solution"):
        solution = solve(network)
    with watch("statistics"):
        adjustment = complete(solution, Settings())
        _ = adjustment.relative
    line = (
        f"{len(adjustment.ids):,} points, {len(observations):,} observations: {watch.total:.2f} s "
        f"({watch}), f {adjustment.dof:,}, σ₀ {adjustment.sigma0:.5f}"
    )
    return adjustment, line


def railway():
    survey = import_files([RAILWAY])
    return core(read_points(survey.points), read_observations(survey.observations, 0))[1]


def synthetic(shape, count):
    survey = SHAPES[shape](count)
    adjustment, line = core(
        networks.points(survey.point_rows()), networks.observations(survey.rows)
    )
    error = np.nanmax(np.abs(survey.errors(adjustment)))
    return f"{line}, at most {1e3 * error:.0f} mm from the truth"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("points", type=int, nargs="?", default=10_000)
    count = parser.parse_args().points
    if RAILWAY.exists():
        line, peak = harness.in_new_process(railway)
        print(f"Railway survey\n  {line}, {peak:.2f} GB", flush=True)
    else:
        print("The railway survey is not beside the checkout.")
    for shape in SHAPES:
        line, peak = harness.in_new_process(synthetic, shape, count)
        print(f"Synthetic, {shape}\n  {line}, {peak:.2f} GB", flush=True)


if __name__ == "__main__":
    main()
