"""What a `Hand` does in QGIS's window. It runs there, so it returns plain values."""

from qgis.core import QgsProject


def deliver_trimble(hand, source, project):
    hand.choose("Job panel")
    hand.drop(source)
    for station in ("BEEC", "MYRT"):
        hand.tick(hand.panel.control, station)
    while hand.panel.advice:
        hand.click(hand.panel.advice[0])
    hand.click(hand.panel.deliver)
    delivered = hand.run_dialog()
    assert QgsProject.instance().write(project)
    return {
        "actions": hand.actions,
        "delivered": delivered,
        "results": hand.menu.dock.run.results,
        "runs": hand.runs(),
        "complaints": hand.complaints(),
    }


def readjust_trimble(hand, project):
    assert hand.iface.addProject(project)
    hand.settle()
    runs = hand.runs()
    hand.click(hand.panel.readjust)
    same = hand.menu.dock.run.results
    hand.turn_to(hand.panel.stations)
    hand.tick(hand.panel.control, "WNGA")
    hand.click(hand.panel.readjust)
    assert len(hand.runs()) == len(runs) + 2
    dialog = hand.menu.dialogs.open("nirengi:checkbaselines")
    return {
        "runs": runs,
        "same": same,
        "more": hand.menu.dock.run.results,
        "offered": dialog.mainWidget().wrappers["SURVEY"].parameterValue(),
        "lost": [
            layer.name()
            for layer in QgsProject.instance().mapLayers().values()
            if not layer.isValid() or not layer.featureCount()
        ],
        "plans": len(QgsProject.instance().layoutManager().layouts()),
        "complaints": hand.complaints(),
    }


def hold_on_ed50(hand, source, control):
    hand.choose("Job panel")
    hand.drop(source)
    hand.choose_crs(hand.panel.stations.crs, "EPSG:2321")
    hand.paste(control.replace("507963.0004", "507000"))
    hand.type_in(hand.panel.control, "4", "first", "507963,0004")
    hand.click(hand.panel.readjust)
    while hand.panel.advice:
        hand.click(hand.panel.advice[0])
    return {
        "crs": QgsProject.instance().crs().authid(),
        "test": hand.menu.dock.run.results["GLOBAL_TEST"],
        "complaints": hand.complaints(),
    }
