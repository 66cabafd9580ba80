#!/usr/bin/env python3
"""Builds the ZIP that QGIS installs. Usage: scripts/build_zip.py [folder, by default dist]"""

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    "__init__.py",
    "plugin.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "CHANGELOG.md",
    "algorithms",
    "core",
    "ui",
    "i18n",
    "examples",
    "models",
    "docs",
)
LEFT_OUT = (".pyc", ".ts")


def shipped_files():
    for name in SHIPPED:
        for path in (ROOT / name, *sorted((ROOT / name).rglob("*"))):
            hidden = any(
                part.startswith((".", "__pycache__")) for part in path.relative_to(ROOT).parts
            )
            if path.is_file() and not hidden and path.suffix not in LEFT_OUT:
                yield path


def build(folder):
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"nirengi-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            # Without dates and with plain permissions, the same source gives the same bytes.
            entry = zipfile.ZipInfo(f"nirengi/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
