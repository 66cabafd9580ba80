import networks
import numpy as np
import pytest
import surveys
from networks import GON
from pyproj import Geod, Transformer
from surveys import ORIGIN, POLAR, SPATIAL, Survey
from traverses import along, check, ring, spoil

from nirengi.core.checks.terrestrial.blame import Fault
from nirengi.core.checks.terrestrial.settings import TraverseTolerances
from nirengi.core.network.options.terrestrial_model import TerrestrialModel

ANGLES = ("angle", "distance")


def walks(checks):
    return [[checks.stations[at] for at in route.stations] for route in checks.traverses.routes]


def misclosures(checks, index=0):
    return [part.misclosures[index, 0] for part in checks.traverses.parts]


def suspects(checks):
    return [checks.records.ids[row] for row in checks.suspect_rows()]


def straight(**options):
    """Four legs of 200 m due east."""
    survey = Survey(noise=0, **options)
    names = [survey.point(i, 200 * i, 0, i, "fixed" if i in (0, 4) else None) for i in range(5)]
    back, fore = survey.point("B", 0, -500, 0, "fixed"), survey.point("F", 800, 700, 0, "fixed")
    along(survey, [back, *names, fore], ("direction", "distance", "height_difference"))
    survey.rows = [r for r in survey.rows if r["to"] not in "BF" or r["type"] == "direction"]
    return survey


def test_misclosures_and_tolerances_are_those_worked_by_hand():
    survey = straight()
    survey.truth["4"] += (-0.04, 0.03, 0.02)
    survey.truth["F"] += (-0.04, 0.03, 0.02)
    found = check(survey).traverses
    # The computed end lies 40 mm beyond the known one, 30 mm to its right and 20 mm below.
    assert [p.misclosures[0, 0] for p in found.parts] == pytest.approx(
        [0, 0.04, 0.03, -0.02], abs=1e-7
    )
    assert found.ratios == pytest.approx([800 / 0.05], rel=1e-5)
    expected = [0.015 * GON * 5**0.5, 0.13, 0.05 + 0.15 * 0.8**0.5, 0.05 + 0.04 * 0.8**0.5]
    assert [part.tolerances[0] for part in found.parts] == pytest.approx(expected)
    assert not found.beyond_tolerance[0]
    assert check(survey, traverses=TraverseTolerances(ratio=20_000)).traverses.beyond_tolerance[0]


def test_the_sheet_shares_out_the_misclosures_and_ends_on_the_known_point():
    survey = straight()
    spoil(survey, 0, 1, "direction", 0.005)
    checks = check(survey)
    sheets = checks.traverses.sheets
    assert sheets.angles / GON == pytest.approx([300.005, 200, 200, 200, 100])
    assert sheets.angle_corrections / GON == pytest.approx([-0.001] * 5)
    assert sheets.bearings[:4] / GON == pytest.approx([100.004, 100.003, 100.002, 100.001])
    assert misclosures(checks)[2] == pytest.approx(200 * 0.010 * GON, rel=1e-3)
    end = sheets.positions[-1]
    assert (end.imag, end.real, sheets.heights[-1]) == pytest.approx(survey.truth["4"], abs=1e-7)


@pytest.mark.parametrize("kinds", [POLAR, ANGLES, SPATIAL])
@pytest.mark.parametrize("kind", ["oriented", "half_oriented", "unoriented"])
def test_a_traverse_without_errors_gives_the_truth(kinds, kind):
    survey = surveys.traverse(9, kinds, kind != "unoriented", side_shots=2, noise=0)
    if kind == "half_oriented":
        del survey.roles["far0"]
    checks = check(survey)
    routes, sheets = checks.traverses.routes, checks.traverses.sheets
    assert [route.kind for route in routes if len(route.stations) > 2] == [kind]
    assert sorted(walks(checks)[0]) == list("012345678") and checks.failures == 0
    truth = np.array([survey.truth[checks.stations[at]] for at in sheets.stations])
    assert np.abs(sheets.positions - truth[:, 1] - 1j * truth[:, 0]).max() < 1e-6
    present = [kind == "oriented", True, kind != "unoriented", kinds is SPATIAL]
    assert np.isfinite(misclosures(checks)).tolist() == present
    assert checks.plane == pytest.approx(
        np.array([survey.truth[s][:2] for s in checks.stations]), abs=1e-4
    )


