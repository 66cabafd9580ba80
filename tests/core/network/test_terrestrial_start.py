"""Networks whose new points have no coordinates, against their truth; and what is refused."""

import networks
import numpy as np
import pytest
from surveys import ANGULAR, FIELDS, SPATIAL, Survey, building, corridor, mesh, scattered, traverse

from nirengi.core.messages import InputError, NetworkError
from nirengi.core.network.options.terrestrial_model import TerrestrialModel
from nirengi.core.network.terrestrial.build import terrestrial_network
from nirengi.core.quality.outliers import Status

DIRECTION, DISTANCE = ("direction",), ("distance",)


def assert_true_within_its_precision(survey, adjustment):
    sigmas = adjustment.precision.sigmas[:, adjustment.network.frame.axes]
    assert not adjustment.sigma0 > 2.5
    assert np.nanmax(np.abs(survey.errors(adjustment)) - 5 * sigmas) < 1e-6


def start_errors(survey):
    rows = networks.points(survey.point_rows()), networks.observations(survey.rows)
    network = terrestrial_network(*rows)
    truth = np.array([survey.truth[name] for name in network.stations.ids])
    return np.abs(network.approximate - truth[:, network.frame.axes])


def figure(*set_ups):
    """Error-free sights among the fixed A to D and the new P and Q."""
    survey = Survey(noise=0)
    for name, *at in (("A", 0, 0), ("B", 900, 100), ("C", 500, 800), ("D", -200, 600)):
        survey.point(name, *at, role="fixed")
    survey.point("P", 300, 250, 12)
    survey.point("Q", 620, 380, -7)
    for station, targets, kinds in set_ups:
        survey.set_up(station, targets, kinds.split())
    return survey


FIGURES = {
    "polar": [("A", "BP", "direction"), ("A", "P", "distance")],
    "polar by angle": [("A", "P", "azimuth slope_distance zenith")],
    "intersection": [("A", "BP", "direction"), ("B", "CP", "direction")],
    "side intersection": [("A", "BP", "direction"), ("P", "AC", "direction")],
    "resection": [("P", "ABC", "direction")],
    "trilateration": [("P", "ABC", "distance")],
    "free station": [("P", "AB", "direction distance")],
    "free station in space": [("P", "AB", "direction slope_distance zenith")],
    "free station with one distance": [("P", "AB", "direction"), ("P", "A", "distance")],
    "Hansen's problem": [("P", "ABQ", "direction"), ("Q", "ABP", "direction")],
    "Marek's problem": [("P", "ADQ", "direction"), ("Q", "BCP", "direction")],
    "oriented at the far end": [("P", "AQ", "direction distance"), ("Q", "PC", "direction")],
    "ray and circle": [("A", "BP", "direction"), ("P", "CD", "distance")],
    "levelled slope": [("A", "BP", "direction"), ("A", "P", "slope_distance height_difference")],
    "side told later": [("P", "AB", "distance"), ("Q", "BCP", "distance")],
}


@pytest.mark.parametrize("name", FIGURES)
def test_a_classic_figure_is_constructed_exactly(name):
    assert np.nanmax(start_errors(figure(*FIGURES[name]))) < 1e-6


def nearest_distances(seed):
    survey = Survey(seed)
    places = survey.rng.uniform(0, 2000, (20, 2))
    for index, at in enumerate(places):
        survey.point(index, *at, role="fixed" if index < 3 else None)
    for index, at in enumerate(places):
        survey.set_up(index, np.argsort(np.hypot(*(places - at).T))[1:7], DISTANCE)
    return survey


