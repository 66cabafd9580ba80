"""Baselines that are metres off, which would put the sights between their ends out of reach."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...arrays import Bools
from ...engine.datum import DatumKind
from ...messages import InputError, NetworkError
from ...network.gnss.build import gnss_network
from ...network.graph import islands, members, propagate
from ...network.options.baseline_model import BaselineModel
from ...progress import Progress
from ...quality.settings import Settings
from ...records.checked import BaselineRecords
from ...records.identifiers import match_stations
from ..gnss import GROSS_ERROR
from ..procedure import adjust

MOST_ISLANDS = 20


def gross_baselines(baselines: BaselineRecords, model: BaselineModel, progress: Progress) -> Bools:
    """Among the rows in use, by the baselines' own loops."""
    index, use = match_stations([], baselines.starts, baselines.ends), baselines.use
    (starts, ends), found = index.columns, np.zeros(len(baselines), dtype=bool)
    labels = islands(len(index.ids), starts[use], ends[use])
    shape = np.full((len(labels), 3), np.nan)
    shape[[part[0] for part in members(labels)]] = 0.0
    shape = propagate(shape, starts[use], ends[use], baselines.vectors[use])
    open_loops = np.abs(shape[ends] - shape[starts] - baselines.vectors).max(axis=1) > GROSS_ERROR
    cleaning = Settings(DatumKind.TOTAL_TRACE, remove_outliers=True)
    for label in np.unique(labels[starts[open_loops & use]])[:MOST_ISLANDS]:
        island = replace(baselines, use=use & (labels[starts] == label))
        with suppress(NetworkError, InputError):
            for one in adjust(gnss_network(None, island, model), cleaning, progress).removals:
                found[list(one.items)] |= np.abs(one.errors).max() > GROSS_ERROR
    return found
