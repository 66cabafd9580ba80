"""Ordinary files give the same records as clean ones."""

import itertools
import random
import zipfile

import numpy as np
import pytest
from survey_files import COVARIANCE, PAIRS, VECTORS, baseline_rows, delimited, write_workbook

from nirengi.core.messages import InputError, LimitError
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.files import workbook
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.observations import read_levelling
from nirengi.core.tables.points import read_points
from nirengi.core.tables.spelling import headers, text

TURKISH = ["BAŞLANGIÇ", "BİTİŞ", "DX (m)", "dY", "Dz", "Cxx", "CXY", "cxz", "cyy", "cyz", "czz"]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, **options)

    return read


def assert_the_network(table):
    baselines = read_baselines(table)
    assert [start + end for start, end in zip(baselines.starts, baselines.ends)] == PAIRS
    np.testing.assert_allclose(baselines.vectors, VECTORS, rtol=0, atol=1e-8)
    np.testing.assert_allclose(baselines.covariances, [COVARIANCE] * 5, rtol=1e-9)


@pytest.mark.parametrize("seed", range(150))
def test_any_mixture_of_ordinary_forms_reads_like_the_clean_file(read, seed):
    pick = random.Random(seed).choice
    separator = pick([",", ";", "\t", " ", "   ", "|"])
    encoding = pick(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1254"])
    header, *rows = baseline_rows()
    header = pick([header, TURKISH])
    if separator != "," and pick([0, 1]):
        rows = [[cell.replace(".", ",") for cell in row] for row in rows]
    if encoding != "cp1254" and pick([0, 1]):
        rows = [[cell.replace("-", "−") for cell in row] for row in rows]
        header = [*header[:2], "ΔX", "ΔY", "ΔZ", *header[5:]]
    shape = pick(["{}", "{}", " {} ", '"{}"', ' "{}" '])
    rows = [[shape.format(cell) for cell in row] for row in [header, *rows]]
    for _ in range(pick([0, 2])):
        rows.insert(pick(range(len(rows) + 1)), pick([[], [""] * 11]))
    titles = [["Ankara ağı, 2024; 2. ölçü"], ["GNSS bazları", *[""] * 10], ["Proje no", "17"], []]
    rows = titles[: pick([0, 1, 4])] + rows
    content = delimited(rows, separator, pick(["\n", "\r\n", "\r"]))
    assert_the_network(read(pick([content, content.rstrip("\r\n")]).encode(encoding)))


def test_rows_are_numbered_by_the_files_lines(read):
    table = read("Title\n\nid,h\nA,1\n\n# a comment\nid,h\n#2,2\n")
    assert (list(table.row_numbers), table.columns["id"]) == ([4, 8], ["A", "#2"])


def test_a_row_of_units_belongs_to_the_header(read):
    levelling = read_levelling(read("from,to,dh,sigma\n,,m,mm\nA,B,1.5,2\n"))
    assert levelling.sigmas.tolist() == [0.002]


def test_a_unit_in_both_the_header_and_the_row_of_units(read):
    text = "from,to,dh,sigma (mm)\n,,m,{}\nA,B,1.5,2\n"
    assert read_levelling(read(text.format("mm"))).sigmas.tolist() == [0.002]
    with pytest.raises(InputError, match=r"sigma \(mm ≠ cm\).*the unit in the header"):
        read_levelling(read(text.format("cm")))


def test_headers_of_several_words_between_spaces(read):
    points = read_points(read("Nokta No Sağa (m) Yukarı (m)\n007 10.5 20.5\n"))
    assert (points.ids, points.coordinates[0, :2].tolist()) == (["007"], [10.5, 20.5])


def test_empty_cells_between_spaces_are_placed_by_their_columns(read):
    points = read_points(read("id  h_ell  h_ortho\nA   10.5   11.5\nB          12.5\n"))
    np.testing.assert_equal([points.h_ell, points.h_ortho], [[10.5, np.nan], [11.5, 12.5]])
    with pytest.raises(InputError, match="line 3: there are only 2 cells"):
        read("id h_ell h_ortho\nA 10.5 11.5\nB 12.5\n")


def test_a_file_without_a_header_needs_field_names(read):
    table = read("P1 500100.5 4400200.5\nP2 500300.5 4400400.5\n")
    with pytest.raises(InputError, match="no field id.*field_1.*FIELDS"):
        read_points(table)
    points = read_points(table, fields={"id": "field_1", "east": "field_2", "north": "field_3"})
    assert points.coordinates[:, 0].tolist() == [500100.5, 500300.5]


def test_another_code_page_is_a_setting(read):
    content = "id;h\nŘíp;1\n".encode("cp1250")
    assert "ENCODING" in str(read(content).notes[0])
    assert read(content, encoding="windows-1250").columns["id"] == ["Říp"]


@pytest.mark.parametrize(
    ("cells", "mark", "expected"),
    [
        (["1,250", "12,5"], None, [1.25, 12.5]),
        (["1,250", "2,500"], None, [1.25, 2.5]),
        (["4,242,381.8898", "1,250"], None, [4242381.8898, 1250]),
        (["4.242.381,8898", "1.250"], None, [4242381.8898, 1250]),
        (["4\xa0242\xa0381,8898", "+1,5E-3"], None, [4242381.8898, 0.0015]),
        (["1,250", "12.5"], ".", [1250, 12.5]),
        (["1.250", "2"], ",", [1250, 2]),
    ],
)
def test_decimal_marks_and_thousands(read, cells, mark, expected):
    table = read(delimited([["id", "h"], *zip("AB", cells)], ";"), decimal_mark=mark)
    assert read_points(table).h_ell.tolist() == expected


@pytest.mark.parametrize(
    "content",
    [
        "id;h\nA;1,250\nB;12.5",
        "id;h\nA;1.250\nB;12,5",
        "id;h;H\nA;1.250;12,5",
        "id;h;H\nA;1,250;2.5",
    ],
)
def test_an_unclear_decimal_mark_names_its_setting(read, content):
    with pytest.raises(InputError, match="row 2, field “h”.*DECIMAL_MARK"):
        read_points(read(content))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("from,to,dh\nA,B,1,5\n", "line 2: there are 4 cells but 3 columns"),
        ("from,to,dh,sigma\nA,B,1.5,0.1\nB,C,1.", "line 3: there are only 3 cells"),
        ('from,to,dh\nA,B,1\n"B,C,1\nC,D,1\n', "line 3: a quotation mark"),
        (bytes(range(128)), "not a text file"),
        (b"PK\x03\x04broken", "not an XLSX workbook"),
    ],
)
def test_malformed_files_name_the_file_and_line(read, content, message):
    with pytest.raises(InputError, match=f"table.csv.*{message}"):
        read(content)


