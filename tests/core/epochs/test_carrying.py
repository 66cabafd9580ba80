"""Networks across a fault, judged by their coordinates of 2005.0."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from moving_ground import (
    across_the_fault,
    axes,
    observe,
    rough_ground,
    strike_slip,
    table,
    velocity_rows,
)

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.adjustment.reporting.derived import derived_columns
from nirengi.core.adjustment.reporting.placement import place
from nirengi.core.adjustment.verdict.judgement import judge
from nirengi.core.densification.procedure import DensifySettings, densify
from nirengi.core.engine.datum import DatumKind
from nirengi.core.epochs.procedure import adjust_in_time
from nirengi.core.epochs.settings import Epochs
from nirengi.core.epochs.stations import read_velocity_layer
from nirengi.core.messages import InputError
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.quality.settings import Settings
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.dates import read_dates
from nirengi.core.tables.points import read_points
from nirengi.core.tables.velocities import point_velocities

HINT = "TUREF coordinates are those of 2005.0, and"


def adjusted(survey, rows, field=None, /, how="gnss", crs="EPSG:5250", timed=True, **more):
    listed, lines = table("points", rows), table("baselines", survey.baselines)
    points, baselines = read_points(listed, crs=crs), read_baselines(lines)
    epochs = Epochs(2005.0, None, read_dates(lines), point_velocities(points.ids, listed), field)
    epochs = replace(epochs, **more) if timed else None
    if how.startswith("densify"):
        settings = DensifySettings(datum_parameters=how == "densify")
        return densify(points, baselines, settings, epochs=epochs).final
    settings = Settings(datum=DatumKind.PARTIAL_TRACE if how == "free" else DatumKind.ROLES)
    return adjust_in_time(
        gnss_network(points, baselines), epochs, lambda network, _: adjust_gnss(network, settings)
    )


def layer(rng, **more):
    return read_velocity_layer(table("velocities", velocity_rows(rng, **more)))


def scores(survey, result):
    """The new points' horizontal errors, and the same over their sigmas."""
    new = [name not in {f"P{i}" for i in survey.control} for name in result.ids]
    errors = survey.errors(result.ids, result.positions)[new, :2]
    return errors, errors / result.precision.sigmas[new, :2]


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def said(result):
    return " ".join(map(str, result.notes))


@pytest.mark.parametrize("how", ["gnss", "densify", "free"])
@pytest.mark.parametrize("geocentric", [False, True])
def test_true_velocities_give_the_true_coordinates_from_any_dates(how, geocentric):
    def rising(lon, lat):
        return strike_slip(lon, lat) + np.outer(lon - 31, [0, 0, 0.01])

    rng = np.random.default_rng(1)
    survey = across_the_fault(rng, field=rising, dates=(1998.2, 2016.4, 2025.5), sigma=0.0)
    result = adjusted(survey, survey.points(range(20), geocentric), how=how)
    assert np.abs(survey.errors(result.ids, result.positions)).max() < 2e-5


def test_without_epochs_the_same_network_is_decimetres_off_and_the_cause_is_hinted_at():
    survey = across_the_fault(np.random.default_rng(1))
    for how in ("gnss", "densify"):
        result = adjusted(survey, survey.points(range(20)), how=how, timed=False)
        assert np.abs(scores(survey, result)[0]).max() > 0.05 and HINT in said(result)
    assert HINT in said(adjusted(survey, survey.points(), crs=None, timed=False))
    assert HINT not in said(adjusted(survey, survey.points(), crs="EPSG:7789", timed=False))


def test_control_that_fits_or_is_grossly_wrong_brings_no_hint():
    survey = across_the_fault(np.random.default_rng(1), dates=(2005.0,))
    rows = survey.points()
    assert HINT not in said(adjusted(survey, rows, timed=False))
    rows[0]["x"] += 40.0
    assert HINT not in said(adjusted(survey, rows, timed=False))


def test_a_blunder_or_a_wrong_height_brings_no_hint():
    survey = across_the_fault(np.random.default_rng(1), dates=(2005.0,))
    rows = survey.points()
    rows[0] |= dict(zip("xyz", survey.xyz[0] + 0.2 * axes(survey.lon, survey.lat)[0, 2]))
    result = adjusted(survey, rows, timed=False)
    assert result.control_test.rounds[0].failed and HINT not in said(result)
    survey.baselines[0]["dy"] += 0.08
    result = adjusted(survey, survey.points(), timed=False)
    assert result.control_test.rounds[0].failed and HINT not in said(result)


def test_a_saved_transformation_owns_up_to_the_strain():
    survey = across_the_fault(np.random.default_rng(1))
    moves = 20.5 * (survey.velocities - np.median(survey.velocities, axis=0))
    largest = f"by up to {1e3 * np.linalg.norm(moves, axis=1).max():.0f} mm more"
    assert largest in said(adjusted(survey, survey.points(range(20)), how="densify"))


@pytest.mark.parametrize(
    ("how", "own", "more"),
    [
        ("gnss", (), {}),
        ("gnss", range(5), {}),
        ("gnss", (), {"stated": 0.0003}),
        ("gnss", (), {"dates": (2018.5, 2025.5)}),
        ("free", (), {}),
        ("densify", (), {}),
    ],
)
def test_interpolated_velocities_give_2005_within_the_sigmas(how, own, more):
    ratios = []
    for seed in range(8):
        rng = np.random.default_rng(seed)
        survey = across_the_fault(rng, **more)
        result = adjusted(survey, survey.points(own), layer(rng), how)
        ratios.append(scores(survey, result)[1])
    assert 0.5 < rms(ratios) < 1.25 and np.mean(np.abs(ratios) < 3) > 0.97


