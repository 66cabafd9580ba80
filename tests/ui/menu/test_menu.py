"""The menu, the examples, and unloading."""

import pytest
from desktop import Desktop, run_onto_the_map
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDockWidget, QMenu, QToolBar

from nirengi.ui.examples import EXAMPLES
from nirengi.ui.menu.example_layers import load_example, make_room
from nirengi.ui.menu.menu import NirengiMenu
from nirengi.ui.panel import runs


def entries(menu):
    for action in menu.actions():
        yield from entries(action.menu()) if action.menu() else [action]


@pytest.fixture
def opened(menu, monkeypatch):
    calls = []
    monkeypatch.setattr(type(menu.dialogs), "open", lambda _self, *given: calls.append(given))
    return calls


@pytest.fixture
def real_dialogs(qgis_iface, monkeypatch):
    monkeypatch.setattr(utils, "active_plugins", ["processing"])
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)


def test_every_algorithm_is_in_the_menu_once(menu, provider):
    texts = [action.text() for action in entries(menu.menu)]
    listed = {one.name(): texts.count(f"{one.displayName()}…") for one in provider.algorithms()}
    assert listed == {name: int(name != "loadexample") for name in listed}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.folder)
def test_an_example_from_the_menu_gives_what_its_files_give(menu, opened, run, example):
    next(one for one in entries(menu.menu) if one.text() == f"{example.title}…").trigger()
    [(algorithm, parameters)] = opened
    assert algorithm == f"nirengi:{example.algorithm}"
    assert set(parameters.values()) == set(QgsProject.instance().mapLayers())
    from_files = run(example.algorithm, example.paths, POINTS_CRS=example.crs)
    assert from_files and run(example.algorithm, parameters) == pytest.approx(from_files)


def test_every_entry_opens_a_real_dialog(menu, real_dialogs):
    for action in entries(menu.menu):
        if action.text().endswith("…"):
            action.trigger()
            [dialog] = menu.dialogs.opened
            assert dialog.isVisible() and dialog.algorithm().displayName()
            menu.dialogs.close()


def test_an_examples_dialog_is_filled_in(menu, real_dialogs):
    menu.open_example(EXAMPLES[0])
    given = menu.dialogs.opened[0].createProcessingParameters()
    layers = [QgsProject.instance().mapLayer(given[name]) for name in ("POINTS", "BASELINES")]
    assert [layer.featureCount() for layer in layers] == [15, 40]


def test_the_map_shows_all_of_an_examples_results(menu):
    desktop = Desktop()
    inputs = load_example(EXAMPLES[0], desktop)
    [arrows] = run_onto_the_map("densify", {"OUTPUT_CONTROL": "memory:"}, **inputs).values()
    root = QgsProject.instance().layerTreeRoot()
    root.findGroups()[0].addLayer(arrows)  # as QGIS's window does
    make_room(inputs.values(), desktop)
    assert desktop.canvas.extent().contains(arrows.extent())
    assert not any(root.findLayer(one).isVisible() for one in inputs.values())


def test_unloading_leaves_nothing_behind(provider, examples):
    desktop = Desktop()

    def contents():
        kinds = (QMenu, QToolBar, QDockWidget)
        widgets = [len(desktop.window.findChildren(kind)) for kind in kinds]
        items = len(desktop.canvas.scene().items())
        return widgets, items, len(desktop.window.menuBar().actions()), len(runs.listeners)

    before = contents()
    menu = NirengiMenu(desktop, provider)
    tables = {
        name.upper(): examples / "four_stations" / f"{name}.csv" for name in ("points", "baselines")
    }
    [lines] = run_onto_the_map("adjustgnss", {"OUTPUT_BASELINES": "memory:"}, **tables).values()
    menu.dock.widgets.observations.selectRow(0)
    assert all(now != then for now, then in zip(contents(), before))
    menu.remove()
    assert contents() == before
    lines.selectAll()  # no slot of the deleted panel is left to fail
    QgsProject.instance().clear()
