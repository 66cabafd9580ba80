"""Each measurement gets the date that its book gives it."""

import field_books as books
import pytest
from field_books import TRUTH, read_book, rows

FIRST, SECOND = "2024-02-03", "2024-02-14"


def stamped(text, mark, *stamps):
    """With a stamp before the first and the third line that begins with `mark`."""
    lines = text.splitlines()
    found = [index for index, line in enumerate(lines) if line.startswith(mark)]
    for index, stamp in zip(found[2::-2], stamps[::-1]):
        lines.insert(index, stamp)
    return lines


def gsi_stamped(*words):
    lines = books.gsi().splitlines()
    for index, own in zip((0, 26), words):
        lines[index] += books.gsi_line(*own)[1:]
    return lines


WEATHER = "Temp:24C Press:1013hPa Prism:30 {}-Feb-2024 16:08:12"
BOOKS = {
    "gsi_17": gsi_stamped([("17....", "03022024")], [("17....", "14022024")]),
    "gsi_18_19": gsi_stamped(
        *([("18....", "24130000"), ("19....", f"02{day}1029")] for day in ("03", "14"))
    ),
    "sdr": stamped(books.sdr(), "02", "13TS03-Feb-24 14:59", "13TS14-Şub-24 09:15"),
    "sdr_by_nikon": stamped(books.sdr(), "02", *("13NM" + WEATHER.format(d) for d in (3, 14))),
    "nikon": stamped(books.nikon(), "ST", *("CO," + WEATHER.format(day) for day in (3, 14))),
    "gts7": stamped(books.gts7(), "STN", "DATE    03/02/24,09:44", "DATE    14/02/24,09:44"),
    "gts7_american": stamped(books.gts7(), "STN", "DATE    02/03/24,09:44", "DATE    02/14/24,"),
    "rw5": stamped(books.rw5(), "--SS", "--DT02-03-2024", "--DT02-14-2024"),
    "rw5_european": stamped(
        books.rw5().replace("DT01-16", "DT16-01"), "--SS", "--DT03-02-2024", "--DT14-02-2024"
    ),
    "jobxml": books.jobxml()
    .replace('ID="sA"', f'ID="sA" TimeStamp="{FIRST}T09:00:00"')
    .replace('ID="sC"', f'ID="sC" TimeStamp="{SECOND}T09:00:00"'),
}


def dates(survey):
    return [set(rows(survey.observations, "date", start=station)) for station in TRUTH]


@pytest.mark.parametrize("name", BOOKS)
def test_a_book_of_two_days(name, tmp_path):
    assert dates(read_book(tmp_path, BOOKS[name])) == [{FIRST}] * 2 + [{SECOND}] * 2


def test_a_date_that_cannot_be_read_ends_the_last(tmp_path):
    lines = stamped(books.sdr(), "02", "13TS03-Feb-24 14:59", "13TS14-xyz-24 09:15")
    assert dates(read_book(tmp_path, lines)) == [{FIRST}] * 2 + [{""}] * 2


def test_the_job_s_date_serves_where_there_is_no_other_but_not_the_download_s(tmp_path):
    text = books.nikon().replace("CO,Dist", "CO,Downloaded 06-Mar-2025 14:25:38\nCO,Dist")
    assert "date" not in read_book(tmp_path, text).observations.columns
    survey = read_book(tmp_path, text.replace("UP,A", "CO, X <JOB> Created 03-Feb-2024\nUP,A"))
    assert dates(survey) == [{FIRST}] * 4
    assert any("job was created" in str(note) for note in survey.notes)


def test_a_level_book_is_dated(tmp_path):
    lines = books.gsi_level().splitlines()
    lines[1] += books.gsi_line(("17....", "03022024"))[1:]
    assert read_book(tmp_path, lines).levelling.columns["date"] == [FIRST] * 3
