"""What a dialog opens with."""

import pytest
from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer

from nirengi.ui.menu.suggestions import suggest

pytestmark = pytest.mark.usefixtures("menu")


def add(path, group=None):
    layer = QgsVectorLayer(str(path), "layer", "ogr")
    QgsProject.instance().addMapLayer(layer, group is None)
    if group is not None:
        group.addLayer(layer)
    return layer


@pytest.fixture
def dialog(menu, qgis_iface, monkeypatch):
    monkeypatch.setattr(utils, "active_plugins", ["processing"])
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    return menu.dialogs.open


def test_each_box_gets_the_layer_that_has_its_fields(dialog, examples):
    names = "BASELINES", "POINTS"
    layers = {one: add(examples / "four_stations" / f"{one.lower()}.csv").id() for one in names}
    add(examples / "levelling" / "levelling.csv")
    boxes = dialog("nirengi:adjustgnss").mainWidget().wrappers
    assert {name: boxes[name].parameterValue() for name in names} == layers


def test_the_tables_of_two_jobs_are_not_mixed(provider, examples):
    root, jobs = QgsProject.instance().layerTreeRoot(), []
    for folder in ("four_stations", "densification"):
        group = root.addGroup(folder)
        jobs.append(
            {n: add(examples / folder / f"{n}.csv", group) for n in ("points", "baselines")}
        )
    for job in jobs:
        found = suggest(provider.algorithm("densify"), job["points"])
        assert found == {name.upper(): layer.id() for name, layer in job.items()}


def test_a_comparison_is_offered_only_a_table_of_several_campaigns(provider, examples):
    compare = provider.algorithm("compareepochs")
    assert suggest(compare, add(examples / "levelling" / "levelling.csv")) == {}
    layers = {n.upper(): add(examples / "dam" / f"{n}.csv") for n in ("points", "observations")}
    found = suggest(compare, layers["POINTS"])
    assert {name: found[name] for name in layers} == {n: one.id() for n, one in layers.items()}


def test_a_survey_is_offered_only_where_it_has_the_measurements(provider, run, examples, tmp_path):
    survey = tmp_path / "job.gpkg"
    run("import", INPUT=[str(examples / "four_stations")], OUTPUT_SURVEY=survey)
    layer = add(f"{survey}|layername=points")
    assert suggest(provider.algorithm("adjustgnss"), layer) == {"SURVEY": str(survey)}
    assert suggest(provider.algorithm("adjustlevelling"), layer) == {}


@pytest.mark.parametrize("name", ["densify", "adjustnetwork"])
def test_the_advanced_parameters_are_in_groups_and_the_crs_is_in_front(dialog, name):
    opened = dialog(f"nirengi:{name}")
    boxes = opened.mainWidget().wrappers

    def group_of(parameter):
        widget = boxes[parameter].wrappedWidget()
        return next((t for t, box in opened.sections.items() if box.isAncestorOf(widget)), None)

    definitions = opened.algorithm().parameterDefinitions()
    advanced = [one.name() for one in definitions if one.flags() & one.Flag.FlagAdvanced]
    assert {
        one: group_of(one) for one in advanced if group_of(one) in (None, "Other settings")
    } == {}
    assert "OUTPUT_CRS" not in advanced and group_of("OUTPUT_CRS") is None


def test_the_import_opens_with_files_that_are_no_layers(dialog, examples):
    files = [str(examples / "field" / one) for one in ("traverse.gsi", "traverse_control.csv")]
    boxes = dialog("nirengi:import", {"INPUT": files}).mainWidget().wrappers
    assert boxes["INPUT"].parameterValue() == files
