"""The total-station checks: many detail points, many rounds, and a large mesh of traverses."""

import sys
import time

import harness

from nirengi.core.checks.terrestrial.columns import mean_columns
from nirengi.core.checks.terrestrial.procedure import check_terrestrial

sys.path.append(str(harness.ROOT / "tests" / "support"))
import networks
import surveys
import traverses

SHAPES = {
    "250 detail points a set-up": lambda scale: surveys.traverse(
        20 * scale, surveys.SPATIAL, oriented=True, side_shots=250
    ),
    "8 rounds in two faces": lambda scale: traverses.in_rounds(
        surveys.mesh(360 * scale, surveys.SPATIAL), 8, shift=25
    ),
}


def timed(shape, scale):
    survey = SHAPES[shape](scale)
    traverses.spoil(survey, 5, 6, "direction", 0.5)
    points, records = networks.points(survey.point_rows()), networks.observations(survey.rows)
    start = time.process_time()
    checks = check_terrestrial(points, records)
    mean_columns(checks)
    return (
        f"{len(records):,} readings, {len(checks.stations):,} points, {len(checks.traverses):,} "
        f"traverses: {time.process_time() - start:.2f} s of CPU, suspects {checks.suspect_places()}"
    )


if __name__ == "__main__":
    for shape in SHAPES:
        print(shape)
        for scale in (1, 10):
            print(f"  {harness.in_new_process(timed, shape, scale)[0]}", flush=True)
