"""A comparison for programs."""

from __future__ import annotations

from ..adjustment.verdict.judgement import Verdict
from ..records.stored import stored_text
from .columns import displacement_columns, point_columns
from .comparison import Comparison
from .interval import Interval
from .strain import NAMES

VERSION = 1


def comparison_json(comparison: Comparison, verdict: Verdict) -> str:
    campaigns = [
        {
            "name": one.name,
            "year": one.year,
            "sigma0": one.adjustment.sigma0,
            "dof": one.adjustment.dof,
            "removed": len(one.adjustment.removals),
        }
        for one in comparison.campaigns
    ]
    content = {
        "alpha": comparison.monitoring.alpha,
        "power": comparison.monitoring.power,
        "verdict": {name: vars(verdict)[name] for name in ("grade", "headline", "findings")},
        "moved": comparison.moved,
        "stable_reference": comparison.stable,
        "campaigns": campaigns,
        "intervals": [_interval(comparison, one) for one in comparison.all_intervals],
        "displacements": displacement_columns(comparison)[0],
        "points": point_columns(comparison)[0],
    }
    return stored_text("nirengi-displacements", VERSION, content)


def _interval(comparison: Comparison, interval: Interval) -> dict[str, object]:
    figures, strain = ("size", "form", "rank", "statistic", "critical", "passes"), interval.strain
    return {
        "since": interval.earlier.name,
        "epoch": interval.later.name,
        "sigma0": interval.pooling.sigma0,
        "dof": interval.pooling.dof,
        "variance_ratio": interval.pooling.ratio,
        "precision_agrees": interval.pooling.agrees,
        "congruence": [
            {name: getattr(one, name) for name in figures}
            | {"released": comparison.names(interval.common[one.leaving])}
            | {"returned": comparison.names(interval.common[one.returning])}
            for one in interval.group.rounds
        ],
        "stable_reference": comparison.names(interval.stable),
        "reused_ids": dict(zip(comparison.names(list(interval.reused)), interval.reused.values())),
        "strain": strain
        and {
            "points": comparison.names(strain.points),
            "values": dict(zip(NAMES, strain.values)),
            "sigmas": dict(zip(NAMES, strain.sigmas)),
            "principal": strain.principal,
            "statistic": strain.statistic,
            "critical": strain.critical,
            "homogeneous": strain.homogeneous,
        },
    }
