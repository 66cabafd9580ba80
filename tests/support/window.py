"""Starts QGIS's own window with the plugin, and has a `Hand` work in it."""

import json
import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SETTINGS = """[PythonPlugins]
nirengi=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
showTips=false
[fonts]
downloadMissingFonts=false
[locale]
overrideFlag=true
userLocale={language}
"""


def program():
    """None where it, or the virtual screen, is not installed."""
    return shutil.which("xvfb-run") and (shutil.which("qgis.bin") or shutil.which("qgis"))


def in_qgis(folder, steps, *arguments, language="en_US", plugin=ROOT):
    """Calls `steps(hand, *arguments)` in a new QGIS, closes it, and returns what that returned.

    `steps` is a function at the top of its module, which QGIS's Python must be able to import.
    """
    profile = Path(folder, "profiles", "default")
    if not profile.exists():
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "nirengi").symlink_to(plugin)
        (profile / "QGIS").mkdir()
        for name in ("QGIS3.ini", "QGIS4.ini"):
            (profile / "QGIS" / name).write_text(SETTINGS.format(language=language))
    script, outcome = Path(folder, "start.py"), Path(folder, "outcome.json")
    outcome.unlink(missing_ok=True)
    folders = [str(Path(__file__).parent), str(Path(steps.__code__.co_filename).parent)]
    given = [str(one) if isinstance(one, Path) else one for one in arguments]
    script.write_text(
        f"import sys\nsys.path += {folders!r}\nimport hand\n"
        f"hand.start({Path(steps.__code__.co_filename).stem!r}, {steps.__name__!r}, "
        f"{given!a}, {str(outcome)!r})\n"
    )
    environment = {**os.environ, "PATH": os.defpath}  # its Python must not take a venv for home
    environment.pop("PYTHONPATH", None)
    environment["QT_QPA_PLATFORM"] = "xcb"  # off the screen, QGIS 3.22's window crashes
    environment["TMPDIR"] = str(profile)  # or QGIS takes all files under /tmp for temporary
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1400x24"]
    options = ["--nologo", "--noversioncheck", "--profiles-path", str(folder)]
    done = subprocess.run(
        [*screen, program(), *options, "--code", str(script)],
        env=environment,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert outcome.exists(), done.stdout + done.stderr
    found = json.loads(outcome.read_text())
    assert not found["errors"], "\n".join(found["errors"])
    assert done.returncode == 0, done.stderr
    return found["result"]
