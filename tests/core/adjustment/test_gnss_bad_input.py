"""Every fault in the input of a GNSS adjustment is named."""

import numpy as np
import pytest
from gnss_cases import ED50_TM33, adjusted, national
from networks import gnss, points, table
from pyproj import Transformer

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.adjustment.verdict.judgement import judge
from nirengi.core.densification.procedure import densify
from nirengi.core.messages import CancelledError, Caution, InputError, NetworkError
from nirengi.core.network.choices import Choices
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.records.table import Table
from nirengi.core.tables.baselines import read_baselines


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"cxy": 1.0}, "row 4.*not positive definite"),
        ({"from": "P7", "to": "P7"}, "row 4.*P7.*itself"),
        ({"dy": "about 12"}, "row 4.*dy.*about 12"),
        ({"dz": float("nan")}, "row 4.*dz"),
        ({"dx": None}, "row 4.*dx"),
    ],
)
def test_a_bad_baseline_is_named_by_its_row(change, message):
    net = gnss()
    rows = net.baseline_rows()
    rows[2] |= change
    with pytest.raises(InputError, match=f"lines.*{message}"):
        adjusted(net, baselines=read_baselines(table(rows, "lines")))


def test_a_missing_field_and_an_empty_layer_are_named():
    rows = [{k: v for k, v in row.items() if k != "dz"} for row in gnss().baseline_rows()]
    with pytest.raises(InputError, match="lines.*dz"):
        read_baselines(table(rows, "lines"))
    with pytest.raises(InputError, match="lines.*(empty|no rows)"):
        read_baselines(Table("lines", {key: [] for key in ("from", "to", "dx", "dy", "dz")}, []))


def test_one_id_with_two_positions_is_refused():
    net = gnss()
    first, second = net.point_rows((0, 1))
    with pytest.raises(InputError, match="P0"):
        adjusted(net, [first, second | {"id": "P0"}])


@pytest.mark.parametrize("listed", [False, True])
def test_an_island_without_control_is_named_by_its_stations(listed):
    net = gnss()
    island = net.baseline_rows()[0] | {"id": "x", "from": "U", "to": "V"}
    rows = net.point_rows() + [net.point_rows()[0] | {"id": "U", "role": "new"}] * listed
    with pytest.raises(NetworkError, match="Stations U, V form an island"):
        adjusted(net, rows, read_baselines(table([*net.baseline_rows(), island])))


def test_a_listed_point_without_observations_is_reported_and_passed_over():
    net = gnss()
    lone = net.point_rows((1,))[0] | {"id": "LONE"}
    result = adjusted(net, [*net.point_rows(), lone])
    assert result.sigma0 == pytest.approx(adjusted(net).sigma0)
    assert "reaches LONE" in " ".join(map(str, judge(result).findings))


def test_control_without_coordinates_and_unknown_ids_are_refused():
    net = gnss()
    with pytest.raises(InputError, match="Control points P4 have no coordinates"):
        gnss_network(net.points(), net.baselines(), choices=Choices(fixed=["P4"]))
    with pytest.raises(InputError, match="no stations called Q"):
        gnss_network(net.points(), net.baselines(), choices=Choices(fixed=["Q"]))


def test_baselines_alone_are_tested_with_a_warning_about_their_place():
    net = gnss()
    result = adjust_gnss(gnss_network(None, net.baselines()))
    assert result.sigma0 == pytest.approx(adjusted(net).sigma0, rel=1e-6)
    assert any(isinstance(note, Caution) and "No station" in str(note) for note in result.notes)


def reprojected(case, crs):
    rows, move = case.rows(), Transformer.from_crs(ED50_TM33, crs, always_xy=True)
    return [r | dict(zip(("east", "north"), move.transform(r["east"], r["north"]))) for r in rows]


@pytest.mark.parametrize(
    ("true_crs", "stated_crs", "cause"),
    [
        (ED50_TM33, "EPSG:2320", "zone is probably wrong.*33°"),
        (ED50_TM33, "EPSG:2323", "zone is probably wrong.*33°"),
        ("EPSG:2322", ED50_TM33, "zone is probably wrong.*36°"),
        ("EPSG:23036", ED50_TM33, "UTM coordinates.*33°"),
        (ED50_TM33, "EPSG:23036", "Gauss-Krüger coordinates.*33°"),
        (ED50_TM33, "EPSG:23035", "Gauss-Krüger coordinates.*33°"),
        ("EPSG:2208", "EPSG:2207", "zone is probably wrong.*33°|prefix"),
        (ED50_TM33, "EPSG:4230", "CRS"),
        (ED50_TM33, "EPSG:3857", "may not be in that CRS"),
        (ED50_TM33, "EPSG:3035", "may not be in that CRS"),
    ],
)
def test_a_wrong_zone_or_crs_is_named_before_the_parameters_can_hide_it(
    true_crs, stated_crs, cause
):
    case = national()
    with pytest.raises(InputError, match=cause):
        densify(points(reprojected(case, true_crs), stated_crs), case.net.baselines())


