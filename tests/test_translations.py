"""The Turkish catalogue is complete, fits the source, and is what the compiled file holds."""

import ast
import re
import runpy
from pathlib import Path
from string import Formatter
from types import SimpleNamespace

import pytest

from nirengi.ui import translation
from nirengi.ui.menu.models import MODELS, load_model

ROOT = Path(__file__).resolve().parents[1]
tool = SimpleNamespace(**runpy.run_path(str(ROOT / "scripts" / "translations.py")))


@pytest.fixture(scope="module")
def turkish():
    return tool.read_catalogue(ROOT / "i18n" / "nirengi_tr.ts")


def fields(template):
    return {parts[1:] for parts in Formatter().parse(template) if parts[1] is not None}


def test_every_text_is_translated_and_none_is_left_over(turkish):
    translated = {text for text, words in turkish.items() if words}
    assert set(tool.source_texts()) == translated, "run scripts/translations.py"


def test_no_text_is_pieced_together_before_it_is_translated():
    pieced = (ast.JoinedStr, ast.BinOp, ast.IfExp, ast.BoolOp)
    arguments = tool.marked_arguments()
    assert [(file, one.lineno) for file, one in arguments if isinstance(one, pieced)] == []


def test_translations_keep_their_fields(turkish):
    assert [text for text, words in turkish.items() if fields(text) != fields(words)] == []


def test_the_compiled_file_is_not_stale(turkish):
    with translation.language("tr"):
        stale = [text for text, words in turkish.items() if translation._translate(text) != words]
    assert stale == [], "run scripts/translations.py"


def test_no_suffix_is_attached_to_a_field(turkish):
    """A Turkish suffix follows the sound of its word, which a field does not tell."""
    assert [words for words in turkish.values() if re.search(r"\}['’]?[^\W\d]", words)] == []


@pytest.mark.parametrize("name", MODELS)
def test_the_labels_of_a_model_are_in_the_catalogue(provider, turkish, name):
    with translation.language("en"):
        model = load_model(name)  # It owns the definitions, so it must outlive them.
    labels = {one.description() for one in model.parameterDefinitions()}
    assert labels
    assert labels - set(turkish) == set()
