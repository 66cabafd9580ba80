"""The manual's example runs and prints what it says, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

from nirengi.core import api

ROOT = Path(__file__).resolve().parents[1]
PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
API_PAGE = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")


def test_the_library_examples_print_what_they_show(monkeypatch, capsys):
    code = "".join(re.findall(r"```python\n(.*?)```", API_PAGE, re.DOTALL))
    monkeypatch.chdir(ROOT)
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*\n# (.*)", code, re.M)


def test_every_name_of_the_library_is_documented():
    assert [name for name in api.__all__ if not re.search(rf"[`.]{name}\b", API_PAGE)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
