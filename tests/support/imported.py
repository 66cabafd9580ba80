"""Importing texts as files, and reading back what an import gave."""

import numpy as np

from nirengi.core.formats.importing import ImportOptions, import_files
from nirengi.core.messages import Caution
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.points import read_points


def import_texts(folder, *contents, **options):
    """Every file is called .txt, so only its content can tell the format."""
    paths = [folder / f"file{number}.txt" for number in range(len(contents))]
    for path, content in zip(paths, contents):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return import_files(paths, ImportOptions(**options))


def rows_in(table):
    return [dict(zip(table.columns, cells)) for cells in zip(*table.columns.values())]


def replaced(content, old, new):
    assert old in content
    return content.replace(old, new, 1)


def baselines_of(survey):
    return read_baselines(survey.baselines, survey.cross_covariances)


def positions_of(survey):
    points = read_points(survey.points)
    return dict(zip(points.ids, points.coordinates))


def cautions(survey):
    return " ".join(str(note) for note in survey.notes if isinstance(note, Caution))


def full_covariance(baselines):
    size = len(baselines)
    matrix = np.zeros((size, size, 3, 3))
    matrix[range(size), range(size)] = baselines.covariances
    if (cross := baselines.cross) is not None:
        matrix[cross.first, cross.second] = cross.blocks
        matrix[cross.second, cross.first] = cross.blocks.transpose(0, 2, 1)
    return matrix.transpose(0, 2, 1, 3).reshape(3 * size, 3 * size)
