"""Imports flow one way: algorithms → ui → core."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


def imported_tops(path):
    """The first part of every import; for a relative one, the top folder that it leads to."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            yield (*base, *(node.module or node.names[0].name).split("."))[0]


@pytest.mark.parametrize(
    "folder, forbidden",
    [
        ("core", {"ui", "algorithms", "plugin", "qgis", "processing", "osgeo", "PyQt5", "PyQt6"}),
        ("ui", {"algorithms", "plugin"}),
        ("algorithms", {"plugin"}),
    ],
)
def test_nothing_is_imported_against_the_flow(folder, forbidden):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    assert [str(path) for path in paths if forbidden & set(imported_tops(path))] == []
