"""How often a comparison cries wolf, and how often it finds the movement that a plan promised."""

import networks
import numpy as np
from monitored_site import MARKS, together, visit

from nirengi.core.adjustment.mixed import adjust_network
from nirengi.core.deformation.campaign import Campaign
from nirengi.core.deformation.comparison import Monitoring, compare_campaigns
from nirengi.core.deformation.prediction import predict_sensitivity
from nirengi.core.deformation.procedure import Visit, compare_epochs
from nirengi.core.records.mixed import Measurements
from nirengi.core.tables.baselines import read_baselines


def measurements(survey):
    return Measurements(
        networks.observations(survey.observations) if survey.observations else None,
        networks.levelling(survey.levelling) if survey.levelling else None,
        read_baselines(networks.table(survey.baselines)) if survey.baselines else None,
    )


def detectable_move(points, survey, name, vertical):
    """Predicted from the plan: up, or along the azimuth that shows least."""
    plan = adjust_network(points, measurements(survey))
    limits, row = predict_sensitivity(plan).limits, plan.ids.index(name)
    if vertical:
        return 0, 0, limits.vertical[row]
    return limits.horizontal[row] * np.array(
        [np.sin(limits.azimuth[row]), np.cos(limits.azimuth[row]), 0]
    )


def trials(kinds, count, vertical=False, with_pillar=True):
    """Each rate as (hits, tries). Every campaign is adjusted and cleaned on default settings."""
    plan = visit(kinds)
    points = networks.points(together({"": plan}).points, plan.crs)
    movers = {"mark found": "2"} | ({"pillar found": "C"} if with_pillar else {})
    moves = {name: detectable_move(points, plan, name, vertical) for name in movers.values()}
    outcomes = {}

    def note(rate, *hits):
        outcomes.setdefault(rate, []).extend(hits)

    for seed in range(0, 4 * count, 4):
        first, still = (Visit(str(n), measurements(visit(kinds, seed + n))) for n in (0, 1))
        null = compare_epochs(points, [first, still])
        note("mark alarmed", *(one in null.moved for one in MARKS))
        note("reference alarmed", not null.last.group.rounds[0].passes)
        note("search alarmed", bool(compare_campaigns(null.campaigns, Monitoring()).moved))
        for offset, (rate, name) in enumerate(movers.items(), 2):
            moved = measurements(visit(kinds, seed + offset, {name: moves[name]}))
            own = null.campaigns[0].adjustment.settings
            campaigns = [null.campaigns[0], Campaign("", adjust_network(points, moved, own))]
            note(rate, name in compare_campaigns(campaigns, null.monitoring).moved)
    return {rate: (sum(hits), len(hits)) for rate, hits in outcomes.items()}
