"""The panel on a network of all kinds."""

import pytest
from desktop import run_onto_the_map, wait_until
from mixed_surveys import controlled_survey
from panels import cell, readjust, row_of, tick
from qgis_helpers import rows_of

LINES = "OUTPUT_OBSERVATIONS"


@pytest.fixture
def survey():
    return controlled_survey()


def adjust(survey, folder, algorithm="adjustnetwork", lines=LINES, **more):
    outputs = dict.fromkeys((lines, "OUTPUT_POINTS", "OUTPUT_ELLIPSES"), "TEMPORARY_OUTPUT")
    return run_onto_the_map(algorithm, outputs, **survey.write(folder), **more)


@pytest.mark.parametrize(
    ("algorithm", "lines"), [("adjustnetwork", LINES), ("densify", "OUTPUT_BASELINES")]
)
def test_rows_of_any_table_can_be_left_out(menu, survey, tmp_path, algorithm, lines):
    survey.levelling[2]["dh"] += 0.03
    adjust(survey, tmp_path, algorithm, lines, REMOVE_OUTLIERS=False)
    table = menu.dock.widgets.observations
    assert [cell(table, 0, name) for name in ("id", "status")] == ["L:3", "Outlier"]
    for name in ("L:3", "B:2"):
        tick(table, name)
    rows = rows_of(readjust(menu.dock)[lines])
    assert {row["id"] for row in rows if row["status"] == "unused"} == {"L:3", "B:2"}
    assert menu.dock.run.results["GLOBAL_TEST"] == "passed"


def test_one_button_brings_the_tables_into_balance(menu, survey, tmp_path):
    for row in survey.baselines:
        row |= {name: value / 36 for name, value in row.items() if name.startswith("c")}
    adjust(survey, tmp_path)
    [button] = menu.dock.widgets.advice
    button.click()
    wait_until(lambda: menu.dock.rerun is None)
    assert menu.dock.run.results["GLOBAL_TEST"] == "passed"


def test_the_map_and_the_table_tell_the_kinds_apart(menu, survey, tmp_path):
    survey.points[-1] |= {"role": "fixed", **survey.of("R3", "h_ortho")}
    layers = adjust(survey, tmp_path)
    labels = {rule.label() for rule in layers[LINES].renderer().rootRule().children()}
    assert {"Baseline passes", "Levelling passes", "Sight passes"} < labels
    table = menu.dock.widgets.observations
    assert cell(table, row_of(table, "L:1"), "type") == "Levelling"
    assert not any(row["weighted"] for row in rows_of(layers["OUTPUT_POINTS"]))
