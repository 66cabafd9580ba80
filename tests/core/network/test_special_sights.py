"""Azimuth marks, plumb sights, shared centring and local grids, against a known truth."""

import numpy as np
import pytest
from surveys import ORIGIN, SPATIAL, Survey, mesh

from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import InputError
from nirengi.core.network.options.terrestrial_model import TerrestrialModel

RADIUS = 6_371_000.0


@pytest.mark.parametrize("way", ["direction", "from", "to"])
@pytest.mark.parametrize("datum", [DatumKind.ROLES, DatumKind.TOTAL_TRACE])
def test_an_azimuth_mark_orients_a_network_and_gets_no_coordinates(way, datum):
    survey = mesh(7, fixed=[0], noise=0)
    survey.point("M", -3000, 900)
    survey.measure(0, "M", "azimuth")
    if way == "direction":
        survey.set_up(0, ["M", 1], ["direction"], set="mark")
    else:
        back, target = ("M", "1") if way == "from" else ("1", "M")
        survey.measure(0, target, "angle", back=back)
    adjustment = survey.adjust(datum=datum, a_priori=True)
    mark = adjustment.ids.index("M")
    assert np.isnan(adjustment.positions[mark]).all()
    assert np.abs(np.delete(survey.errors(adjustment), mark, axis=0)).max() < 1e-5
    assert adjustment.solution.datum.defect == (0 if datum == DatumKind.ROLES else 2)
    assert not any("No observation in use reaches" in str(note) for note in adjustment.notes)


@pytest.mark.parametrize("datum", [DatumKind.ROLES, DatumKind.TOTAL_TRACE])
def test_a_spire_without_a_distance_joins_two_sets_and_is_pointed_out(datum):
    survey = mesh(7, SPATIAL, noise=0)
    survey.point("M", -3000, 900, 40)
    survey.point("P", 40, 70, 2)
    survey.set_up(0, [1, "M"], ["direction", "zenith"], set="first")
    survey.set_up(0, ["M", "P"], SPATIAL, set="second")
    survey.rows = [r for r in survey.rows if (r["to"], r["type"]) != ("M", "slope_distance")]
    adjustment = survey.adjust(datum=datum, a_priori=True)
    mark = adjustment.ids.index("M")
    assert np.isnan(adjustment.positions[mark]).all()
    assert np.abs(np.delete(survey.errors(adjustment), mark, axis=0)).max() < 1e-5
    assert any("get no coordinates: M." in str(note) for note in adjustment.notes)


@pytest.mark.parametrize("depth", [-30.0, 25.0])
def test_a_plumb_sight_alone_places_a_point_in_space(depth):
    survey = mesh(5, SPATIAL, noise=0)
    survey.point("S", *(survey.truth["0"] - ORIGIN + (0, 0, depth)))
    survey.set_up(0, ["S"], SPATIAL, set="shaft")
    adjustment = survey.adjust(a_priori=True)
    assert np.abs(survey.errors(adjustment)).max() < 1e-5
    rise = abs(depth + survey.rows[-1]["ht"] - survey.rows[-1]["hi"])
    across = 0.0008 * np.pi / 200 * rise
    sigmas = adjustment.precision.sigmas[adjustment.ids.index("S")]
    assert sigmas == pytest.approx([across, across, 0.002], rel=1e-4)


def polar(rounds):
    survey = Survey(noise=0.3, seed=rounds)
    for name, east, north, role in (
        ("A", 0, 0, "fixed"),
        ("B", 0, 100, "fixed"),
        ("P", 100, 0, ""),
    ):
        survey.point(name, east, north, role=role)
    for turn in range(rounds):
        for target in "BP":
            survey.measure("A", target, "direction", 30.0 * turn, set=turn + 1)
        survey.measure("A", "P", "distance")
    return survey


@pytest.mark.parametrize("rounds", [1, 4, 16])
def test_rounds_do_not_average_out_the_centring(rounds):
    adjustment = polar(rounds).adjust(TerrestrialModel(centring=0.002), a_priori=True)
    pointing = 100 * 0.0008 * np.pi / 200
    along = np.sqrt(2 * 0.002**2 + 0.002**2 / rounds)
    across = np.sqrt(2 * (2 * 0.002**2 + pointing**2 / rounds))
    assert adjustment.precision.sigmas[2, :2] == pytest.approx([along, across], rel=1e-3)


def test_repetition_alone_earns_no_precision():
    adjustment = polar(16).adjust()
    assert adjustment.sigma0 < 0.5 and adjustment.precision.sigmas[2, 0] > 0.0014
    assert any("CENTRING_MM" in str(note) for note in adjustment.notes)
    centred = polar(16).adjust(TerrestrialModel(centring=0.002))
    assert centred.precision.sigmas[2, 0] > 0.0028


@pytest.mark.parametrize("level", [0.0, 0.5, 1.0])
def test_a_local_grid_at_a_stated_height_with_distances_at_either_end(level):
    survey = Survey(noise=0)
    survey.point("A", 0, 0, 600, "fixed")
    survey.point("P", 0, 2000, 1000)
    survey.set_up("A", "P", ["azimuth", "height_difference", "distance"])
    survey.rows[-1]["value"] *= (RADIUS + 1500 + 400 * level) / (RADIUS + 300)
    adjustment = survey.adjust(TerrestrialModel(grid_height=300, distance_level=level))
    assert np.abs(survey.errors(adjustment)).max() < 1e-5
    with pytest.raises(InputError, match="no local grid"):
        survey.adjust(TerrestrialModel(grid_height=300), "EPSG:5255")


def test_a_constant_and_a_scale_together():
    survey = mesh(13, noise=0)
    for row in survey.rows:
        if row["type"] == "distance":
            row["value"] = row["value"] / (1 + 50e-6) + 0.03
    found = survey.adjust(TerrestrialModel(constant_unknown=True, scale_unknown=True)).parameters
    assert (found["constant"].value, found["scale"].value) == pytest.approx((-0.03, 50e-6), 1e-4)


def test_a_station_set_up_again_without_a_common_target():
    survey = mesh(9, fixed=range(9), noise=0)
    survey.point("P", 50, 60)
    survey.set_up(0, [8, "P"])
    adjustment = survey.adjust(remove_outliers=True, a_priori=True)
    assert np.abs(survey.errors(adjustment)).max() < 1e-5
    assert any("set up again" in str(note) for note in adjustment.notes)
