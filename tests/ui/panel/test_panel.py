"""The panel's review, against a direct run of the same algorithm."""

import csv

import numpy as np
import pytest
from desktop import run_onto_the_map, wait_until
from panels import cell, readjust, row_of, tick
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis_helpers import rows_of

TEMPORARY = "TEMPORARY_OUTPUT"
LINES, POINTS, ELLIPSES = "OUTPUT_OBSERVATIONS", "OUTPUT_POINTS", "OUTPUT_ELLIPSES"
BLUNDER = 12
"""The row of the levelling example that is spoilt, counted from 1."""


@pytest.fixture
def levelling(examples, make_layer):
    with open(examples / "levelling" / "levelling.csv", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    rows[BLUNDER - 1]["dh"] = f"{float(rows[BLUNDER - 1]['dh']) + 0.04:.4f}"

    def inputs(edit=lambda rows: None):
        edit(rows)
        layer = QgsProject.instance().addMapLayer(make_layer(rows, "LineString", "EPSG:5255"))
        points = examples / "levelling" / "points.csv"
        return {"POINTS": points, "POINTS_CRS": "EPSG:5255", "LEVELLING": layer.id()}

    return inputs


def adjust(inputs, outputs=None, **more):
    outputs = outputs or dict.fromkeys((LINES, POINTS, ELLIPSES), TEMPORARY)
    return run_onto_the_map("adjustlevelling", outputs, **inputs, **more)


def column(layer, name):
    return np.array([row[name] for row in rows_of(layer)], dtype=float)


def statuses(layer):
    return {row["id"]: row["status"] for row in rows_of(layer)}


def last_command():
    if hasattr(QgsGui, "historyProviderRegistry"):
        entries = QgsGui.historyProviderRegistry().queryEntries(providerId="processing")
        return entries[-1].entry["python_command"]
    from processing.core.ProcessingLog import ProcessingLog

    return ProcessingLog.getLogEntries()[-1].text


@pytest.mark.parametrize("files", [None, "all.gpkg", "{}.gpkg", "{}.shp", "{}.geojson"])
def test_leaving_out_the_first_row_mends_the_result(menu, levelling, run, tmp_path, files):
    inputs = levelling()
    names = (LINES, POINTS, ELLIPSES)
    layers = adjust(inputs, files and {name: tmp_path / files.format(name) for name in names})
    dock, table = menu.dock, menu.dock.widgets.observations
    source = QgsProject.instance().mapLayer(inputs["LEVELLING"])
    on_the_map, given, before = set(QgsProject.instance().mapLayers()), rows_of(source), dock.run
    assert [cell(table, 0, name) for name in ("id", "status")] == [str(BLUNDER), "Outlier"]
    assert float(cell(table, 0, "blunder").split()[0]) == pytest.approx(40, abs=6)

    tick(table, str(BLUNDER))
    layers = readjust(dock)

    direct = run("adjustlevelling", inputs, EXCLUDE=str(BLUNDER), OUTPUT_POINTS=TEMPORARY)
    assert column(layers[POINTS], "h_ortho") == pytest.approx(
        column(direct[POINTS], "h_ortho"), abs=1e-9
    )
    assert statuses(layers[LINES])[str(BLUNDER)] == "unused"
    added = set(QgsProject.instance().mapLayers()) - on_the_map
    assert len(added) == (0 if files else 3) and rows_of(source) == given
    assert layers[POINTS].attributeAlias(layers[POINTS].fields().lookupField("east"))
    banner = dock.widgets.summary.banner.text()
    assert f"σ₀ = {direct['SIGMA0']:.3f}, f = 24" in banner
    assert f"Before: σ₀ = {before.results['SIGMA0']:.3f}, f = 25" in banner
    assert cell(table, 0, "status") == "Left out"

    table.selectRow(0)
    assert [one["id"] for one in layers[LINES].selectedFeatures()] == [str(BLUNDER)]
    tick(table, str(BLUNDER), Qt.CheckState.Checked)
    assert statuses(readjust(dock)[LINES])[str(BLUNDER)] == "outlier"


def test_the_history_repeats_the_run(menu, levelling):
    import processing

    adjust(levelling())
    tick(menu.dock.widgets.observations, str(BLUNDER))
    tick(menu.dock.widgets.control, "RS2")
    readjust(menu.dock)
    repeated = eval(last_command(), {"processing": processing})
    assert (repeated["SIGMA0"], repeated["DOF"]) == (menu.dock.run.results["SIGMA0"], 23)


@pytest.mark.parametrize(
    "algorithm, folder, table, crs, lines, point, lost",
    [
        ("densify", "densification", "BASELINES", "EPSG:2321", "OUTPUT_BASELINES", "9", 0),
        ("adjustgnss", "four_stations", "BASELINES", None, "OUTPUT_BASELINES", "B", 3),
        ("adjustterrestrial", "total_station", "OBSERVATIONS", "EPSG:5255", LINES, "N2", 2),
    ],
)
def test_a_control_point_is_released(
    menu, examples, algorithm, folder, table, crs, lines, point, lost
):
    inputs = {name: examples / folder / f"{name.lower()}.csv" for name in ("POINTS", table)}
    outputs = dict.fromkeys((lines, POINTS), TEMPORARY)
    run_onto_the_map(algorithm, outputs, **inputs, POINTS_CRS=crs)
    control, dof = menu.dock.widgets.control, menu.dock.run.results["DOF"]
    if algorithm == "densify":
        assert [cell(control, 0, name) for name in ("id", "status")] == ["9", "Rejected control"]
    tick(control, point)
    layers = readjust(menu.dock)
    assert menu.dock.run.results["DOF"] == dof - lost
    assert cell(control, row_of(control, point), "status") == "Released"
    assert {row["id"]: row["role"] for row in rows_of(layers[POINTS])}[point] == "new"


def test_the_selection_goes_both_ways_whatever_the_order(menu, levelling):
    layers = adjust(levelling())
    widgets, lines = menu.dock.widgets, layers[LINES]
    table = widgets.observations
    table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    assert [cell(table, row, "id") for row in (0, 33)] == ["34", "1"]
    table.selectRow(4)
    assert [one["id"] for one in lines.selectedFeatures()] == ["30"]

    lines.selectByExpression("id IN ('3', '4', '20')")
    table.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    chosen = {cell(table, index.row(), "id") for index in table.selectionModel().selectedRows()}
    assert chosen == {"3", "4", "20"} and lines.selectedFeatureCount() == 3

    layers[POINTS].selectByExpression("id = 'RS3'")
    assert widgets.tabs.currentWidget() is widgets.stations
    widgets.search.setText("rs1")
    ends = [
        {cell(table, row, "from_id"), cell(table, row, "to_id")}
        for row in range(table.model().rowCount())
    ]
    touching = [row for row in rows_of(lines) if "RS1" in (row["from_id"], row["to_id"])]
    assert all("RS1" in pair for pair in ends) and len(ends) == len(touching)


def test_the_scale_changes_the_ellipses_and_nothing_else(menu, levelling):
    layers = adjust(levelling(), ELLIPSE_SCALE=1000)
    dock, ellipses = menu.dock, layers[ELLIPSES]
    width = next(ellipses.getFeatures()).geometry().boundingBox().width()
    next(iter(layers[LINES].renderer().rootRule().children())).symbol().setColor(QColor("#123456"))
    tick(dock.widgets.observations, str(BLUNDER))
    dock.widgets.scale.activated.emit(dock.widgets.scale.findData(5000.0))
    wait_until(lambda: dock.rerun is None)
    assert next(ellipses.getFeatures()).geometry().boundingBox().width() == pytest.approx(5 * width)
    assert "5\N{NO-BREAK SPACE}000" in ellipses.renderer().legendSymbolItems()[0].label()
    assert layers[LINES].renderer().legendSymbolItems()[0].symbol().color().name() == "#123456"
    assert dock.run.results["DOF"] == 25
    assert dock.widgets.observations.ticks.unticked_ids() == [str(BLUNDER)]


def test_an_id_with_a_comma_leaves_out_that_row_alone(menu, levelling):
    def name(rows):
        for number, row in enumerate(rows, 1):
            row["id"] = {BLUNDER: "1,2", 5: 'a"; <b>'}.get(number, str(number))
            row["use"] = int(number != 7)

    adjust(levelling(name))
    table = menu.dock.widgets.observations
    for one in ("1,2", 'a"; <b>'):
        tick(table, one)
    tick(table, "7", Qt.CheckState.Checked)
    layers = readjust(menu.dock)
    unused = {name for name, status in statuses(layers[LINES]).items() if status == "unused"}
    assert unused == {"1,2", 'a"; <b>', "7"}
    assert sorted(table.ticks.unticked_ids()) == ["1,2", 'a"; <b>']


def test_a_failure_says_why_and_keeps_the_layers_and_the_ticks(menu, levelling):
    layers = adjust(levelling())
    dock, before = menu.dock, rows_of(layers[POINTS])
    ticks = dock.widgets.observations.ticks
    ticks.tick(ticks.items, False)
    readjust(dock, succeeds=False)
    assert dock.widgets.note.text().startswith("Nothing was changed. ")
    assert "Traceback" not in dock.widgets.note.text()
    assert rows_of(layers[POINTS]) == before and len(ticks.unticked_ids()) == 34
    assert dock.widgets.readjust.isEnabled()


def test_it_refuses_while_a_result_is_edited_or_an_input_is_gone(menu, levelling, tmp_path):
    inputs = levelling()
    layers = adjust(inputs, {name: tmp_path / f"{name}.gpkg" for name in (LINES, POINTS)})
    layers[POINTS].startEditing()
    readjust(menu.dock, succeeds=False)
    assert "Stop editing the layer “Adjusted points”" in menu.dock.widgets.note.text()
    layers[POINTS].rollBack()

    QgsProject.instance().removeMapLayer(layers[LINES])
    menu.dock.widgets.observations.selectRow(0)
    tick(menu.dock.widgets.observations, str(BLUNDER))
    readjust(menu.dock)
    assert menu.dock.run.results["DOF"] == 24

    QgsProject.instance().removeMapLayer(inputs["LEVELLING"])
    readjust(menu.dock, succeeds=False)
    assert "is no longer available" in menu.dock.widgets.note.text()


def test_it_warns_when_row_numbers_have_come_to_mean_other_rows(menu, levelling):
    inputs = levelling()
    adjust(inputs)
    tick(menu.dock.widgets.observations, str(BLUNDER))
    QgsProject.instance().mapLayer(inputs["LEVELLING"]).dataProvider().deleteFeatures([1])
    readjust(menu.dock)
    assert menu.dock.widgets.note.text().startswith("The input has changed.")


def test_it_opens_the_newest_report(menu, levelling, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: not opened.append(url))
    adjust(levelling(), OUTPUT_REPORT=TEMPORARY)
    tick(menu.dock.widgets.observations, str(BLUNDER))
    readjust(menu.dock)
    menu.dock.widgets.report.click()
    with open(opened[0].toLocalFile(), encoding="utf-8") as report:
        assert f"{menu.dock.run.results['SIGMA0']:.3f}" in report.read()


def test_a_script_leaves_the_panel_shut_and_a_new_project_empties_it(menu, levelling, run):
    inputs = levelling()
    run("adjustlevelling", inputs, OUTPUT_POINTS=TEMPORARY)
    assert menu.dock is None
    adjust(inputs)
    menu.dock.widgets.readjust.click()
    QgsProject.instance().clear()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert menu.dock.run is None and menu.dock.widgets.observations.model().rowCount() == 0


def test_points_lie_over_ellipses_over_lines(menu, levelling):
    layers = adjust(levelling())
    order = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    assert [one for one in order if one in layers.values()] == [
        layers[name] for name in (POINTS, ELLIPSES, LINES)
    ]


@pytest.mark.parametrize("suffix", ["shp", "geojson", "csv"])
def test_readjusting_works_where_open_files_are_locked(menu, levelling, windows, tmp_path, suffix):
    layers = adjust(levelling(), {name: tmp_path / f"{name}.{suffix}" for name in (LINES, POINTS)})
    tick(menu.dock.widgets.observations, str(BLUNDER))
    readjust(menu.dock)
    assert windows.refusals and statuses(layers[LINES])[str(BLUNDER)] == "unused"


def test_results_in_postgis_are_found_and_readjusted(menu, levelling, postgis):
    layers = adjust(levelling(), {name: postgis(name.lower()) for name in (LINES, POINTS)})
    table = menu.dock.widgets.observations
    for status in ("outlier", "unused"):
        table.selectRow(row_of(table, str(BLUNDER)))
        [selected] = layers[LINES].selectedFeatures()
        assert (selected["id"], selected["status"]) == (str(BLUNDER), status)
        tick(table, str(BLUNDER))
        readjust(menu.dock)


@pytest.mark.parametrize(
    ("typed", "found"), [("izmir", "İZMİR"), ("ISPARTA", "ısparta"), ("sirnak", "Şırnak")]
)
def test_the_search_knows_turkish_letters(menu, levelling, typed, found):
    def name_rows(rows):
        names = ["İZMİR", "ısparta", "Şırnak", *map(str, range(len(rows)))]
        for row, name in zip(rows, names):
            row["id"] = name

    adjust(levelling(name_rows))
    menu.dock.widgets.search.setText(typed)
    table = menu.dock.widgets.observations
    assert [cell(table, row, "id") for row in range(table.model().rowCount())] == [found]