@pytest.mark.parametrize("count", [2, 3, 6])
@pytest.mark.parametrize("crs", [ED50_TM33, "EPSG:2208"])
def test_swapped_easting_and_northing_are_named(count, crs):
    case = national(control=count)
    rows = [row | {"east": row["north"], "north": row["east"]} for row in reprojected(case, crs)]
    with pytest.raises(InputError, match="east and north are not swapped"):
        adjusted(case.net, rows, crs=crs)


def test_swapped_latitude_and_longitude_are_named():
    case = national()
    rows = [
        {"id": r["id"], "lat": r["east"], "lon": r["north"], "h_ell": r["h_ell"], "role": "fixed"}
        for r in reprojected(case, "EPSG:4230")
    ]
    with pytest.raises(InputError, match="latitude and longitude change places"):
        adjusted(case.net, rows, crs="EPSG:4230")


@pytest.mark.parametrize("error", [(1000.0, 0, 0), (0, 2500.0, 0), (0, 0, 900.0)])
@pytest.mark.parametrize("count", [5, 6])
def test_one_mistyped_control_point_is_rejected_and_the_rest_are_unharmed(error, count):
    case = national(control=count)
    bad = case.control[1]
    result = densify(case.points({bad: np.array(error)}), case.net.baselines())
    lost = result.rejected_heights if error[2] else result.rejected
    assert [result.final.ids[one] for one in lost] == [f"P{bad}"]
    assert len(result.rejected + result.rejected_heights) == 1
    assert result.final.sigma0 < 1.3


def test_control_that_is_far_astray_is_named():
    case = national()
    far = case.points({case.control[1]: np.array([0, 100_000.0, 0])})
    with pytest.raises(InputError, match=f"points P{case.control[1]} up to 1000.. m"):
        adjust_gnss(gnss_network(far, case.net.baselines()), datum_parameters=True)
    result = densify(far, case.net.baselines())
    assert [result.final.ids[one] for one in result.rejected] == [f"P{case.control[1]}"]
    rows = case.rows()
    rows[0]["id"], rows[1]["id"] = rows[1]["id"], rows[0]["id"]
    with pytest.raises(InputError, match=f"points {rows[0]['id']}, {rows[1]['id']} up to"):
        adjusted(case.net, rows, parameters=True, crs=ED50_TM33)


@pytest.mark.parametrize("row", range(0, 30, 3))
def test_a_baseline_entered_backwards_is_removed_and_the_control_is_not_blamed(row):
    case = national(control=4)
    case.net.vectors[row] *= -1
    result = densify(case.points(), case.net.baselines())
    assert {one.item for one in result.free.removals} == {row}
    assert not result.rejected and result.final.sigma0 < 1.3
    assert "miss the baselines" not in " ".join(map(str, judge(result.final).findings))


def test_swapped_axes_that_lie_in_the_crs_are_found_from_the_baselines():
    net = gnss(lon=9.2, lat=5.4)
    to_grid = Transformer.from_crs(4978, 32632, always_xy=True)
    rows = [
        {"id": f"P{i}", **dict(zip(("north", "east", "h_ell"), to_grid.transform(*net.truth[i])))}
        | {"role": "fixed"}
        for i in range(4)
    ]
    with pytest.raises(InputError, match="easting and northing change places"):
        adjusted(net, rows, crs="EPSG:32632")


def test_feet_are_told_from_metres():
    net = gnss(lon=8.0, lat=5.4)
    to_grid = Transformer.from_crs(4978, 32632, always_xy=True)
    listed = np.column_stack(to_grid.transform(*net.truth[:4].T)) / (0.3048, 0.3048, 1)
    rows = [
        {"id": f"P{i}", **dict(zip(("east", "north", "h_ell"), position)), "role": "fixed"}
        for i, position in enumerate(listed.tolist())
    ]
    with pytest.raises(InputError, match="in feet"):
        adjusted(net, rows, crs="EPSG:32632")


def test_one_point_with_swapped_coordinates_is_named():
    case = national()
    rows = case.rows()
    rows[1] |= {"east": rows[1]["north"], "north": rows[1]["east"]}
    with pytest.raises(InputError, match="row 3.*east and north are not swapped"):
        densify(points(rows, ED50_TM33), case.net.baselines())


def test_a_run_can_be_cancelled_at_every_stage():
    case, shares = national(), []
    densify(case.points(), case.net.baselines(), progress=shares.append)
    assert shares == sorted(shares) and shares[-1] > 0.9
    for limit in (0.1, 0.4, 0.6, 0.75, 0.9):
        with pytest.raises(CancelledError):
            densify(case.points(), case.net.baselines(), progress=lambda s, at=limit: s >= at)
