"""The default geoid's true errors against its sigmas, on simulated surveys of known geoids.

Arguments: the number of surveys of each size, and the name of another method to judge.
"""

import sys

import harness
import numpy as np

from nirengi.core import api

COUNTS = (4, 6, 10, 15, 20, 40, 80, 100, 300)


def measure(surveys, method):
    sys.path.append(str(harness.ROOT / "tests" / "support"))
    from geoid_scores import score_survey

    print("| Points | Within 1.96 σ: inside | at the edge | just outside | Beyond 3 σ ", end="")
    print("| Surveys with twice their sigma | Median error (mm) |\n" + "|---" * 7 + "|")
    for count in COUNTS:
        scores = []
        for seed in range(surveys):
            try:
                scores.append(score_survey(count, seed, method))
            except api.InputError:
                continue
        if not scores:
            continue
        zones = {zone: [one[zone] for one, _ in scores if len(one[zone])] for zone in scores[0][0]}
        shares = [np.mean([np.mean(one < 1.96) for one in ratios]) for ratios in zones.values()]
        shares.append(np.mean([np.mean(one > 3) for one in zones["inside"]]))
        shares.append(np.mean([np.mean(one**2) > 4 for one in zones["inside"]]))
        cells = " | ".join(f"{100 * share:.1f} %" for share in shares)
        error = 1e3 * np.nanmedian([error for _, error in scores])
        print(f"| {count} | {cells} | {error:.1f} |", flush=True)


if __name__ == "__main__":
    surveys = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    measure(surveys, api.Method[sys.argv[2].upper()] if len(sys.argv) > 2 else api.Method.BEST)
