"""Total-station networks whose new points have no coordinates, from tables to every statistic."""

import argparse
import sys
import time

import harness
import numpy as np

from nirengi.core.adjustment.procedure import complete
from nirengi.core.adjustment.terrestrial import adjust_terrestrial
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


def detail_survey(set_ups, kinds, fixed):
    """Processor seconds for 250 detail points from each set-up of a mesh, from the tables on."""
    survey = surveys.mesh(set_ups, kinds, range(set_ups) if fixed else None)
    backsights = {row["from"]: row["to"] for row in survey.rows}
    for station, backsight in backsights.items():
        offsets = survey.rng.uniform(-1, 1, (250, 3)) * (80, 80, 3)
        here = survey.truth[station] - surveys.ORIGIN
        shots = [survey.point(f"{station}.{i}", *(here + one)) for i, one in enumerate(offsets)]
        survey.set_up(station, [backsight, *shots], kinds)
    table, points = networks.table(survey.rows), networks.points(survey.point_rows())
    del survey
    start = time.process_time()
    _ = adjust_terrestrial(points, read_observations(table, 0)).relative
    return time.process_time() - start


def details():
    for name, kinds, fixed in (
        ("in the plane, from fixed stations", surveys.POLAR, True),
        ("in space, from a network", surveys.SPATIAL, False),
    ):
        small, large = (
            harness.in_new_process(detail_survey, n, kinds, fixed)[0] for n in (20, 200)
        )
        print(
            f"Detail points {name}\n  5,000 from 20 set-ups {small:.2f} s, 50,000 from 200 "
            f"{large:.2f} s: {large / small:.1f} times",
            flush=True,
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("points", type=int, nargs="?", default=10_000)
    parser.add_argument("--details", action="store_true", help="only the detail surveys")
    given = parser.parse_args()
    count = given.points
    details()
    if given.details:
        return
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
