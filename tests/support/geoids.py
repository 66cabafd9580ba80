"""A smooth geoid that is known everywhere, as points and as a raster."""

import numpy as np
from osgeo import gdal, osr

SOUTH_WEST, SIZE = np.array([32.4, 39.5]), 0.9


def true_n(lon, lat):
    east, north = np.subtract(lon, 32.85), np.subtract(lat, 39.95)
    return 36.5 - 0.8 * east + 0.6 * north + 0.3 * east * north - 0.4 * north**2


def reference_rows(count=60, seed=0, noise=0.0):
    """The first four are the corners of the area."""
    rng = np.random.default_rng(seed)
    shares = np.vstack([[(0, 0), (0, 1), (1, 0), (1, 1)], rng.uniform(0, 1, (count - 4, 2))])
    lon, lat = (SOUTH_WEST + SIZE * shares).T
    h_ortho = rng.uniform(800, 1400, count)
    h_ell = h_ortho + true_n(lon, lat) + rng.normal(0, noise, count)
    return [
        {"id": f"R{number}", **dict(zip(("lon", "lat", "h_ell", "h_ortho"), row))}
        for number, row in enumerate(np.column_stack([lon, lat, h_ell, h_ortho]).tolist())
    ]


def write_raster(path, offset=0.0, driver="GTiff", step=0.01):
    """The true geoid plus `offset`, 0.2° beyond the area, as another program would write it."""
    (west, south), cells = SOUTH_WEST - 0.2, round((SIZE + 0.4) / step)
    centres = (np.arange(cells) + 0.5) * step
    values = true_n(west + centres, south + centres[::-1, None]) + offset
    dataset = gdal.GetDriverByName("MEM").Create("", cells, cells, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((west, step, 0, south + cells * step, 0, -step))
    system = osr.SpatialReference()
    system.ImportFromEPSG(4326)
    dataset.SetProjection(system.ExportToWkt())
    dataset.WriteRaster(0, 0, cells, cells, values.astype(np.float32).tobytes())
    gdal.GetDriverByName(driver).CreateCopy(str(path), dataset)
    return path
