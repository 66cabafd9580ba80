"""Reads and works the panel's tables and buttons."""

from desktop import wait_until
from qgis.PyQt.QtCore import Qt


def cell(table, row, name):
    model = table.model()
    return model.index(row, [field.name for field in model.fields].index(name)).data()


def row_of(table, name):
    return [cell(table, row, "id") for row in range(table.model().rowCount())].index(name)


def tick(table, name, state=Qt.CheckState.Unchecked):
    index = table.model().index(row_of(table, name), 0)
    table.model().setData(index, state, Qt.ItemDataRole.CheckStateRole)


def readjust(dock, succeeds=True):
    before = dock.run
    dock.widgets.readjust.click()
    wait_until(lambda: dock.rerun is None)
    assert (dock.run is not before) == succeeds, dock.widgets.note.text()
    return {name: dock.run.layers.first(name) for name in dock.run.layers.newest_ids()}
