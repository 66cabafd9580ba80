"""Cutting tables into campaigns."""

import pytest
from networks import table

from nirengi.core.messages import InputError
from nirengi.core.tables.campaigns import split_campaigns


def lines(*epochs, field="epoch", name="levelling"):
    return table([{"from": "A", "to": "B", "dh": 1, field: one} for one in epochs], name)


def rows_by_name(campaigns, kind="levelling"):
    return [(one.name, list(one.tables[kind].row_numbers)) for one in campaigns]


def test_names_keep_their_order_and_rows_their_numbers_and_ids():
    campaigns, _ = split_campaigns([{"levelling": lines("spring", "autumn", "spring")}])
    assert rows_by_name(campaigns) == [("spring", [2, 4]), ("autumn", [3])]
    assert campaigns[0].tables["levelling"].columns["id"] == ["1", "3"]


def test_names_that_are_dates_give_the_order():
    campaigns, _ = split_campaigns([{"levelling": lines("2022-03", "2019", field="Periyot")}])
    assert [one.year for one in campaigns] == pytest.approx([2019, 2022.2], abs=0.01)


def test_the_order_of_two_sets_is_that_of_their_dates_or_else_is_stated():
    sets = [{"levelling": lines(one, field="date", name=one)} for one in ("2024", "2021")]
    campaigns, notes = split_campaigns(sets)
    assert [one.year for one in campaigns] == [2021, 2024]
    assert "count from 2" in str(notes[0])
    assert split_campaigns(sets[::-1])[1] == []
    sets = [{"levelling": lines(1, field="note", name=one)} for one in ("a.csv", "b.csv")]
    assert "a.csv was taken as the earlier" in str(split_campaigns(sets)[1][0])


def test_a_name_holds_until_the_next_one():
    campaigns, notes = split_campaigns([{"levelling": lines("I", None, "II", "")}])
    assert rows_by_name(campaigns) == [("I", [2, 3]), ("II", [4, 5])]
    assert "row 3" in str(notes[0])
    with pytest.raises(InputError, match="Name the campaign"):
        split_campaigns([{"levelling": lines(None, "I")}])


def test_two_tables_may_hold_a_name_as_text_and_as_a_number():
    tables = {"levelling": lines("2019", "2020"), "baselines": lines(2020.0, 2019.0)}
    assert rows_by_name(split_campaigns([tables])[0], "baselines") == [("2019", [3]), ("2020", [2])]
    with pytest.raises(InputError, match="vectors does not say"):
        split_campaigns([tables | {"baselines": lines(1, field="note", name="vectors")}])


def test_covariances_follow_their_baselines():
    tables = {"baselines": lines("I", "I", "II", "II")}
    cross = table([{"first": 3, "second": 4}])
    first, second = split_campaigns([tables | {"cross_covariances": cross}])[0]
    assert ("cross_covariances" in first.tables, len(second.tables["cross_covariances"])) == (
        False,
        1,
    )
    with pytest.raises(InputError, match="No single campaign"):
        split_campaigns([tables | {"cross_covariances": table([{"first": 2, "second": 3}])}])
