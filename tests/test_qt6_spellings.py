"""Qt 6 knows an enum's members only under the enum's name, and has dropped some old names.

The Qt 5 bindings accept both, so the source is read and each name is looked up in them.
"""

import ast
import importlib
import importlib.util
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.PyQt import QtCore

ROOT = Path(__file__).resolve().parents[1]
SOURCES = [ROOT / "plugin.py", *ROOT.glob("algorithms/**/*.py"), *ROOT.glob("ui/**/*.py")]
DROPPED = {
    *("exec_", "print_", "QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec"),
    *("MidButton", "setMargin", "setTabStopWidth", "toTime_t", "setCodec", "qApp"),
}


def faults(source):
    tree = ast.parse(source)
    classes = {}
    for node in ast.walk(tree):
        names = [one.name for one in node.names] if isinstance(node, ast.Import) else []
        for module in [node.module or ""] if isinstance(node, ast.ImportFrom) else names:
            if module.startswith(("PyQt5", "PyQt6", "sip")):
                yield f"{node.lineno}: import {module} through qgis.PyQt"
            elif module.startswith("qgis") and not names:
                known = importlib.import_module(module)
                classes |= {o.asname or o.name: getattr(known, o.name, None) for o in node.names}
    for node in ast.walk(tree):
        name = getattr(node, "attr", None) or getattr(node, "id", None)
        if name in DROPPED:
            yield f"{node.lineno}: Qt 6 has no {name}"
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            owner = classes.get(node.value.id)
            # QGIS itself keeps QVariant.Double and its like under Qt 6.
            if isinstance(owner, type) and node.value.id != "QVariant":
                member = getattr(owner, node.attr, None)
                if isinstance(member, int) and type(member) not in (int, bool):
                    right = f"{node.value.id}.{type(member).__name__}.{node.attr}"
                    yield f"{node.lineno}: write {right}"


def test_the_source_keeps_to_what_qt_6_accepts():
    found = [
        f"{path.relative_to(ROOT)}:{fault}"
        for path in SOURCES
        for fault in faults(path.read_text(encoding="utf-8"))
    ]
    assert len(SOURCES) > 50 and found == []


def test_no_private_module_of_processing_is_imported():
    for path in SOURCES:
        assert "processing.modeler" not in path.read_text(encoding="utf-8"), path


@pytest.mark.parametrize(("version", "family"), [(33600, "QVariant"), (33800, "QMetaType")])
def test_fields_get_the_type_that_their_qgis_does_not_deprecate(monkeypatch, version, family):
    path = ROOT / "algorithms" / "framework" / "writing" / "features.py"
    assert [one for one in SOURCES if "QgsField(" in one.read_text(encoding="utf-8")] == [path]
    name = "nirengi.algorithms.framework.writing.features"
    spec = importlib.util.spec_from_file_location(name, path)
    module = importlib.util.module_from_spec(spec)
    monkeypatch.setattr("qgis.core.Qgis", SimpleNamespace(QGIS_VERSION_INT=version))
    spec.loader.exec_module(module)
    assert {type(one) for one in module.FIELD_TYPES.values()} == {getattr(QtCore, family).Type}


@pytest.mark.parametrize(
    "source, fault",
    [
        ("from qgis.PyQt.QtCore import Qt; Qt.AlignLeft", "write Qt.AlignmentFlag.AlignLeft"),
        ("from qgis.core import QgsFeatureSink as S; S.FastInsert", "write S.Flag.FastInsert"),
        ("from PyQt5.QtCore import Qt", "through qgis.PyQt"),
        ("import sip", "through qgis.PyQt"),
        ("dialog.exec_()", "Qt 6 has no exec_"),
    ],
)
def test_an_old_spelling_is_found(source, fault):
    [found] = faults(source)
    assert fault in found