@pytest.mark.parametrize("kinds", [POLAR, ANGLES, SPATIAL])
@pytest.mark.parametrize("fixed", [(), (3,), (3, 4)])
def test_a_loop_closes_with_or_without_coordinates_and_names_its_wrong_angle(kinds, fixed):
    survey = ring(7, kinds, fixed)
    checks = check(survey)
    assert len(set(walks(checks)[0])) == 7 and checks.failures == 0
    spoil(survey, 1, 2, kinds[0], 0.1)
    checks = check(survey)
    assert abs(misclosures(checks)[0]) / GON == pytest.approx(0.1, abs=0.01)
    assert checks.suspect_places() == ["1"]


@pytest.mark.parametrize("kinds", [POLAR, ANGLES])
@pytest.mark.parametrize("amount", [0.3, -1, 10, 100, -150, 200])
def test_the_station_of_a_wrong_angle_is_named_however_large_it_is(kinds, amount):
    for station in (1, 4, 8):
        survey = surveys.traverse(10, kinds, oriented=True, seed=station)
        (wrong,) = spoil(survey, station, station + 1, kinds[0], amount)
        checks = check(survey)
        assert checks.suspect_places() == [str(station)] and wrong in suspects(checks)
        assert abs(checks.causes()[0].blunder) / GON == pytest.approx(abs(amount), abs=0.02)


def test_a_distance_is_named_by_its_reciprocal_and_the_traverse_together():
    survey = surveys.traverse(10, oriented=True)
    wrong = spoil(survey, 5, 4, "distance", 0.5)
    checks = check(survey)
    assert suspects(checks) == wrong
    assert checks.causes()[0].blunder == pytest.approx(0.5, abs=0.01)


def test_a_leg_that_is_wrong_both_ways_is_named_by_its_bearing():
    survey = ring(7)
    wrong = spoil(survey, 2, 3, "distance", 1) + spoil(survey, 3, 2, "distance", 1)
    assert suspects(check(survey)) == wrong


def test_parallel_legs_are_named_together():
    survey = straight()
    spoil(survey, 1, 2, "distance", 1), spoil(survey, 2, 1, "distance", 1)
    assert sorted(check(survey).suspect_places()) == ["0 → 1", "1 → 2", "2 → 3", "3 → 4"]


def test_a_wrong_instrument_height_is_told_from_a_wrong_target_height():
    survey = ring(7, SPATIAL, noise=0)
    for row in survey.rows:
        row["hi"] += 0.1 * (row["from"] == "4")
    for kind in SPATIAL:
        spoil(survey, 1, 2, kind, 0.5, "ht")
    checks = check(survey)
    found = [(one.fault, checks.place_of(one), round(one.blunder, 1)) for one in checks.causes()]
    assert (Fault.HEIGHT, "1 → 2", -0.5) in found
    survey = ring(7, SPATIAL, noise=0)
    for row in survey.rows:
        row["hi"] += 0.1 * (row["from"] == "4")
    (cause,) = check(survey).causes()
    assert (cause.fault, cause.blunder) == (Fault.INSTRUMENT_HEIGHT, pytest.approx(0.1))


def test_a_known_point_that_moved_sideways_blames_no_measurement():
    survey = straight()
    survey.truth["4"] += (0, 1, 0)
    survey.truth["F"] += (0, 1, 0)
    checks = check(survey)
    assert checks.traverses.beyond_tolerance.tolist() == [True] and not suspects(checks)


def test_two_traverses_between_the_same_points_are_closed_apart():
    checks = check(ring(8, fixed=(0, 4)))
    assert sorted(walks(checks)) == [list("01234"), list("07654")]


