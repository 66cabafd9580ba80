"""Interpolation, its errors, and velocities that do not belong together."""

from dataclasses import replace

import numpy as np
import pytest
from moving_ground import FAULT, axes, strike_slip, table, velocity_rows
from pyproj import Transformer
from scipy.interpolate import LinearNDInterpolator

from nirengi.core.epochs.stations import read_velocity_layer
from nirengi.core.epochs.triangles import Triangles
from nirengi.core.epochs.velocities import find_velocities
from nirengi.core.geoid.places import Places
from nirengi.core.messages import Caution, InputError
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.velocities import read_velocities

EURASIA = np.array([0.0250, 0.0110])
"""Its velocity east and north at the fault, to a millimetre."""


def layer(rows=None):
    return read_velocity_layer(table("layer", rows or velocity_rows(np.random.default_rng(0))))


def at(degrees):
    return Places.on_datum("EPSG:4326", np.radians(degrees))


def found(degrees, field, own=None):
    if own is not None:
        own = read_velocities(
            table("points", [dict(zip(("vel_e", "vel_n", "vel_h"), v)) for v in own])
        )
    ids = [f"P{i}" for i in range(len(degrees))]
    return find_velocities(at(degrees), ids, np.full(len(ids), True), own, field)


def cautions(owner):
    return " ".join(str(note) for note in owner.notes if isinstance(note, Caution))


def less(rows, change, which=slice(None)):
    for row in rows[which]:
        row["vel_e"], row["vel_n"] = row["vel_e"] - change[0], row["vel_n"] - change[1]
    return rows


def test_leaving_a_station_out_is_triangulating_without_it():
    rng = np.random.default_rng(1)
    stations, values = rng.uniform(0, 1, (40, 2)), rng.normal(size=(40, 1))
    for one in range(40):
        rest, stencil = np.arange(40) != one, Triangles(stations).left_out(one)
        expected = LinearNDInterpolator(stations[rest], values[rest])(stations[one])
        assert np.isnan(expected).all() == bool(stencil.beyond[0])
        assert stencil.beyond[0] or stencil.apply(values) == pytest.approx(expected)


def test_the_real_field_has_its_known_error_and_honest_sigmas(reference):
    whole = read_velocity_layer(read_table(reference / "velocities" / "turkiye_itrf96.csv"))
    assert not cautions(whole)
    assert "1.5 mm a year" in str(found([[32.0, 40.0]], whole).notes[0])
    ratios = []
    for fold in range(5):
        out = np.arange(len(whole.ids)) % 5 == fold
        kept = {name: getattr(whole, name)[~out] for name in ("geographic", "values", "sigmas")}
        result = found(np.degrees(whole.geographic[out]), replace(whole, **kept))
        ratios += list(((result.values - whole.values[out])[:, :2] / result.sigmas[:, :2]).ravel())
    assert 0.85 < np.std(ratios) < 1.25 and np.mean(np.abs(ratios) < 1.96) > 0.9


def test_sigmas_grow_at_the_fault_and_shrink_at_a_station():
    field = layer()
    nearest = np.degrees(
        field.geographic[np.abs(np.degrees(field.geographic) - FAULT).sum(1).argmin()]
    )
    sigmas = found([FAULT, (FAULT[0], FAULT[1] + 0.8), nearest], field).sigmas[:, 0]
    assert sigmas[0] > 1.5 * sigmas[1] and sigmas[2] == pytest.approx(2e-4, rel=1e-3)


def test_extrapolation_is_named_and_has_a_limit():
    result = found([FAULT, (FAULT[0], FAULT[1] + 1.3)], layer())
    assert list(result.sources) == ["interpolated", "extrapolated"]
    assert "of P1 are extrapolated" in cautions(result)
    with pytest.raises(InputError, match="P0 lie up to .* km outside"):
        found([FAULT[::-1]], layer())


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_few_stations_in_a_line_serve_with_a_caution(count):
    rows = [
        {"lon": 31, "lat": 40 + i / 10, "vel_e": 0.01 + i / 1e3, "vel_n": 0.01}
        for i in range(count)
    ]
    result = found([(31.0, 40.05)], layer(rows + rows[:1]))
    assert result.values[0, 0] == pytest.approx(0.0105 if count > 1 else 0.01, abs=1e-6)
    assert result.sigmas[0, 0] > 3e-4 and "too few stations" in cautions(result)


def test_a_projected_layer_with_geocentric_velocities_gives_the_same():
    rows = velocity_rows(np.random.default_rng(0))
    lon, lat, east, north = (np.array([row[name] for row in rows]) for name in list(rows[0])[1:5])
    plane = Transformer.from_crs(5252, 5254, always_xy=True).transform(lon, lat)
    spatial = np.einsum("nij,ni->nj", axes(lon, lat)[:, :2], np.column_stack([east, north]))
    names = ("east", "north", "Vx", "Vy", "Vz")
    other = [dict(zip(names, row)) for row in np.column_stack([*plane, spatial])]
    field = read_velocity_layer(table("layer", other), crs="EPSG:5254")
    assert found([FAULT], field).values == pytest.approx(found([FAULT], layer()).values, abs=1e-9)


def test_a_field_that_is_fixed_to_eurasia_is_pointed_out():
    assert not cautions(layer())
    rows = less(velocity_rows(np.random.default_rng(0)), EURASIA)
    assert "relative to a plate" in cautions(layer(rows))


@pytest.mark.parametrize("which", [slice(1), slice(75), slice(1, None)])
def test_a_layer_in_two_frames_is_refused(which):
    with pytest.raises(InputError, match="relative to Eurasia"):
        layer(less(velocity_rows(np.random.default_rng(0)), EURASIA, which))


def test_points_and_a_layer_in_different_frames():
    places = FAULT + np.array([[0, 0.6], [0.4, 0.7], [0.5, -0.6], [-0.5, -0.6], [0.1, -0.5]])
    own = [*strike_slip(*places[:4].T)[:, :2], (None, None)]
    plain, rows = found(places, layer(), own), velocity_rows(np.random.default_rng(0))
    assert not cautions(plain)
    shifted = found(places, layer(less(rows, (0.0024, 0))), own)
    assert "different frames" in cautions(shifted)
    assert shifted.sigmas[4, 0] == pytest.approx(np.hypot(plain.sigmas[4, 0], 0.0024), rel=0.2)
    with pytest.raises(InputError, match="not in one frame"):
        found(places, layer(less(rows, EURASIA)), own)


def test_a_missing_vertical_velocity_is_as_uncertain_as_the_others_are_large():
    places = FAULT + np.array([[0, 0.6], [0.1, 0.5]])
    result = found(places, layer(), [(*strike_slip(*places.T)[0, :2], -0.004), (None,) * 3])
    assert (result.values[1, 2], result.sigmas[1, 2]) == pytest.approx((0, 0.004))
    assert "P1 have no vertical velocity" in cautions(result)