@pytest.mark.parametrize("how", ["gnss", "densify"])
def test_the_control_keeps_its_coordinates_and_a_point_beside_it_follows(how):
    rng = np.random.default_rng(3)
    first = across_the_fault(rng)
    lon, lat = np.r_[first.lon, first.lon[:5] + 1e-4], np.r_[first.lat, first.lat[:5] + 1e-4]
    survey = observe(rng, lon, lat, strike_slip(lon, lat), range(5), sigma=0.001)
    result = adjusted(survey, survey.points(), layer(rng, count=60), how)
    order = np.argsort([int(name[1:]) for name in result.ids])
    errors = survey.errors(result.ids, result.positions)[order]
    sigmas = result.precision.sigmas[order]
    assert np.abs(errors[:5]).max() < 1e-5 and not sigmas[:5].any()
    assert np.abs(errors[20:]).max() < 0.004 and sigmas[20:].max() < 0.004
    assert sigmas[5:20, 0].min() > 0.01
    assert result.relative.ellipses.major[result.relative.lengths < 50].max() < 0.004
    assert judge(result).headline.template.startswith("The adjustment passes")


def test_the_distance_of_any_two_stations_has_an_honest_sigma():
    ratios = []
    for rng in map(np.random.default_rng, range(6)):
        ground = rough_ground(rng)
        survey = across_the_fault(rng, field=ground)
        result = adjusted(survey, survey.points(), layer(rng, field=ground))
        lines = derived_columns(result, place(result.solution), list(combinations(result.ids, 2)))
        first, second = np.triu_indices(len(result.ids), 1)
        errors = survey.errors(result.ids, result.positions)
        along = result.solution.state.between(first, second)[:, :2] / lines["distance"][:, None]
        wrong = ((errors[second] - errors[first])[:, :2] * along).sum(axis=1)
        ratios += list(
            wrong[lines["sigma_dist"] > 0] / lines["sigma_dist"][lines["sigma_dist"] > 0]
        )
    assert 0.7 < rms(ratios) < 1.3


def test_an_error_that_a_small_network_shares_stays_out_of_its_sigmas():
    rng = np.random.default_rng(4)
    survey = across_the_fault(rng, size=0.003, sigma=0.001)
    result = adjusted(survey, survey.points(), layer(rng))
    assert result.carried.velocities.sigmas[:, 0].min() * 20.5 > 0.015
    assert result.precision.sigmas.max() < 0.008 and rms(scores(survey, result)[1]) < 1.2


def test_stated_sigmas_of_velocities_enter_times_the_years():
    survey = across_the_fault(np.random.default_rng(5))
    rows = survey.points(range(20))
    before = adjusted(survey, rows).precision.sigmas
    rows[10]["sigma_ve"] = 0.002
    after = adjusted(survey, rows).precision.sigmas
    before[10, 0] = np.hypot(before[10, 0], 0.002 * 20.5)
    assert after == pytest.approx(before, abs=1e-6)


def test_a_wrong_control_point_is_still_found():
    rng = np.random.default_rng(6)
    survey = across_the_fault(rng)
    rows = survey.points()
    rows[2]["y"] += 0.5
    result = adjusted(survey, rows, layer(rng), "densify without parameters")
    assert {result.ids[one.station] for one in result.control_test.rejections} == {"P2"}
    assert "An earthquake is no velocity" in said(result)


def test_scattered_control_keeps_its_coordinates_and_its_scatter():
    rng = np.random.default_rng(7)
    survey = across_the_fault(rng)
    survey = replace(survey, control=np.arange(12))
    rows = survey.points()
    for row in rows:
        row |= {axis: row[axis] + rng.normal(0, 0.15) for axis in "xyz"}
    result = adjusted(survey, rows, layer(rng), "densify")
    assert result.positions[:12] == pytest.approx(
        np.array([[row[axis] for axis in "xyz"] for row in rows]), abs=1e-5
    )
    assert result.precision.sigmas[:12] == pytest.approx(0.15, rel=0.5)
    assert np.isfinite(result.relative.sigmas).all()


def test_new_points_are_interpolated_from_the_control_where_there_is_no_layer():
    def turning(lon, lat):
        return np.column_stack([0.02 + 0.01 * (lat - 40), 0.01 + 0.004 * (lon - 31), 0 * lon])

    survey = across_the_fault(np.random.default_rng(8), size=0.1, field=turning, sigma=0.0)
    result = adjusted(survey, survey.points(range(5)))
    assert np.abs(scores(survey, result)[0]).max() < 2e-4
    assert set(result.carried.velocities.sources) == {"given", "interpolated"}


def test_what_is_missing_is_asked_for():
    survey = across_the_fault(np.random.default_rng(9))
    rows = survey.points(range(20))
    with pytest.raises(InputError, match="needs velocities"):
        adjusted(survey, survey.points())
    with pytest.raises(InputError, match="REFERENCE_EPOCH"):
        adjusted(survey, rows, crs="EPSG:7789", reference=None)
    assert adjusted(survey, rows, reference=None).carried.reference_epoch == 2005.0
    assert "only if the control was moved" in said(adjusted(survey, rows, reference=2020.0))
    expected, survey.baselines[3]["date"] = adjusted(survey, rows).positions, None
    with pytest.raises(InputError, match="row 5: the measurement has no date"):
        adjusted(survey, rows)
    assert adjusted(survey, rows, survey=2025.5).positions == pytest.approx(expected, abs=1e-7)
