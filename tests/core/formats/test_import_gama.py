"""GNU Gama's XML: axes, units, roles and default sigmas, and what is refused."""

import re

import numpy as np
import pytest
from survey_files import GAMA_PLANE, POSITIONS, gama_g3, gama_local

from nirengi.core.formats.importing import import_files
from nirengi.core.messages import Caution, InputError, LimitError
from nirengi.core.tables.files.markup import parse_xml
from nirengi.core.tables.observations import read_observations
from nirengi.core.tables.points import read_points

GON = np.pi / 200
TWO = '<point id="A" x="1" y="2" z="3" fix="xyz"/><point id="B" adj="xyz"/>'
OBSERVED = (
    '<coordinates><point id="A" x="1" y="2" adj="xy"/><cov-mat dim="2" {}</cov-mat></coordinates>'
)


@pytest.fixture
def load(tmp_path):
    def load(content, encoding="utf-8"):
        path = tmp_path / "network.xml"
        path.write_bytes(content.encode(encoding))
        return import_files([path])

    return load


def cautions(survey):
    return " ".join(str(note) for note in survey.notes if isinstance(note, Caution))


def test_observations_with_their_units_and_defaults(load):
    survey = load(GAMA_PLANE)
    found = survey.observations.columns
    assert " ".join(found["type"]) == (
        "direction direction distance slope_distance zenith direction angle azimuth "
        "height_difference"
    )
    assert found["value"] == [10.5, 100, 2000, 300.1, 99, 0, 89.5, 59, 1.25]
    expected = [0.001, 0.001, 0.009, 0.004, 0.002, 0.001, 0.0007, 0.0005, 0.006]
    np.testing.assert_allclose(found["sigma"], expected)
    assert found["set"][0] == found["set"][1] != found["set"][5]
    assert (found["back"][6], found["to"][6]) == ("B", "C")
    assert (found["hi"][3:5], found["ht"][3:5]) == ([1.5, 1.5], [1.8, 0])
    assert len(survey.levelling) == 0 and len(read_observations(survey.observations, 0)) == 9
    assert survey.points.columns["role"] == ["fixed", "datum", "new"]
    assert survey.points.columns["components"] == ["", "en", ""]


