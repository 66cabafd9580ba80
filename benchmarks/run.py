"""Runs every benchmark, each in a process of its own. Arguments go to gnss.py."""

import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent

if __name__ == "__main__":
    for name in (
        "gnss",
        "terrestrial",
        "mixed",
        "checks",
        "importing",
        "geoid",
        "design",
        "deformation",
        "epochs",
        "cancelling",
        "gnss_jobs",
        "terrestrial_jobs",
    ):
        print(f"\n=== {name} ===", flush=True)
        arguments = sys.argv[1:] if name == "gnss" else []
        subprocess.run([sys.executable, FOLDER / f"{name}.py", *arguments], check=True)