def test_every_leg_of_a_mesh_is_on_a_traverse_and_its_blunder_is_named():
    survey = surveys.mesh(30)
    checks = check(survey)
    assert checks.failures == 0 and set(checks.statuses) == {"ok"}
    row = next(row for row in survey.rows if row["from"] == "14")
    wrong = spoil(survey, 14, row["to"], "direction", 0.05)
    assert suspects(check(survey)) == wrong


def test_azimuths_orient_a_traverse():
    survey = surveys.traverse(6, noise=0)
    survey.measure(0, 1, "azimuth"), survey.measure(4, 5, "azimuth")
    spoil(survey, 4, 5, "azimuth", 0.004)
    assert misclosures(check(survey))[0] / GON == pytest.approx(-0.004)


def test_angles_round_the_horizon_and_between_known_points_are_closed():
    survey = Survey(noise=0)
    survey.point("S", 0, 0, role="fixed"), survey.point("P", -300, -50)
    survey.point("A", 0, 500, role="fixed"), survey.point("B", 400, -100, role="fixed")
    for back, fore in ("AB", "BP", "PA"):
        survey.measure("S", fore, "angle", back=back)
    wrong = spoil(survey, "S", "B", "angle", 0.05)
    checks = check(survey)
    assert checks.angles.sizes / GON == pytest.approx([0.05, 0.05])
    assert suspects(checks) == wrong


def test_a_point_shot_from_two_stations_closes_a_triangle():
    survey = surveys.traverse(5, oriented=True)
    survey.point("D", *(survey.truth["2"] - ORIGIN + (30, 90, 0)))
    survey.set_up(2, ["1", "D"], set="b"), survey.set_up(3, ["2", "D"], set="b")
    assert check(survey).failures == 0
    wrong = spoil(survey, 3, "D", "distance", 0.4)
    assert suspects(check(survey)) == wrong


def test_free_stations_check_one_another_through_their_marks():
    survey = surveys.corridor(8, SPATIAL, every=100)
    checks = check(survey)
    assert len(checks.mark_spans) == len(checks.mark_rises) > 50 and checks.failures == 0
    assert not any("No traverse" in str(note) for note in checks.notes)
    wrong = spoil(survey, "S3", "R4", "slope_distance", 0.2)
    assert suspects(check(survey)) == wrong


@pytest.mark.parametrize("shape", ["mesh", "corridor"])
def test_a_misnamed_target_is_named_as_one_sight(shape):
    if shape == "mesh":
        survey, (station, seen, named) = surveys.mesh(25, SPATIAL), ("12", "13", "0")
    else:
        survey, (station, seen, named) = surveys.corridor(8, SPATIAL), ("S3", "L6", "L2")
    for row in survey.rows:
        if (row["from"], row["to"]) == (station, seen):
            row["to"] = named
    assert check(survey).suspect_places()[:1] == [f"{station} → {named}"]


@pytest.mark.parametrize(
    ("constant", "scale", "words"),
    [(0.034, 1, "prism constant, wrong by about +0.034 m"), (0, 1.0002, "about +200 ppm")],
)
def test_an_error_of_all_distances_is_named_and_blames_no_row(constant, scale, words):
    survey = surveys.mesh(9, fixed=(0, 1, 2, 6, 8), noise=0)
    for row in survey.rows:
        if row["type"] == "distance":
            row["value"] = scale * row["value"] + constant
    checks = check(survey)
    assert words in str(checks.notes[0]) and not suspects(checks)


def test_degrees_read_as_gon_are_named_and_blame_no_row():
    survey = surveys.traverse(7, oriented=True)
    for row in survey.rows:
        row["value"] *= 0.9 if row["type"] == "direction" else 1
    checks = check(survey)
    assert "ANGLE_UNIT" in str(checks.notes[0]) and not suspects(checks)
    assert check(survey, unit=1).failures == 0


