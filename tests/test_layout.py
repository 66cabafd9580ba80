"""The floors of docs/architecture.md: a package imports only from those below it."""

import ast
import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

FLOORS = {
    ".": ["core", "ui", "algorithms", "plugin", "__init__"],
    "core": [
        "arrays messages",
        "progress distributions enlargement",
        "linalg geodesy",
        "records",
        "datum_shift network",
        "tables",
        "formats",
        "engine",
        "quality",
        "adjustment",
        "checks geoid transformation design deliverables",
        "epochs",
        "densification deformation",
        "api",
    ],
    "algorithms": ["framework", "parameters", "inputs", "outputs"],
    "ui": [
        "parameter_names",
        "translation icons examples",
        "styles",
        "words",
        "layers",
        "report layout",
        "panel",
        "menu",
    ],
}
RELEASED_PATHS = {
    "adjustment.densification": ["densify"],
    "adjustment.placement": ["place"],
    "adjustment.tables": ["point_columns"],
    "formats.files": ["read_table"],
    "formats.tables": ["read_baselines", "read_points"],
}
ALIASES = {("core", *path.split(".")) for path in RELEASED_PATHS}


def name_of(path):
    return path.relative_to(ROOT).with_suffix("").parts


def imports_of(path):
    """Every import as a tuple of names, those inside functions too. Ours count from the root."""
    package = name_of(path)[:-1]
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (tuple(alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            module = node.module.split(".") if node.module else ()
            yield from ((*base, *module, alias.name) for alias in node.names)


SOURCES = [
    ROOT / "plugin.py",
    *(path for top in ("core", "ui", "algorithms") for path in (ROOT / top).rglob("*.py")),
]
IMPORTS = {name_of(path): set(imports_of(path)) for path in SOURCES if name_of(path) not in ALIASES}


def floors_of(folder):
    return {name: floor for floor, names in enumerate(FLOORS[folder]) for name in names.split()}


@pytest.mark.parametrize("folder", FLOORS)
def test_a_package_imports_only_from_lower_floors(folder):
    floors, prefix = floors_of(folder), Path(folder).parts
    depth = len(prefix)
    upwards = [
        (module, target)
        for module, targets in IMPORTS.items()
        for target in targets
        if module[:depth] == target[:depth] == prefix
        and module[depth] in floors
        and module[depth] != target[depth]
        and (prefix or target[0] in floors)
        and floors.get(target[depth], len(floors)) >= floors[module[depth]]
    ]
    assert upwards == []


@pytest.mark.parametrize("folder", ["core", "ui"])
def test_every_package_has_a_floor(folder):
    present = {module[1] for module in IMPORTS if module[0] == folder} - {"__init__"}
    assert present == set(floors_of(folder))


def test_the_guide_names_every_package_of_the_core():
    guide = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    assert [name for name in floors_of("core") if not re.search(rf"`{name}[/.]", guide)] == []


def test_the_core_imports_neither_qgis_nor_qt():
    tops = {one[0] for module, found in IMPORTS.items() if module[0] == "core" for one in found}
    assert not tops & {"qgis", "processing", "osgeo", "PyQt5", "PyQt6"}


def test_no_modules_import_each_other():
    waiting = {
        module: {name for one in targets for name in (one, one[:-1]) if name in IMPORTS}
        for module, targets in IMPORTS.items()
    }
    while ready := [module for module, needs in waiting.items() if not needs & waiting.keys()]:
        for module in ready:
            del waiting[module]
    assert list(waiting) == []


def test_the_engine_knows_no_measurement_by_name():
    used = {one for module, found in IMPORTS.items() if module[1:2] == ("engine",) for one in found}
    assert {one[3] for one in used if one[1:3] == ("network", "kinds")} == {"base", "position"}


def test_algorithms_holds_the_provider_and_one_file_for_each_algorithm(provider):
    files = {path.stem for path in (ROOT / "algorithms").glob("*.py")} - {"__init__", "provider"}
    loaded = [type(one).__module__.rpartition(".")[2] for one in provider.algorithms()]
    assert sorted(files) == sorted(loaded)


def test_the_tests_mirror_the_packages():
    folders = {path.parent.relative_to(ROOT / "tests") for path in ROOT.glob("tests/**/test_*.py")}
    assert [folder for folder in folders if not (ROOT / folder / "__init__.py").is_file()] == []


@pytest.mark.parametrize("path", RELEASED_PATHS)
def test_a_released_path_gives_what_the_api_does_and_nothing_of_ours_uses_it(path):
    alias, api = (importlib.import_module(f"nirengi.core.{name}") for name in (path, "api"))
    assert all(getattr(alias, name) is getattr(api, name) for name in RELEASED_PATHS[path])
    parts = ("core", *path.split("."))
    assert not any(one[:3] == parts for found in IMPORTS.values() for one in found)
