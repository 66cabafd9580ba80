"""The bundled models give what their steps give by hand, and warn on NOT_PASSED."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis_helpers import Log, rows_of

from nirengi.ui.menu import models

WARNING = "The global test did not pass."
ADJUST, DENSIFY = models.MODELS


def coordinates(layer, *names):
    return {row["id"]: [row[name] for name in names] for row in rows_of(layer)}


def assert_same(first, second, *names):
    first, second = coordinates(first, *names), coordinates(second, *names)
    assert first and first == {name: pytest.approx(one, abs=1e-6) for name, one in second.items()}


@pytest.fixture
def four_stations(examples):
    return [str(examples / "four_stations" / f"{name}.csv") for name in ("points", "baselines")]


@pytest.fixture
def heights(examples):
    return {
        "POINTS": examples / "geoid" / "control.csv",
        "POINTS_CRS": "EPSG:2321",
        "BASELINES": examples / "densification" / "baselines.csv",
    }, {"GEOID_POINTS": examples / "geoid" / "points.csv", "GEOID_CRS": "EPSG:4326"}


def test_every_file_is_in_the_menu_and_is_valid(provider):
    assert sorted(path.name for path in models.FOLDER.glob("*.model3")) == sorted(models.MODELS)
    for name in models.MODELS:
        assert models.load_model(name).validate() == (True, []), "Run scripts/make_models.py."


@pytest.mark.parametrize("name", models.MODELS)
def test_every_text_of_a_model_is_translated(provider, monkeypatch, name):
    monkeypatch.setattr(models, "tr", lambda text: f"«{text}»")
    model = models.load_model(name)
    [warning] = model.childAlgorithm("warn").parameterSources()["MESSAGE"]
    texts = [model.displayName(), model.shortHelpString(), warning.staticValue()]
    for one in model.parameterDefinitions():
        texts += [one.description(), *(one.options() if one.type() == "enum" else ())]
        texts += [] if one.isDestination() else [one.help()]
    assert [text for text in texts if "«" not in text] == []


def test_import_check_adjust(run, four_stations):
    outputs = dict.fromkeys(("adjust:points", "check:loops"), "TEMPORARY_OUTPUT")
    results = run(models.load_model(ADJUST), outputs, INPUT=four_stations)
    points, baselines = four_stations
    direct = run("adjustgnss", POINTS=points, BASELINES=baselines, OUTPUT_POINTS="memory:")
    assert_same(results["adjust:points"], direct["OUTPUT_POINTS"], "x", "y", "z", "sigma_p")
    assert rows_of(results["check:loops"])


def test_from_the_menu_the_layers_get_their_labels(provider, four_stations):
    model, context = models.for_dialog(ADJUST), QgsProcessingContext()
    wanted = {
        one.name(): QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
        for one in model.destinationParameterDefinitions()
        if one.type() == "sink"
    }
    assert model.run({"INPUT": four_stations, **wanted}, context, Log())[1]
    names = {one.name for one in context.layersToLoadOnCompletion().values()}
    assert names == {"Adjusted points", "Error ellipses", "Tested baselines", "Loops"}


def warned(log):
    """QGIS 3.22 reports the warning as an error, and lists every step's inputs among the infos."""
    return WARNING in " ".join(log.warnings + log.errors)


def test_a_model_warns_on_the_global_test(run, four_stations, heights):
    run(models.load_model(ADJUST), INPUT=four_stations)
    assert "above its upper limit" in run.log.text and warned(run.log)

    run(models.load_model(DENSIFY), heights[0] | heights[1])
    assert "The global test passes" in run.log.text and not warned(run.log)


def test_a_renamed_step_still_decides_the_warning(run, four_stations, heights):
    for name, step, given, warns in (
        (ADJUST, "adjust", {"INPUT": four_stations}, True),
        (DENSIFY, "densify", heights[0] | heights[1], False),
    ):
        model = models.load_model(name)
        model.childAlgorithm(step).setDescription("Dengeleme 2")
        run(model, given)
        assert warned(run.log) == warns


def test_geoid_and_densify_through_qgis_process(run, qgis_process, heights, tmp_path):
    network, geoid = heights
    output = {"densify:points": tmp_path / "points.gpkg"}
    results = qgis_process(models.FOLDER / DENSIFY, network | geoid | output)
    model = tmp_path / "geoid.json"
    run("fitgeoid", POINTS=geoid["GEOID_POINTS"], POINTS_CRS="EPSG:4326", OUTPUT_MODEL=model)
    direct = run("densify", network, GEOID_MODEL=model, OUTPUT_POINTS="memory:")
    assert_same(results["densify:points"], direct["OUTPUT_POINTS"], "east", "north", "h_ortho")
    assert all(row["h_ortho"] for row in rows_of(results["densify:points"]))


def test_copying_to_the_toolbox_keeps_the_users_edits(provider):
    folder = models.add_to_toolbox()  # in pytest-qgis's scratch profile
    edited = models.load_model(ADJUST)
    edited.setName("Mine")
    edited.toFile(str(folder / ADJUST))
    toolbox = QgsApplication.processingRegistry().providerById("model")
    models.add_to_toolbox()
    names = {one.displayName() for one in toolbox.algorithms()}
    assert names == {"Mine", models.MODELS[DENSIFY]}


def test_the_copies_go_to_the_folder_that_processings_options_name(provider, tmp_path):
    from processing.core.ProcessingConfig import ProcessingConfig

    before = ProcessingConfig.getSetting("MODELS_FOLDER")
    ProcessingConfig.setSettingValue("MODELS_FOLDER", f"{tmp_path};{before}")
    try:
        assert models.add_to_toolbox() == tmp_path and (tmp_path / ADJUST).exists()
    finally:
        ProcessingConfig.setSettingValue("MODELS_FOLDER", before)
