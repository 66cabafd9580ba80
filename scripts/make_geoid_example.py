"""Write the synthetic example in examples/geoid: a geoid over the densification example's area."""

import csv
from pathlib import Path

import numpy as np
from pyproj import Transformer

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
SOUTH_WEST, NORTH_EAST = np.array([32.42, 39.58]), np.array([33.28, 40.26])
NOISE = 0.012
BLUNDER = 0.30
BLUNDER_POINT = 46
# Longitude, latitude, height in metres and width in kilometres of the geoid's local features.
HILLS = ((32.70, 40.02, 0.35, 13), (33.02, 39.80, -0.28, 11), (33.08, 40.10, 0.22, 9))

# The densification example's truth, and a translation from ED50 to WGS 84 that suits Türkiye.
ROTATIONS = np.radians(np.array([-2.00986, 2.92465, 1.45288]) / 3600)
SCALE = 3.567e-6
TRANSLATION = np.array([-87.0, -98.0, -121.0])
LEVELLED_CONTROL = ("1", "4", "5")


def true_geoid(longitude, latitude):
    def kilometres(from_longitude, from_latitude):
        return 85.4 * (longitude - from_longitude), 111.0 * (latitude - from_latitude)

    east, north = kilometres(32.85, 39.92)
    height = 36.8 - 0.009 * east + 0.006 * north - 8e-5 * north**2
    for *centre, top, width in HILLS:
        height = height + top * np.exp(-0.5 * (np.hypot(*kilometres(*centre)) / width) ** 2)
    return height


def terrain(longitude, latitude):
    return 1050 + 220 * np.sin(9 * longitude) * np.cos(11 * latitude)


def write(name, header, rows):
    with open(EXAMPLES / "geoid" / name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def write_reference_points(rng):
    cells = np.stack(np.meshgrid(np.arange(11), np.arange(10)), axis=-1).reshape(-1, 2)
    shares = (cells + rng.uniform(0.1, 0.9, cells.shape)) / (11, 10)
    longitude, latitude = (SOUTH_WEST + shares * (NORTH_EAST - SOUTH_WEST)).T
    levelled = terrain(longitude, latitude) + rng.normal(0, 40, len(cells))
    gnss = levelled + true_geoid(longitude, latitude) + rng.normal(0, NOISE, len(cells))
    gnss[BLUNDER_POINT - 1] += BLUNDER
    inner = ((cells > 0) & (cells < (10, 9))).all(axis=1)
    roles = np.where(inner & (cells @ (1, 2) % 4 == 0), "test", "reference")
    rows = [
        (f"N{number:03}", f"{lat:.8f}", f"{lon:.8f}", f"{h:.4f}", f"{ortho:.4f}", role)
        for number, (lat, lon, h, ortho, role) in enumerate(
            zip(latitude, longitude, gnss, levelled, roles), 1
        )
    ]
    write("points.csv", "id lat lon h_ell h_ortho role", rows)


def write_gnss_points(rng):
    inside = SOUTH_WEST + rng.uniform(0.15, 0.85, (18, 2)) * (NORTH_EAST - SOUTH_WEST)
    places = np.vstack([inside, [33.31, 39.95], [33.60, 40.10]])
    heights = terrain(*places.T) + true_geoid(*places.T)
    rows = [
        (f"G{number:02}", f"{lat:.8f}", f"{lon:.8f}", f"{h:.4f}", "0.015")
        for number, ((lon, lat), h) in enumerate(zip(places, heights), 1)
    ]
    write("gnss_points.csv", "id lat lon h_ell sigma_h", rows)


def write_levelled_control():
    """The densification example's control, with the heights that this geoid gives it."""
    with open(EXAMPLES / "densification" / "points.csv", encoding="utf-8") as file:
        header, *control = csv.reader(file)
    to_geocentric = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl "
        "+step +proj=cart +ellps=intl"
    )
    national = np.array([to_geocentric.transform(*map(float, row[1:4])) for row in control])
    alpha, beta, gamma = ROTATIONS
    turn = (1 + SCALE) * np.array([[1, gamma, -beta], [-gamma, 1, alpha], [beta, -alpha, 1]])
    centre = national.mean(axis=0)
    gnss = centre + TRANSLATION + np.linalg.solve(turn, (national - centre).T).T
    longitude, latitude, h = Transformer.from_crs(4978, 4979, always_xy=True).transform(*gnss.T)
    rows = [
        (*row[:4], f"{height:.4f}" if row[0] in LEVELLED_CONTROL else "", row[4])
        for row, height in zip(control, h - true_geoid(longitude, latitude))
    ]
    write("control.csv", " ".join([*header[:4], "h_ortho", header[4]]), rows)


if __name__ == "__main__":
    (EXAMPLES / "geoid").mkdir(exist_ok=True)
    generator = np.random.default_rng(5)
    write_reference_points(generator)
    write_gnss_points(generator)
    write_levelled_control()