SHAPES = {
    "triangulation": lambda seed: mesh(150, DIRECTION, seed=seed),
    "angles": lambda seed: mesh(30, ("angle",), seed=seed),
    "azimuths": lambda seed: mesh(30, ("azimuth",), seed=seed),
    "small trilateration": lambda seed: mesh(13, DISTANCE, (0, 3, 11, 12), seed=seed),
    "large trilateration": lambda seed: mesh(49, DISTANCE, seed=seed),
    "irregular trilateration": nearest_distances,
    "intersections in space": lambda seed: mesh(20, ("direction", "zenith"), seed=seed),
    "traverse without orientation": lambda seed: traverse(200, side_shots=2, seed=seed),
    "traverse of angles": lambda seed: traverse(25, ("angle", "distance"), True, 2, seed=seed),
    "gyro traverse": lambda seed: traverse(25, ("azimuth", "distance"), seed=seed),
    "traverse in space": lambda seed: traverse(25, SPATIAL, True, 3, seed=seed),
    "tunnel": lambda seed: corridor(150, SPATIAL, every=75, seed=seed),
    "town": lambda seed: scattered(100, seen=9, seed=seed),
    "building": lambda seed: building(seed=seed),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_network_of_any_shape_needs_no_coordinates_for_new_points(shape):
    survey = SHAPES[shape](0)
    adjustment = survey.adjust(a_priori=True)
    assert_true_within_its_precision(survey, adjustment)
    assert not [note for note in adjustment.notes if "either side" in str(note)]


def test_a_traverse_that_is_only_sighted_from_outside_finds_its_place():
    survey = traverse(6, noise=0)
    survey.roles = {}
    for name, *at in (("A", 0, 900), ("B", 500, -800), ("C", 2000, 100), ("D", 900, 1500)):
        survey.point(name, *at, role="fixed")
    for station, back, target in zip("ABCD", "BCDA", (0, 2, 3, 5)):
        survey.set_up(station, [back, target], DIRECTION)
    assert start_errors(survey).max() < 1e-6


def test_distances_alone_cannot_tell_a_figure_from_its_mirror_image():
    with pytest.raises(NetworkError, match="in two places"):
        mesh(9, DISTANCE, fixed=()).adjust()


def test_a_side_that_nothing_confirms_is_named():
    with pytest.raises(NetworkError, match="fit 11 in two places"):
        mesh(13, DISTANCE).adjust()


def test_without_any_coordinates_the_grid_is_local():
    survey = mesh(9, SPATIAL, fixed=(), noise=0)
    adjustment = survey.adjust()
    truth = np.array([survey.truth[name] for name in adjustment.ids])
    found, expected = (at[:, 0] + 1j * at[:, 1] for at in (adjustment.positions, truth))
    turns = (found[1:] - found[0]) / (expected[1:] - expected[0])
    assert turns == pytest.approx(turns[0] / abs(turns[0]), abs=1e-8)
    assert np.ptp(adjustment.positions[:, 2] - truth[:, 2]) < 1e-6
    assert any("local grid" in str(note) for note in adjustment.notes)


def spoil(survey, station, kind, blunder):
    index = next(
        i for i, row in enumerate(survey.rows) if (row["from"], row["type"]) == (station, kind)
    )
    value = survey.rows[index]["value"] + blunder
    survey.rows[index]["value"] = value % 400 if kind in ANGULAR else value
    return index


def removed_rows(adjustment):
    kinds = adjustment.observations
    return sorted(row for one in kinds for row in one.kind.rows[one.status == Status.REMOVED])


@pytest.mark.parametrize("station", ["1", "6"])
@pytest.mark.parametrize(
    ("kind", "blunder"),
    [("direction", 1), ("direction", 100), ("direction", 200), ("distance", 1), ("distance", 300)],
)
def test_one_blunder_spoils_neither_the_start_nor_the_result(station, kind, blunder):
    survey = mesh(16, seed=2)
    row = spoil(survey, station, kind, blunder)
    assert start_errors(survey).max() < 10
    adjustment = survey.adjust(remove_outliers=True)
    assert removed_rows(adjustment) == [row]
    assert_true_within_its_precision(survey, adjustment)


def test_no_convergence_names_the_row():
    """Which stations a diverging iteration leaves moving is a matter of rounding."""
    survey = corridor(12)
    row = spoil(survey, "S5", "direction", 200)
    with pytest.raises(NetworkError, match=rf"not converge.* still move.*: “{row + 2}”\. Check"):
        survey.adjust()


def test_two_set_ups_in_one_set_are_pointed_out():
    survey = mesh(9)
    survey.set_up(4, [0, 1], DIRECTION)
    adjustment = survey.adjust()
    assert f"rows {len(survey.rows)}, so a new set" in str(adjustment.notes)
    assert np.nanmax(np.abs(survey.errors(adjustment))) < 0.02


@pytest.mark.parametrize("slip", [1000, 100_000])
def test_a_slip_in_a_control_point_is_blamed_on_it(slip):
    survey = mesh(16)
    survey.truth["3"] = survey.truth["3"] + (slip, 0, 0)
    with pytest.raises(NetworkError, match="meet at control point 3"):
        survey.adjust(remove_outliers=True)


def test_a_gross_error_that_cannot_be_located_is_not_removed_by_guess():
    survey = traverse(12, oriented=True, seed=1)
    spoil(survey, "8", "direction", 200)
    with pytest.raises(NetworkError, match="not converge.*same traverse"):
        survey.adjust(remove_outliers=True)


def test_listed_coordinates_that_are_far_off_are_derived_again():
    survey = figure()
    survey.point("C", 1500, 500, role="fixed")
    survey.set_up("P", "ABC", DISTANCE)
    places = {"P": survey.truth["P"] - (0, 600, 0)}
    listed = [{"id": name, **dict(zip(FIELDS, at.tolist()))} for name, at in places.items()]
    adjustment = survey.adjust(points=survey.point_rows() + listed)
    assert np.nanmax(np.abs(survey.errors(adjustment))) < 1e-6
    assert any("coordinates of P are up to 600.0 m off" in str(note) for note in adjustment.notes)


@pytest.mark.parametrize(
    ("set_ups", "message"),
    [
        ([("A", "BP", "direction")], "do not determine P"),
        ([("P", "AB", "direction")], "do not determine P"),
        ([("P", "AB", "distance")], "fit P in two places"),
        ([("P", "ABQ", "distance"), ("Q", "AB", "distance")], "fit P.* in two places"),
        ([("P", "ABC", "direction slope_distance")], "P have slope distances"),
    ],
)
def test_a_point_that_is_not_determined_is_named(set_ups, message):
    with pytest.raises(NetworkError, match=message):
        figure(*set_ups).adjust()


def test_approximate_coordinates_do_not_hide_an_undetermined_point():
    survey = figure(("A", "P", "distance"), ("Q", "ABC", "direction distance"))
    survey.roles["P"] = "new"
    with pytest.raises(NetworkError, match="do not determine P:"):
        survey.adjust()


def test_a_resection_on_the_danger_circle_is_refused():
    survey = Survey(noise=0)
    for name, turn in zip("ABCP", (0.3, 1.2, 2.5, 4.4)):
        survey.point(name, 500 * np.cos(turn), 500 * np.sin(turn), role=name != "P" and "fixed")
    survey.set_up("P", "ABC", DIRECTION)
    with pytest.raises(NetworkError, match=r"\bP\b"):
        survey.adjust()


def test_coincident_ends_are_named_with_their_row():
    survey = figure(("A", "BC", "direction"), ("P", "ABC", "direction distance"))
    survey.truth["C"] = survey.truth["A"]
    with pytest.raises(InputError, match="row 3: A, C are at the same place"):
        survey.adjust()


def test_a_scale_needs_two_fixed_points():
    survey = mesh(7, fixed=(0,))
    with pytest.raises(NetworkError, match="does not determine a scale"):
        survey.adjust(TerrestrialModel(scale_unknown=True))


def packed(gon):
    minutes, seconds = divmod(round(gon * 3240, 2), 60)
    return minutes // 60 + minutes % 60 / 100 + seconds / 10_000


def rewritten(survey, write):
    for row in (row for row in survey.rows if row["type"] in ANGULAR):
        row["value"] = write(row["value"])
    return survey


@pytest.mark.parametrize("make", [mesh, lambda: traverse(8, oriented=True), building])
@pytest.mark.parametrize(
    ("write", "unit", "message"),
    [
        (lambda gon: 0.9 * gon, 0, "only fits if they are degrees"),
        (packed, 0, "DDD.MMSS"),
        (packed, 1, "DDD.MMSS"),
    ],
)
def test_angles_in_another_unit_are_refused(make, write, unit, message):
    with pytest.raises(InputError, match=message):
        rewritten(make(), write).adjust(unit=unit, remove_outliers=True)


def test_gon_read_as_degrees_are_refused_even_if_none_passes_360():
    survey = mesh(9, ("angle", "distance"))
    survey.rows = [row for row in survey.rows if row["type"] != "angle" or row["value"] < 350]
    with pytest.raises(InputError, match="only fits if they are gon"):
        survey.adjust(unit=1)


def test_unchecked_degrees_read_as_gon_give_a_warning():
    survey = Survey()
    survey.point("A", 0, 0, role="fixed")
    shots = [survey.point(i, *survey.rng.uniform(-90, 90, 2)) for i in range(80)]
    survey.set_up("A", [survey.point("B", 300, 0, role="fixed"), *shots])
    assert "above 360" not in str(survey.adjust().notes)
    assert "nothing confirms" in str(rewritten(survey, lambda gon: 0.9 * gon).adjust().notes)


def test_swapped_axes_are_refused():
    survey = mesh()
    points = [row | {"east": row["north"], "north": row["east"]} for row in survey.point_rows()]
    with pytest.raises(InputError, match="east and north are swapped"):
        survey.adjust(points=points)
