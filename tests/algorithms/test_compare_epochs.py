"""compareepochs as users run it, on campaigns whose movements are known."""

import json
from pathlib import Path

import numpy as np
import pytest
from mixed_surveys import write_rows
from monitored_site import together, visit
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of

MOVES = {"2": (0.03, -0.02, -0.04), "C": (-0.02, 0.035, 0.03)}
LAYERS = [f"OUTPUT_{name}" for name in ("POINTS", "DISPLACEMENTS", "ELLIPSES", "HEIGHTS")]


@pytest.fixture
def compare(run, tmp_path):
    def compare(survey, **more):
        outputs = {name: tmp_path / f"{name}.gpkg" for name in LAYERS}
        outputs |= {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_JSON": tmp_path / "r.json"}
        given = survey if isinstance(survey, dict) else survey.write(tmp_path / "in")
        return run("compareepochs", {"ALPHA": 0.001} | given | outputs | more)

    return compare


def two(first, second=None, moves=MOVES, **options):
    return together({"2020": visit(first, 1), "2022": visit(second or first, 2, moves, **options)})


def latest(results):
    return {row["id"]: row for row in rows_of(results["OUTPUT_DISPLACEMENTS"]) if row["latest"]}


def dam(examples):
    folder = examples / "dam"
    tables = {"POINTS": folder / "points.csv", "OBSERVATIONS": folder / "observations.csv"}
    return tables | {"POINTS_CRS": "EPSG:5255"}


@pytest.mark.parametrize(
    ("first", "second", "axes"),
    [
        ("space", "space", "enh"),
        ("plane", "plane", "en"),
        ("directions", "plane", "en"),
        ("levelling", "levelling", "h"),
        ("gnss", "gnss", "enh"),
        ("plane levelling", "plane levelling", "enh"),
        ("gnss space levelling", "gnss space levelling", "enh"),
        ("plane", "gnss", "en"),
        ("gnss levelling", "gnss", "enh"),
    ],
)
def test_any_kind_of_network_gives_the_true_movements(compare, first, second, axes):
    results = compare(two(first, second))
    assert (results["MOVED"], results["STABLE_REFERENCE"]) == ("C,2", "A,B,D,E")
    for name, row in latest(results).items():
        for axis, true in zip("enh", MOVES.get(name, (0, 0, 0))):
            if axis in axes:
                assert abs(row[f"d_{axis}"] - true) < 3.6 * row[f"sigma_{axis}"] < 0.04, name
            else:
                assert row[f"d_{axis}"] is None


def test_gnss_against_zenith_angles_needs_the_geoid(compare, tmp_path):
    whole = two("space", "gnss")
    assert compare(whole)["NOT_RELIABLE"] == 1
    results = compare(whole, GEOID_GRID=whole.write_geoid(tmp_path / "geoid.tif"))
    assert (results["MOVED"], results["NOT_RELIABLE"]) == ("C,2", 0)
    assert latest(results)["2"]["d_h"] == pytest.approx(-0.04, abs=0.012)


def test_the_dam(compare, run, examples):
    results = compare(dam(examples), ALPHA=0.05, STRAIN_POINTS="K3 K4 K5 B2 B3 B4")
    moving = {"P5", *(f"K{n}" for n in range(2, 7)), *(f"B{n}" for n in range(1, 6))}
    assert set(results["MOVED"].split(",")) == moving
    assert results["STABLE_REFERENCE"] == "P1,P2,P3,P4,P6"
    assert "left out: S1 (6.71 m)" in run.log.text
    assert "not used" not in run.log.text
    points = {row["id"]: row for row in rows_of(results["OUTPUT_POINTS"])}
    crest = points["K4"]
    assert (crest["vel_n"], crest["vel_h"]) == pytest.approx((-0.003, -0.004), abs=0.0007)
    assert (crest["trend"], points["P5"]["trend"]) == ("steady", "unsteady")
    assert [points[one]["status"] for one in ("S1", "P1", "T2")] == ["reused_id", "stable", "still"]
    report = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert report.index("11 of 21 points moved from 2021 to 2024 (α = 0.05)") < report.index(
        "<table"
    )
    assert "Slope distance P4 → K3" in report
    # The crest gains 4.5 mm on the berm, which is 62 m away.
    strain = json.loads(Path(results["OUTPUT_JSON"]).read_bytes())["intervals"][-1]["strain"]
    assert strain["values"]["e_nn"] == pytest.approx(-0.0042 / 62, abs=3 * strain["sigmas"]["e_nn"])


def test_arrows_end_in_the_middle_of_their_ellipses(compare, map_to_png, tmp_path):
    results = compare(two("space"), ELLIPSE_SCALE=1000)
    arrows, ellipses = (
        {one["id"]: one.geometry() for one in open_layer(results[name]).getFeatures()}
        for name in LAYERS[1:3]
    )
    start, tip = arrows["2"].asPolyline()
    assert (tip.x() - start.x(), tip.y() - start.y()) == pytest.approx((30, -20), abs=4)
    assert ellipses["2"].centroid().asPoint().distance(tip) < 0.01
    image = map_to_png([results[name] for name in LAYERS], tmp_path / "map.png", (500, 400))
    assert "#d55e00" in {image.pixelColor(x, y).name() for x in range(500) for y in range(400)}


def test_two_surveys_give_what_one_table_gives(compare, run, tmp_path):
    whole, given = two("gnss space"), {}
    expected = latest(compare(whole))
    for name, suffix in (("2020", ""), ("2022", "_2")):
        (folder := tmp_path / name).mkdir()
        for table in ("baselines", "observations"):
            rows = [row for row in getattr(whole, table) if row["epoch"] == name]
            write_rows(folder / f"{table}.csv", rows)
        path = tmp_path / f"{name}.gpkg"
        given["SURVEY" + suffix] = run("import", INPUT=folder, OUTPUT_SURVEY=path)["OUTPUT_SURVEY"]
    points = {"POINTS": tmp_path / "in" / "points.csv", "POINTS_CRS": whole.crs}
    for name, row in latest(compare(given | points)).items():
        for field in ("d_e", "d_n", "d_h", "sigma_h", "mdd"):
            assert row[field] == pytest.approx(expected[name][field], abs=1e-6)


def test_dates_order_the_campaigns_and_can_name_them(compare):
    whole = together({"late": visit("levelling", 2, MOVES), "early": visit("levelling", 1)})
    for row in whole.levelling:
        row["date"] = "21.03.2020" if row["epoch"] == "early" else "19.10.2022"
    row = latest(compare(whole))["2"]
    assert (row["since"], row["d_h"]) == ("early", pytest.approx(-0.04, abs=0.003))
    for one in whole.levelling:
        del one["epoch"]
    with pytest.raises(QgsProcessingException, match="write epoch=date"):
        compare(whole)
    assert latest(compare(whole, FIELDS="epoch=date"))["2"]["d_h"] == pytest.approx(row["d_h"])


def test_the_reference_needs_no_coordinates(compare):
    whole = two("levelling")
    whole.points = [{"id": row["id"], "role": row["role"]} for row in whole.points]
    assert compare(whole, POINTS_CRS=None)["MOVED"] == "C,2"
    whole = two("plane")
    whole.points = []
    results = compare(whole, POINTS_CRS=None, DATUM_POINTS="A B C D E")
    assert results["STABLE_REFERENCE"] == "A,B,D,E"
    assert latest(results)["2"]["d_length"] == pytest.approx(np.hypot(0.03, 0.02), abs=0.004)


def test_without_a_reference_the_answer_is_called_less_certain(compare, run):
    assert compare(two("space"), RELEASE="A B C D E")["MOVED"] == "C,2"
    assert any("less certain" in line for line in run.log.warnings)


def test_metres_of_subsidence_are_movement_but_one_point_alone_is_in_doubt(compare, run):
    bowl = {name: (0, 0, -1.2 - 0.1 * int(name)) for name in "1234"}
    assert compare(two("levelling", moves=bowl))["MOVED"] == "1,2,3,4"
    alone = two("levelling", moves={"2": bowl["2"]})
    assert compare(alone)["MOVED"] == ""
    assert "but some points lie too far off" in run.log.warnings[0]
    assert compare(alone, LARGEST_MOVEMENT=2)["MOVED"] == "2"


def test_a_slip_in_a_campaigns_name_is_pointed_out(compare, run):
    whole = two("levelling")
    whole.levelling[2]["epoch"] = "2021"
    compare(whole)
    assert "Campaign 2021: It has few measurements" in run.log.text


def test_a_change_of_scale_is_not_passed_off_as_movement(compare, run):
    assert compare(two("plane", moves={}, scale=30e-6))["NOT_RELIABLE"] == 1
    (warning,) = (line for line in run.log.warnings if "ppm off" in line)
    assert float(warning.split(" ppm")[0].split()[-1]) == pytest.approx(30, abs=3)


def test_a_blunder_is_removed_or_else_spoils_the_verdict(compare):
    whole = two("plane", moves={})
    whole.observations[-1]["value (gon/m)"] += 0.05
    assert compare(whole)["MOVED"] == ""
    assert compare(whole, REMOVE_OUTLIERS=False)["NOT_RELIABLE"] == 1
    last = len(whole.observations)
    for excluded in (str(last), f"2022/{last}"):
        assert compare(whole, REMOVE_OUTLIERS=False, EXCLUDE=excluded)["NOT_RELIABLE"] == 0
    with pytest.raises(QgsProcessingException, match="0 campaigns have a measurement"):
        compare(whole, EXCLUDE=f"2020/{last}")


def test_a_point_that_nothing_checks_is_pointed_out(compare, run):
    whole = two("plane")
    whole.observations = [
        row for row in whole.observations if row["to"] != "2" or row["from"] == "A"
    ]
    assert compare(whole)["MOVED"] == "C,2"
    assert any("Nothing checks" in line and "2" in line for line in run.log.warnings)


def test_a_network_without_a_shape_of_its_own_holds_the_reference(compare, run):
    """Intersection from pillars that do not see each other."""
    visits = {"1": visit("directions", 1), "2": visit("directions", 2, {"2": MOVES["2"]})}
    whole, sights = together(visits, rough=0), {"A": "E2", "B": "C2", "D": "C2"}
    whole.observations = [r for r in whole.observations if r["to"] in sights.get(r["from"], "")]
    row = latest(compare(whole))["2"]
    assert (row["d_e"], row["d_n"]) == pytest.approx(MOVES["2"][:2], abs=3.5 * row["sigma_e"])
    assert any("could not be tested" in line for line in run.log.warnings)


def test_an_error_names_its_campaign_or_its_row(compare):
    whole = two("levelling")
    whole.levelling.append({"epoch": "2022", "from": "X", "to": "Y", "dh": 1, "length_km": 1})
    with pytest.raises(QgsProcessingException, match="Campaign 2022: .*X, Y"):
        compare(whole)
    whole.levelling[-1]["dh"] = "one"
    with pytest.raises(QgsProcessingException, match=f"row {len(whole.levelling) + 1}"):
        compare(whole)


def test_names_stay_text_in_the_report(compare):
    whole = together({"<b>a": visit("levelling", 1), "{b}": visit("levelling", 2, MOVES)})
    report = Path(compare(whole)["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert "from &lt;b&gt;a to {b}" in report
    assert "<b>a" not in report


@pytest.mark.parametrize("kinds", ["space", "gnss", "levelling"])
def test_analysenetwork_predicts_the_detectable_movement(compare, run, tmp_path, kinds):
    plan = together({"plan": visit(kinds)}).write(tmp_path / "plan")
    analysed = run(
        "analysenetwork",
        plan,
        ALPHA=0.001,
        OUTPUT_POINTS="memory:",
        OUTPUT_REPORT=tmp_path / "a.html",
    )
    predicted = {row["id"]: row["mdd"] for row in rows_of(analysed["OUTPUT_POINTS"])}
    assert analysed["MAX_DETECTABLE"] == max(predicted.values())
    assert "Detectable movement" in (tmp_path / "a.html").read_text(encoding="utf-8")
    results = compare(two(kinds, moves={}))
    found = {name: row["mdd"] / results["SIGMA0"] for name, row in latest(results).items()}
    assert found == pytest.approx(predicted, rel=0.01)


def test_the_import_keeps_campaigns_apart_even_where_they_read_the_same(compare, run, tmp_path):
    whole = together({"2020": visit("levelling gnss", 1), "2022": visit("levelling gnss", 1)})
    given = whole.write(tmp_path / "in")
    survey = run(
        "import", INPUT=tmp_path / "in", POINTS_CRS=whole.crs, OUTPUT_SURVEY=tmp_path / "s.gpkg"
    )
    expected = compare(given)["DOF"]
    results = compare({"SURVEY": survey["OUTPUT_SURVEY"]})
    assert (results["DOF"], results["MOVED"]) == (expected, "")


def test_the_loaded_example_gives_what_its_files_give(compare, run, examples):
    loaded = run("loadexample", EXAMPLE=6, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:")
    results = compare({name: loaded[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS")})
    assert results["SIGMA0"] == pytest.approx(compare(dam(examples))["SIGMA0"], abs=1e-6)
    assert "vel_h" in rows_of(results["OUTPUT_POINTS"])[0]
