"""Scoring simulated jobs of any kind against their truth, and the table of the scores."""

import argparse
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import numpy as np

from nirengi.core import api

MOST_SIGMAS = 4.5
ROUNDING = 1e-4
CLEAN = "clean"
FAILED = "failed"


@dataclass
class Outcome:
    """What one run made of one job."""

    passed: bool
    """With or without reservations. A refusal does not pass."""
    texts: list
    """The sentences of the verdict, or the refusal."""
    named: list = field(default_factory=list)
    """For each of the job's mistakes, whether the run named it."""
    worst: float = np.inf
    """The largest true error in units of its sigma; infinite without coordinates."""
    where: str = ""
    alarms: tuple = ()
    """A word for each thing that the run found fault with, such as "control"."""
    must_mend: bool = False
    """Whether only good coordinates will do. Otherwise it may fail and name a mistake."""

    @property
    def within(self):
        return self.worst <= MOST_SIGMAS

    @property
    def right(self):
        if self.within and all(self.named):
            return True
        return not self.passed and not self.must_mend and any(self.named)

    @property
    def silent_wrong(self):
        return self.passed and not self.within

    def says(self, *words):
        """Whether one sentence has all of these whole words, which are regular expressions."""
        patterns = [re.compile(rf"(?<!\w)(?:{word})(?!\w)", re.IGNORECASE) for word in words]
        return any(all(one.search(text) for one in patterns) for text in self.texts)


def outcome_of(adjustment):
    verdict = api.judge(adjustment)
    texts = [str(text) for text in (verdict.headline, *verdict.findings, *verdict.next_steps)]
    passed = verdict.grade.name != "BAD"
    return Outcome(passed, texts, alarms=() if passed else (FAILED,))


def refusal(error):
    return Outcome(False, [f"Refused: {error}"], alarms=("refused",))


def worst_error(ids, errors, sigmas, axes=("east", "north", "height")):
    """`worst` and `where` from (points, axes) arrays. A NaN error is not judged."""
    ratios = np.where(np.isnan(errors), 0, np.abs(errors) / (np.nan_to_num(sigmas) + ROUNDING))
    at = np.unravel_index(ratios.argmax(), ratios.shape)
    sizes = f"{1e3 * errors[at]:+.1f} mm, sigma {1e3 * sigmas[at]:.1f} mm"
    return float(ratios[at]), f"{ids[at[0]]} {axes[at[1]]} {sizes}"


def print_table(scores):
    """`scores[run][kind]` maps seeds to outcomes. A pair of mistakes has + in its kind, or is
    "pairs"."""
    for run, kinds in scores.items():
        print(f"\n{run}\n\n| Mistake | Jobs | Right | Named | Within sigmas | Silent and wrong |")
        print("|---|---|---|---|---|---|")
        rows = {kind: list(outcomes.values()) for kind, outcomes in kinds.items()}
        single = [kind for kind in rows if kind not in (CLEAN, "pairs") and "+" not in kind]
        if len(single) > 1:
            rows["any one mistake"] = [one for kind in single for one in rows[kind]]
        for kind, outcomes in rows.items():
            marks = [(o.right, all(o.named), o.within, o.silent_wrong) for o in outcomes]
            shares = " | ".join(f"{100 * share:.1f} %" for share in np.mean(marks, axis=0))
            print(f"| {kind} | {len(outcomes)} | {shares} |")
        if clean := rows.get(CLEAN):
            causes = Counter(alarm for one in clean for alarm in one.alarms)
            count = sum(bool(one.alarms) for one in clean)
            print(f"\nFalse alarms in {count} of {len(clean)} clean jobs: {dict(causes)}")


def print_seeds(scores):
    print("\nSeeds that are not right (! silent and wrong, ? only a false alarm)")
    for run, kinds in scores.items():
        for kind, outcomes in kinds.items():
            seeds = [
                f"{seed}{'!' if one.silent_wrong else '?' if one.right else ''}"
                for seed, one in outcomes.items()
                if not one.right or (kind == CLEAN and one.alarms)
            ]
            if seeds:
                print(f"  {run}, {kind}: {' '.join(seeds)}")


def print_outcome(run, outcome):
    print(f"\n{run}: right {outcome.right}, passed {outcome.passed}, named {outcome.named}")
    print(f"  worst {outcome.worst:.1f} sigmas: {outcome.where}; alarms {outcome.alarms}")
    print("\n".join(f"  - {text}" for text in outcome.texts))


def main(description, kinds, runs, make_job, run_job):
    """A benchmark's command line. `make_job(kind, seed)` gives a job that prints itself, and
    `run_job(job, run)` its `Outcome`."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("jobs", nargs="?", type=int, default=30, help="of each kind")
    parser.add_argument("--kinds", nargs="+", default=kinds, help=f"{', '.join(kinds)}, or a+b")
    parser.add_argument("--runs", nargs="+", default=runs, choices=runs)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--show", type=int, metavar="SEED", help="that job in detail")
    given = parser.parse_args()
    seeds = range(given.first, given.first + given.jobs) if given.show is None else [given.show]
    scores = {run: defaultdict(dict) for run in given.runs}
    for kind in given.kinds:
        for seed in seeds:
            job = make_job(kind, seed)
            if given.show is not None:
                print(f"\n{job}")
            for run in given.runs:
                try:
                    scores[run][kind][seed] = outcome = run_job(job, run)
                except Exception as error:
                    raise RuntimeError(f"{run} broke on {kind}, seed {seed}") from error
                if given.show is not None:
                    print_outcome(run, outcome)
    if given.show is None:
        print_table(scores)
        print_seeds(scores)
