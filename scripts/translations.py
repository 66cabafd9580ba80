#!/usr/bin/env python3
"""Brings i18n/*.ts up to date with the source, and compiles them.

Run it, translate what it lists (Qt Linguist opens the file), and run it again. Qt's own extractor
is not used: it knows neither our errors and messages, nor that all text has one context.
"""

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CATALOGUES = ROOT / "i18n"
CONTEXT = "Nirengi"
MARKERS = {"tr", "translatable", "Message", "Caution"}
"""With the family of NirengiError, the calls whose first argument is a text to translate."""


def source_trees():
    folders = (sorted((ROOT / name).rglob("*.py")) for name in ("algorithms", "ui", "core"))
    paths = [ROOT / "plugin.py", *(path for folder in folders for path in folder)]
    return {path.relative_to(ROOT).as_posix(): ast.parse(path.read_bytes()) for path in paths}


def marked_arguments():
    """The file and the first argument of every marking call."""
    nodes = [(file, node) for file, tree in source_trees().items() for node in ast.walk(tree)]
    classes = [node for _, node in nodes if isinstance(node, ast.ClassDef)]
    markers, found = set(), MARKERS | {"NirengiError"}
    while found - markers:
        markers |= found
        found = {one.name for one in classes if {ast.unparse(b) for b in one.bases} & markers}
    calls = [(file, node) for file, node in nodes if isinstance(node, ast.Call) and node.args]
    marked = [(file, call) for file, call in calls if ast.unparse(call.func) in markers]
    marked.sort(key=lambda pair: (pair[0], pair[1].lineno, pair[1].col_offset))
    return [(file, call.args[0]) for file, call in marked]


def source_texts():
    """Each text, with the first file that has it."""
    texts = {}
    for file, argument in marked_arguments():
        if isinstance(argument, ast.Constant):
            texts.setdefault(argument.value, file)
    return texts


def read_catalogue(path):
    """Each text's translation, which is empty where it is unfinished."""
    translations = {}
    for message in ElementTree.parse(path).iter("message"):
        translation = message.find("translation")
        finished = translation.get("type") is None
        translations[message.findtext("source")] = (finished and translation.text) or ""
    return translations


def write_catalogue(path, texts, translations):
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


def main():
    texts, missing = source_texts(), 0
    for path in sorted(CATALOGUES.glob("*.ts")):
        translations = read_catalogue(path)
        write_catalogue(path, texts, translations)
        subprocess.run(["lrelease", "-silent", path], check=True)
        for text, file in texts.items():
            if not translations.get(text):
                print(f"{path.name}: {file}: {text!r}")
                missing += 1
    print(f"{len(texts)} texts, {missing} translations missing")
    return bool(missing)


if __name__ == "__main__":
    sys.exit(main())