def test_limits(read, monkeypatch):
    with pytest.raises(LimitError, match="longer than"):
        read("id,h\n" + "x" * 200_000)
    with pytest.raises(LimitError, match="columns"):
        read("id,h" + ",c" * 3000 + "\nA,1\n")
    with pytest.raises(LimitError, match="cells"):
        read("id,h" + ",c" * 1500 + "\nA" * 50_000)
    monkeypatch.setattr(headers, "MOST_ROWS", 3)
    with pytest.raises(LimitError, match="more than 3 rows"):
        read("id,h\n" * 5)
    monkeypatch.setattr(text, "MOST_BYTES", 4)
    with pytest.raises(LimitError, match="larger than"):
        read("id,h\n")


def test_a_workbook_with_a_title(tmp_path):
    header, *rows = baseline_rows()
    rows = [[*row[:2], *map(float, row[2:])] for row in rows]
    path = write_workbook(tmp_path / "a.xlsx", {"Bazlar": [["Title"], [], header, *rows]})
    assert_the_network(read_table(path))
    assert read_table(path).row_numbers[0] == 4


def test_a_workbook_keeps_shown_zeros_and_refuses_dates(tmp_path):
    sheets = {"a": [["id", "h"], [(7, 1), 1.5], [8, None]], "b": [["id", "h"], ["A", (45424, 2)]]}
    path = write_workbook(tmp_path / "a.xlsx", sheets)
    with pytest.raises(InputError, match="several sheets: a, b"):
        read_table(path)
    assert read_points(read_table(path, sheet="a")).ids == ["0007", "8"]
    with pytest.raises(InputError, match="row 2.*#DATE"):
        read_points(read_table(path, sheet="b"))


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    path = write_workbook(tmp_path / "a.xlsx", {"a": [["id"], ["A"]]})
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 2**21)
    monkeypatch.setattr(workbook, "MOST_BYTES", 2**20)
    with pytest.raises(LimitError, match="limit of 1 MB"):
        read_table(path)


def test_guards_against_formulas_are_taken_off(read):
    ids = ["'=1+1", "''=x", "a'b", "'quoted", '"=""007"""', "<b>x"]
    points = read_points(read(delimited([["id", "h"], *zip(ids, itertools.count())])))
    assert points.ids == ["=1+1", "'=x", "a'b", "'quoted", "007", "<b>x"]


def test_a_line_that_ends_early_is_pointed_out(read):
    table = read("from,to,dh,sigma\nA,B,1.\nB,C,1.5,0.1\n")
    assert "end early, and their last cells are taken as empty: “2”" in str(table.notes[0])


@pytest.mark.parametrize("last", ["TOPLAM,3", "Total:,3", "```"])
def test_a_footer_is_no_point(read, last):
    assert read_points(read(f"id,h\nA,1\nB,2\n{last}\n")).ids == ["A", "B"]


def test_a_stray_byte_does_not_garble_a_utf8_file(read):
    with pytest.raises(InputError, match="line 3.*ENCODING"):
        read("id,h\nÇeşme,1\n".encode() + b"\xe9,2\n")