def test_a_hanging_traverse_is_said_to_be_unchecked():
    survey = surveys.traverse(5)
    del survey.roles["4"]
    checks = check(survey)
    assert not len(checks.traverses)
    assert "No traverse closes through the stations 1, 2, 3, 4." in str(checks.notes[0])


def test_the_sigmas_of_the_misclosures_match_their_scatter():
    scaled = []
    for seed in range(100):
        survey = surveys.traverse(8, ("direction", "distance", "height_difference"), True, noise=0)
        rng = np.random.default_rng(seed)
        for row in survey.rows:
            row["sigma"] *= 20
            row["value"] += rng.normal(0, row["sigma"])
        scaled.append([part.statistics[0] for part in check(survey).traverses.parts])
    assert np.sqrt(np.mean(np.square(scaled), axis=0)) == pytest.approx([1] * 4, abs=0.2)


def as_measured(row, at):
    """Between geocentric places, far from the central meridian of EPSG:5255."""
    to_degrees = Transformer.from_crs(5255, 5252, always_xy=True)
    ends = [
        (*to_degrees.transform(*at[name][:2]), at[name][2]) for name in (row["from"], row["to"])
    ]
    if row["type"] == "direction":
        return Geod(ellps="GRS80").inv(*ends[0][:2], *ends[1][:2])[0] / 0.9
    start, end = (
        np.array(
            Transformer.from_crs(4979, 4978, always_xy=True).transform(lon, lat, h + row[lift])
        )
        for (lon, lat, h), lift in zip(ends, ("hi", "ht"))
    )
    east, north, up = networks.horizon(start) @ (end - start)
    if row["type"] == "zenith":
        return np.arctan2(np.hypot(east, north), up) / GON
    return np.linalg.norm(end - start)


@pytest.fixture(scope="module")
def in_the_field():
    survey = Survey(noise=0, value=as_measured)
    for i in range(7):
        role = "fixed" if i in (0, 1, 5, 6) else None
        survey.point(i, 120_000 + 500 * (i % 2), 900 * i, 40 * i * (i % 3), role)
    return along(survey, list("0123456"), SPATIAL)


def test_values_as_measured_close_once_they_are_reduced(in_the_field):
    checks = check(in_the_field, "EPSG:5255", model=TerrestrialModel(reduce=True, refraction=0))
    angular, *linear = misclosures(checks)
    assert abs(angular) < 1e-5 * GON and np.abs(linear).max() < 0.0015
    assert checks.heights.sizes.max() < 0.001


def test_curvature_is_seen_in_the_reciprocal_sights_and_a_missing_reduction_is_named(in_the_field):
    checks = check(in_the_field, "EPSG:5255")
    notes = " ".join(map(str, checks.notes))
    assert not checks.heights.failures
    assert "show the Earth's curvature" in notes and "no reduction is on" in notes


def test_a_mountain_traverse_closes_in_a_grid_at_sea_level():
    def value(row, at):
        """Horizontal distances at the station's height."""
        raised = 1 + at[row["from"]][2] / 6_371_000 * (row["type"] == "distance")
        return surveys.plane_value(row, at) * raised

    survey = Survey(noise=0, value=value)
    names = [survey.point(i, 400 * i, 90 * (i % 2), 150 * i, "fixed") for i in range(5)]
    along(survey, names, ("direction", "distance", "height_difference"))
    del survey.roles["2"]
    assert check(survey).traverses.along.sizes.max() > 0.1
    checks = check(survey, model=TerrestrialModel(grid_height=0, distance_level=0))
    assert max(checks.traverses.along.sizes.max(), checks.distances.sizes.max()) < 1e-5


def test_new_points_listed_at_the_origin_are_drawn_where_they_are():
    survey = surveys.traverse(5, noise=0)
    points = survey.point_rows() + [{"id": name, "east": 0, "north": 0} for name in "123"]
    checks = check(survey, points=points)
    assert checks.plane[checks.stations.index("2")] == pytest.approx(
        survey.truth["2"][:2], abs=1e-4
    )
