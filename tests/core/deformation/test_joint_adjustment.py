"""The congruence test and the displacements against one dense adjustment of both campaigns."""

from functools import cache

import campaigns
import numpy as np
import pytest
import surveys
from campaigns import again, by_id, campaign_of, compare
from dense_survey import dense_survey

from nirengi.core.deformation import interval

REFERENCE = ["0", "2", "3", "6", "8"]
MOVES = {4: (0.03, -0.02, 0.025), 5: (0.0, 0.04, -0.03), 3: (-0.04, 0.0, 0.05)}
NETWORKS = {
    "plane": (surveys.POLAR, None, (0, 1)),
    "space": (surveys.SPATIAL, None, (0, 1, 2)),
    "heights": (("height_difference",), None, (2,)),
    "no scale in the second": (surveys.POLAR, ("direction",), (0, 1)),
    "no scale in the first": (("direction",), surveys.POLAR, (0, 1)),
    "no scale, then no north": (("azimuth",), ("distance", "direction"), (0, 1)),
    "plane, then space": (surveys.POLAR, surveys.SPATIAL, (0, 1)),
}


@pytest.fixture(params=["small group", "large group"])
def either_search(request, monkeypatch):
    if request.param == "large group":
        monkeypatch.setattr(interval, "LARGEST_SMALL_GROUP", 0)


def two_surveys(first_kinds, second_kinds):
    kinds = dict.fromkeys((*first_kinds, *(second_kinds or ())))
    every = surveys.mesh(9, list(kinds), spacing=150)
    first = again(every, seed=3, keep=lambda row: row["type"] in first_kinds)
    second = again(every, MOVES, 4, lambda row: row["type"] in (second_kinds or first_kinds))
    return first, second


@cache
def dense_solutions(name):
    """Each campaign alone, both with the stable points tied, and the same without the point 6."""
    first, second = two_surveys(*NETWORKS[name][:2])
    alone = [dense_survey(one, held=set()) for one in (first, second)]
    return alone, *(campaigns.dense_joint(first, second, list(tied)) for tied in ("0268", "028"))


@pytest.mark.parametrize("name", NETWORKS)
def test_every_figure_is_that_of_the_dense_joint_adjustment(name, either_search):
    *kinds, axes = NETWORKS[name]
    first, second = two_surveys(*kinds)
    comparison = compare([campaign_of(first), campaign_of(second)], REFERENCE, alpha=0.01)
    assert comparison.stable == ["0", "2", "6", "8"]
    assert comparison.moved == ["3", "4", "5"]

    alone, joint, without_six = dense_solutions(name)
    vtpv, dof = sum(one.vtpv for one in alone), sum(one.dof for one in alone)
    test = comparison.last.group.last
    assert test.rank == joint.dof - dof
    assert test.form == pytest.approx((joint.vtpv - vtpv) * dof / vtpv, rel=2e-3)

    rows, shifts = by_id(comparison)
    for point in ("1", "3", "4", "7", "6"):
        released = without_six if point == "6" else joint
        values, cofactors = campaigns.dense_displacement(released, point, axes)
        covariances = shifts.covariances[rows[point]][np.ix_(axes, axes)]
        assert shifts.values[rows[point], axes] == pytest.approx(values, abs=2e-5)
        assert covariances == pytest.approx(cofactors * vtpv / dof, abs=2e-3 * covariances.max())
        form = values @ np.linalg.solve(cofactors, values) * dof / vtpv
        assert shifts.statistics[rows[point]] == pytest.approx(form / len(axes), 5e-3, 5e-3)


@pytest.mark.parametrize("kinds", [surveys.POLAR, surveys.SPATIAL, ("direction",)])
def test_campaigns_without_coordinates_are_laid_onto_each_other(kinds):
    first, second = two_surveys(kinds, None)
    second.rows.reverse()  # Each then starts its own axes from another line.
    listed = compare([campaign_of(first), campaign_of(second)], REFERENCE)
    local = compare([campaign_of(first), campaign_of(second, listed=False)], REFERENCE)
    (rows, shifts), (other_rows, others) = by_id(listed), by_id(local)
    order = [other_rows[name] for name in rows]
    assert others.values[order] == pytest.approx(shifts.values, abs=2e-5, nan_ok=True)
