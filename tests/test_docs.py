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


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_to_files_and_headings(page):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    for file, anchor in links:
        target = page.parent / file if file else page
        assert target.exists() and (not anchor or anchor in anchors(target)), (file, anchor)