@pytest.mark.parametrize("hand", ["left-handed", "right-handed"])
@pytest.mark.parametrize("axes", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
def test_axes_and_handedness(load, axes, hand):
    east, north = 30, 40
    x, y = ({"e": east, "w": -east, "n": north, "s": -north}[letter] for letter in axes)
    value = 50 if hand == "left-handed" else 350
    body = (
        f'<point id="A" x="{x}" y="{y}" fix="xy"/><point id="B" adj="xy"/><obs from="A">'
        f'<direction to="B" val="{value}"/><azimuth to="B" val="{value}"/></obs>'
    )
    survey = load(gama_local(body, f'axes-xy="{axes}" angles="{hand}"'))
    assert read_points(survey.points).coordinates[0, :2].tolist() == [east, north]
    assert survey.observations.columns["value"] == [50, 50]
    assert "no sigma" in cautions(survey)


def test_height_differences_alone_are_levelling(load):
    body = TWO + '<height-differences><dh from="A" to="B" val="1" dist=".25"/></height-differences>'
    survey = load(gama_local(body, parameters='sigma-apr="3" sigma-act="apriori"'))
    found = survey.levelling.columns
    assert (found["dh"], found["sigma"], found["length_km"]) == ([1], [0.0015], [0.25])
    assert len(survey.observations) == 0 and "a priori" in cautions(survey)


def test_observed_coordinates_are_weighted_control(load):
    found = load(gama_local(OBSERVED.format('band="0">4 9'))).points.columns
    assert (found["role"], found["components"]) == (["fixed"], ["en"])
    assert (found["sigma_n"], found["sigma_e"]) == ([0.002], [0.003])


def test_observations_of_a_point_that_is_not_adjusted_are_kept_but_unused(load):
    body = TWO + '<obs from="A"><distance to="B" val="1"/><distance to="Q" val="1"/></obs>'
    survey = load(gama_local(body, defaults='distance-stdev="5"'))
    assert survey.observations.columns["use"] == [1, 0] and "Q" in cautions(survey)


def test_vectors_between_geocentric_points(load):
    x, y, z = POSITIONS["A"]
    vectors = '<vec from="A" to="B" dx="1" dy="2" dz="3"/>' * 2
    matrix = '<cov-mat dim="6" band="1">4 1 4 0 4 2 4 0 4 0 4</cov-mat>'
    body = f'<point id="A" x="{x}" y="{y}" z="{z}" fix="xyz"/><point id="B" adj="xyz"/>'
    survey = load(gama_local(f"{body}<vectors>{vectors}{matrix}</vectors>"))
    assert survey.baselines.columns["cxy"] == [1e-6, 0]
    assert survey.cross_covariances.columns["czx"] == [2e-6]


def in_axes(body, axes):
    return re.sub("<network[^>]*>", f'<network axes-xy="{axes}">', gama_local(body))


def test_local_vectors_become_east_north_and_up(load):
    vectors = '<vec from="A" to="B" dx="1" dy="2" dz="3"/>' * 2
    matrix = '<cov-mat dim="6" band="1">4 1 5 2 6 3 7 0 8 0 9</cov-mat>'
    survey = load(in_axes(f"{TWO}<vectors>{vectors}{matrix}</vectors>", "se"))
    first = {name: cells[0] for name, cells in survey.baselines.columns.items()}
    assert [first[name] for name in ("dx", "dy", "dz")] == [2, -1, 3]
    elements = [1e6 * first[name] for name in ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")]
    assert elements == pytest.approx([5, -1, 2, 4, 0, 6])
    assert survey.cross_covariances.columns["czy"] == [-3e-6]
    assert "Adjust a network" in cautions(survey)


def test_correlated_coordinates_become_covariances_of_the_control(load):
    found = load(in_axes(OBSERVED.format('band="1">4 1 9'), "se")).control_covariances.columns
    assert (found["first"], found["second"]) == (["A"], ["A"])
    elements = [1e6 * found[name][0] for name in ("cee", "cen", "cne", "cnn", "chh")]
    assert elements == pytest.approx([9, -1, -1, 4, 0])


def test_the_declared_encoding_is_used(load):
    content = gama_local('<point id="Říp" adj="xy"/>').replace("?>", 'encoding="ISO-8859-2"?>')
    assert load(content, "iso-8859-2").points.columns["id"] == ["Říp"]


def test_g3_roles_by_component_and_geographic_points(load):
    point = (
        "<point><id>B</id><b>39-54-36</b><l>32-51-36</l><h>1010</h><constr><u/></constr></point>"
    )
    points = read_points(load(gama_g3().replace("<point><id>B</id></point>", point)).points)
    np.testing.assert_allclose(points.coordinates[1], POSITIONS["B"], rtol=0, atol=1e-4)
    assert (points.roles[1], points.components[1].tolist()) == (1, [False, False, True])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gama_local(OBSERVED.format('band="1">4 1 0')), "line 5.*“coordinates” must have a pos"),
        (gama_local(OBSERVED.format('band="0">4')), "does not suit its dim"),
        (gama_local('<point id="A" x="1" y="2" z="3" fix="xy" adj="Z"/>'), "one role"),
        (gama_local('<point id="A" fix="xy"/>'), "has no coordinates"),
        (gama_local('<point id="A" colour="red"/>'), "attribute “colour”"),
        (gama_local('<obs from="A"><laser to="B"/></obs>'), "element “laser”"),
        (gama_local('<obs from="A"><distance to="B" val="x"/></obs>'), "A number is expected"),
        (
            gama_local(
                TWO + '<obs from="A"><distance to="B" val="1"/><direction to="B" val="1"/>'
                '<cov-mat dim="2" band="1">4 1 4</cov-mat></obs>'
            ),
            "observations of one type",
        ),
        (gama_g3().replace("<obs>", "<obs><zenith/>", 1), "line 6.*element “zenith”"),
        (GAMA_PLANE[:-60], "line 13.*cut short"),
        (GAMA_PLANE.replace("?>", '?><!DOCTYPE gama-local [<!ENTITY a "b">]>'), "line 1.*entities"),
    ],
    ids=lambda value: value if len(value) < 50 else "",
)
def test_what_cannot_be_represented_is_refused_by_name(load, content, message):
    with pytest.raises(InputError, match=f"network.xml.*{message}"):
        load(content)


