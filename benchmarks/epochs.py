"""Coordinates of 2005.0 against their truth, and what epochs cost in time.

Arguments: a table of real velocities in Türkiye, and the number of networks. Each network is 12 of
its stations along the North Anatolian Fault, 5 of them control, surveyed in 2025.5. They move as
the table says, and the adjustment gets the table without them.
"""

import sys
import time
from dataclasses import replace

import harness
import numpy as np

from nirengi.core import api

sys.path.append(str(harness.ROOT / "tests" / "support"))

from moving_ground import across_the_fault, along_the_real_fault, table, velocity_rows

STATIONS = 10_000


def adjusted(survey, field, own=(), timed=True, densified=False):
    listed, lines = table("points", survey.points(own)), table("baselines", survey.baselines)
    points, baselines = api.read_points(listed, crs="EPSG:5250"), api.read_baselines(lines)
    epochs = api.Epochs(2005.0, 2025.5, velocity_field=field)
    epochs = replace(epochs, own_velocities=api.point_velocities(points.ids, listed))
    if densified:
        return api.densify(points, baselines, epochs=epochs if timed else None).final
    return api.adjust_in_time(
        api.gnss_network(points, baselines),
        epochs if timed else None,
        lambda network, _: api.adjust_gnss(network),
    )


def accuracy(path, count):
    whole = api.read_velocity_layer(api.read_table(path))
    cases = {
        "No epochs": lambda survey, _: adjusted(survey, None, timed=False),
        "A velocity layer": adjusted,
        "The same, densified": lambda survey, field: adjusted(survey, field, densified=True),
        "The layer, and the control's own": lambda one, field: adjusted(one, field, one.control),
        "Only the control's own": lambda survey, _: adjusted(survey, None, survey.control),
    }
    print("| Velocities | RMS error (mm) | Error / sigma, RMS | Within 1.96 σ | Beyond 3 σ |")
    for name, adjust in cases.items():
        errors, sigmas = [], []
        for seed in range(count):
            survey, field = along_the_real_fault(np.random.default_rng(seed), whole)
            try:
                result = adjust(survey, field)
            except api.InputError as error:
                print(f"Refused: {error}", file=sys.stderr)
                continue
            new = [int(one[1:]) not in survey.control for one in result.ids]
            errors.append(survey.errors(result.ids, result.positions)[new, :2])
            sigmas.append(result.precision.sigmas[new, :2])
        ratios = np.abs(errors) / sigmas
        print(
            f"| {name} | {1e3 * np.sqrt(np.mean(np.square(errors))):.0f} "
            f"| {np.sqrt(np.mean(ratios**2)):.2f} | {100 * np.mean(ratios < 1.96):.0f} % "
            f"| {100 * np.mean(ratios > 3):.1f} % |"
        )


def speed():
    rng = np.random.default_rng(0)
    field = api.read_velocity_layer(table("velocities", velocity_rows(rng, count=800)))
    for timed, date in ((False, 2005.0), (True, 2025.5)):
        survey = across_the_fault(np.random.default_rng(1), STATIONS, dates=(date,))
        start = time.process_time()
        adjusted(survey, field, timed=timed)
        print(f"{STATIONS} stations, epochs {timed}: {time.process_time() - start:.1f} s")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        accuracy(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 100)
    else:
        speed()
