"""Simulates examples/mixed: GNSS, three traverses and a levelling loop, with 10″ deflections."""

import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.append(str(ROOT / "tests" / "support"))

from mixed_surveys import PILLARS, mountain_survey  # noqa: E402

SEED = 4
CONTROL, BENCHMARKS = list(PILLARS)[:4], ("R1", "R3")


def point(name, truth):
    row = {"id": name, "role": "new", **dict.fromkeys(("components", "east", "north"), "")}
    row |= {"h_ell": "", "h_ortho": f"{truth['h_ortho']:.0f}" if name == "TOWER" else ""}
    if name in CONTROL:
        row |= {"role": "fixed", **{one: f"{truth[one]:.4f}" for one in ("east", "north", "h_ell")}}
    if name.startswith("R"):  # Only to draw them.
        row |= {one: f"{truth[one]:.0f}" for one in ("east", "north")}
    if name in BENCHMARKS:
        row |= {"role": "fixed", "components": "h", "h_ortho": f"{truth['h_ortho']:.4f}"}
    row["geoid_n"] = f"{truth['geoid_n']:.4f}"
    return row | {one: f"{truth[one]:.1f}" for one in ("xi_sec", "eta_sec")}


def sights(rows):
    """A direction that is alone in its set tells nothing, and is left out."""
    directions = Counter(row["set"] for row in rows if row["type"] == "direction")
    for row in rows:
        if row["type"] != "direction" or directions[row["set"]] > 1:
            decimals = 4 if row["type"] == "slope_distance" else 5
            yield {
                **{one: row[one] for one in ("from", "to", "type")},
                "value": f"{row['value (gon/m)']:.{decimals}f}",
                "sigma": row["sigma (gon/m)"],
                **{one: f"{row[one]:.3f}" for one in ("hi", "ht")},
            }


def written(name, value):
    styles = {"c": ".4e", "d": ".4f", "l": ".2f"}
    return value if isinstance(value, str) else format(value, styles[name[0]])


def numbered(prefix, rows):
    return [{"id": f"{prefix}{number}", **row} for number, row in enumerate(rows, 1)]


if __name__ == "__main__":
    survey = mountain_survey(SEED)
    survey.points = [point(name, truth) for name, truth in survey.truth.items()]
    survey.observations = numbered("O", sights(survey.observations))
    survey.baselines, survey.levelling = (
        numbered(prefix, ({name: written(name, row[name]) for name in row} for row in rows))
        for prefix, rows in (("B", survey.baselines), ("L", survey.levelling))
    )
    survey.write(ROOT / "examples" / "mixed")
