"""The names of an adjustment's options, as the dialogs and the reports both show them."""

from __future__ import annotations

from ..translation import tr


def datum_names() -> list[str]:
    return [
        tr("As the roles say"),
        tr("Free: total trace minimum"),
        tr("Free: partial trace minimum"),
        tr("Free: minimal constraints"),
    ]


def outlier_test_names() -> list[str]:
    return [tr("Pope's τ"), tr("Baarda"), tr("Student's t")]


def correlation_names() -> list[str]:
    return [tr("All that are given"), tr("Only within sessions"), tr("None")]