def test_deep_nesting_is_refused(load):
    with pytest.raises(LimitError, match="deeper than 64"):
        load(gama_local("<obs>\n" * 100_000))


def descend(element, *tags):
    for tag in tags:
        element = element.first(tag)
    return element


def gamas_positions(result):
    """East, north and height of each point in a result file."""
    axes = result.first("network-general-parameters").attributes["axes-xy"]
    compass = {"e": [1, 0, 0], "w": [-1, 0, 0], "n": [0, 1, 0], "s": [0, -1, 0]}
    turn = np.array([compass[axes[0]], compass[axes[1]], [0, 0, 1]])
    values = {}
    for group in ("fixed", "adjusted"):
        for point in descend(result, "coordinates", group).all("point"):
            own = {child.tag.lower(): child.text.strip() for child in point.children}
            values.setdefault(own["id"], {}).update(own)
    return {name: [float(own.get(a, 0)) for a in "xyz"] @ turn for name, own in values.items()}


def weighted_squares(survey, at):
    """vᵀPv of the imported tables at given positions, with the best orientation of each set."""
    terms, sets = [], {}
    for row in rows(survey.levelling):
        terms.append((at[row["to"]][2] - at[row["from"]][2] - row["dh"]) / row["sigma"])
    for row in rows(survey.points):
        for axis, names in enumerate([("east", "sigma_e"), ("north", "sigma_n")]):
            if row.get(names[1]):
                terms.append((at[row["id"]][axis] - row[names[0]]) / row[names[1]])
    for row in rows(survey.observations):
        east, north, up = at[row["to"]] - at[row["from"]] + [0, 0, row["ht"] - row["hi"]]
        back = at[row["back"] or row["to"]] - at[row["from"]]
        computed = {
            "distance": np.hypot(east, north),
            "slope_distance": np.linalg.norm([east, north, up]),
            "zenith": np.arctan2(np.hypot(east, north), up) / GON,
            "angle": (np.arctan2(east, north) - np.arctan2(*back[:2])) / GON,
        }.get(row["type"], np.arctan2(east, north) / GON)
        if row["type"] == "direction":
            sets.setdefault(row["set"], []).append((computed - row["value"], row["sigma"]))
        else:
            terms.append(wrapped(computed - row["value"]) / row["sigma"])
    for directions in sets.values():
        offsets, sigmas = np.transpose(directions)
        offsets = wrapped(offsets - offsets[0])
        terms.extend((offsets - np.average(offsets, weights=sigmas**-2)) / sigmas)
    return np.sum(np.square(terms))


def rows(table):
    return [dict(zip(table.columns, cells)) for cells in zip(*table.columns.values())]


def wrapped(gon):
    return (gon + 200) % 400 - 200


def test_the_imported_tables_give_gamas_sum_of_squares_at_gamas_coordinates(reference):
    paths = [p for p in (reference / "gama").glob("*.gkf") if p.with_suffix(".xml").exists()]
    assert len(paths) >= 20
    found, expected = {}, {}
    for path in paths:
        result = parse_xml(path.name, path.with_suffix(".xml").read_bytes())
        summary = result.first("network-processing-summary")
        squares = float(descend(summary, "project-equations", "sum-of-squares").text)
        expected[path.name] = (
            squares / float(descend(summary, "standard-deviation", "apriori").text) ** 2
        )
        found[path.name] = weighted_squares(import_files([path]), gamas_positions(result))
    assert found == pytest.approx(expected, rel=1e-3)
