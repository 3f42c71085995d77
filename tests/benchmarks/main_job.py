"""Heights, zones and fees on Czech terrain, beside QGIS's own algorithms, in one run.

Each measurement has a process of its own, so that its peak memory is its own. QGIS's algorithms
go from memory layer to memory layer, and making their radials is not timed. Ours go from file to
file, first imports included; the heights are also timed as QGIS's are.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))

import bootstrap
import numpy as np
from support import benchmarking

TILES = benchmarking.czech_tiles()
DISTRICTS = f"{bootstrap.DATA}/vector/cz_admin.gpkg|layername=okresy"
PEER_BATCH = 250


def timed(algorithm, parameters):
    import processing
    from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProject

    context = QgsProcessingContext()
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    QgsProject.instance().setEllipsoid("EPSG:7030")
    context.setProject(QgsProject.instance())
    start = time.perf_counter()
    result = processing.run(algorithm, {"OUTPUT": "memory:", **parameters}, context=context)
    return time.perf_counter() - start, result["OUTPUT"]


def make_stations(count):
    """FM stations of 10 W to 10 kW, spread evenly over the country."""
    from qgis.core import QgsVectorLayer
    from support.layers import layer

    country = QgsVectorLayer(DISTRICTS.replace("okresy", "republika"))
    outline = next(country.getFeatures()).geometry()
    rng = np.random.default_rng(2004)
    rows = [
        {"at": (point.x(), point.y()), "name": f"Station {number}", "service": "fm", "bw_mhz": 0.3}
        | {
            "freq_mhz": rng.uniform(88, 108),
            "erp_dbw": rng.uniform(10, 40),
            "mast_m": rng.uniform(20, 200),
        }
        for number, point in enumerate(outline.randomPointsInPolygon(count, 2004))
    ]
    timed("native:savefeatures", {"INPUT": layer(rows), "OUTPUT": "stations.gpkg"})
    return {}


def our_heights(_count):
    given = {"INPUT": "stations.gpkg", "DEM": TILES, "OUTPUT": "heights.gpkg"}
    return {"seconds": timed("radiozones:effectiveheight", given)[0]}


def our_heights_in_memory(_count):
    """The median of five runs, since one is too short to average out a busy machine."""
    from qgis.core import QgsFeatureRequest, QgsVectorLayer

    given = {
        "INPUT": QgsVectorLayer("stations.gpkg").materialize(QgsFeatureRequest()),
        "DEM": TILES,
    }
    runs = [timed("radiozones:effectiveheight", given)[0] for _ in range(5)]
    return {"seconds": float(np.median(runs))}


def our_zones(_count):
    given = {"INPUT": "heights.gpkg", "OUTPUT": "zones.gpkg"}
    return {"seconds": timed("radiozones:servicezones", given)[0]}


def our_fees(_count):
    given = {"INPUT": "zones.gpkg", "CATEGORIES": DISTRICTS, "OUTPUT": "fees.gpkg"}
    return {"seconds": timed("radiozones:spectrumfees", given)[0]}


def our_coordination(_count):
    """With the table of affected countries, on QGIS's world map."""
    given = {"INPUT": "heights.gpkg", "OUTPUT": "coordination.gpkg", "AFFECTED": "affected.gpkg"}
    return {"seconds": timed("radiozones:coordinationzones", given)[0]}


def zones_by_the_sea(count):
    """Stations on land within about 10 km of the North Sea's and the Baltic's shores."""
    from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer
    from support.layers import FM, layer

    path = f"{bootstrap.DATA}/vector/sea_northern_europe.gpkg"
    sea = QgsGeometry.unaryUnion([part.geometry() for part in QgsVectorLayer(path).getFeatures()])
    near = sea.intersection(QgsGeometry.fromRect(QgsRectangle(-3, 51, 19, 58))).buffer(0.1, 2)
    rng = np.random.default_rng(2004)
    rows = [
        {"at": (point.x(), point.y()), **FM, "erp_kw": 10 ** rng.uniform(-2, 1)}
        for point in near.difference(sea).randomPointsInPolygon(count, 2004)
    ]
    timed("native:savefeatures", {"INPUT": layer(rows), "OUTPUT": "coastal.gpkg"})
    given = {"INPUT": "coastal.gpkg", "CURVES": f"{bootstrap.DATA}/itu/p1546/curves.csv"}
    timed("radiozones:servicezones", given)
    land, wet = (timed("radiozones:servicezones", given | more)[0] for more in ({}, {"SEA": path}))
    return {"seconds": wet, "ratio": wet / land}


def our_import(count):
    """A Russian list in Windows-1251, with degrees, minutes and seconds, and 36 attenuations."""
    rng = np.random.default_rng(2004)
    header = ["№", "Название", "Широта", "Долгота", "Частота, МГц", "ЭИМ, кВт", "Высота подвеса, м"]
    with Path("list.csv").open("w", encoding="cp1251") as file:
        print(*header, *(f"att_{azimuth:03d}" for azimuth in range(0, 360, 10)), sep=";", file=file)
        for number in range(count):
            lat, lon = (f"{d}°{rng.integers(60)}'{rng.uniform(0, 59):.1f}" for d in (55, 37))
            numbers = [rng.uniform(88, 108), rng.uniform(1, 9), *rng.uniform(0, 30, 37)]
            cells = [f"{value:.2f}".replace(".", ",") for value in numbers]
            print(number, f"Станция {number}", f"{lat} N", f"{lon} E", *cells, sep=";", file=file)
    given = {"FILE": "list.csv", "OUTPUT": "imported.gpkg"}
    return {"seconds": timed("radiozones:importstations", given)[0]}


def batches(path, count):
    from qgis.core import QgsFeatureRequest, QgsVectorLayer

    source = QgsVectorLayer(path)
    for start in range(1, count + 1, PEER_BATCH):
        ids = list(range(start, min(start + PEER_BATCH, count + 1)))
        yield source.materialize(QgsFeatureRequest().setFilterFids(ids))


def peer_heights(count):
    """Drape the same radials, and average their Z."""
    from osgeo import gdal
    from qgis.core import QgsFeature, QgsGeometry, QgsLineString, QgsRasterLayer, QgsVectorLayer
    from support.terrain import GEOD, ITU_KM

    gdal.BuildVRT("all.vrt", TILES).FlushCache()
    dem, seconds, differences_m = QgsRasterLayer("all.vrt"), 0, []
    for stations in batches("heights.gpkg", count):
        radials, lines, ours_m = QgsVectorLayer("LineString?crs=EPSG:4326", "", "memory"), [], []
        for station in stations.getFeatures():
            point, azimuths = station.geometry().asPoint(), np.arange(0, 360, 10)
            ends = GEOD.fwd(
                *np.broadcast_arrays(point.x(), point.y(), azimuths[:, None], ITU_KM * 1000)
            )
            for azimuth, lon, lat in zip(azimuths, ends[0].tolist(), ends[1].tolist()):
                lines.append(QgsFeature())
                lines[-1].setGeometry(QgsGeometry(QgsLineString(lon, lat)))
                heff_m = station[f"heff_{azimuth:03d}"]
                ours_m.append(station["site_m"] + station["mast_m"] - heff_m if heff_m else np.nan)
        radials.dataProvider().addFeatures(lines)
        draping, draped = timed(
            "native:setzfromraster", {"INPUT": radials, "RASTER": dem, "BAND": 1}
        )
        averaging, means = timed("native:extractzvalues", {"INPUT": draped, "SUMMARIES": [4]})
        seconds += draping + averaging
        differences_m += [abs(f["z_mean"] - own) for f, own in zip(means.getFeatures(), ours_m)]
    return {"seconds": seconds, "difference": float(np.nanmedian(differences_m))}


def peer_areas(count):
    """Intersect the same zones with the districts, and measure the parts."""
    from qgis.core import QgsFeatureRequest, QgsVectorLayer

    districts = QgsVectorLayer(DISTRICTS).materialize(QgsFeatureRequest())
    seconds, differences = 0, []
    for zones in batches("fees.gpkg", count):
        fields = {"INPUT_FIELDS": ["id"], "OVERLAY_FIELDS": ["NAZ_LAU1"]}
        cutting, parts = timed(
            "native:intersection", {"INPUT": zones, "OVERLAY": districts, **fields}
        )
        measuring, measured = timed(
            "native:fieldcalculator", {"INPUT": parts, "FIELD_NAME": "m2", "FORMULA": "$area"}
        )
        seconds += cutting + measuring
        theirs_km2 = dict.fromkeys((zone["id"] for zone in zones.getFeatures()), 0)
        for part in measured.getFeatures():
            theirs_km2[part["id"]] += part["m2"] / 1e6
        differences += [
            abs(theirs_km2[z["id"]] / z["wt_km2"] - 1) for z in zones.getFeatures() if z["wt_km2"]
        ]
    return {"seconds": seconds, "difference": max(differences)}


def measure(step, count, folder):
    result = benchmarking.measure(step, count, folder=folder)
    if "seconds" in result:
        print(
            f"{step.__name__:22}{count:8} stations{result['seconds']:9.2f} s{result['mb']:7.0f} MB",
            flush=True,
        )
    return result


def ours(count, folder):
    measure(make_stations, count, folder)
    return [measure(step, count, folder) for step in (our_heights, our_zones, our_fees, our_import)]


def compare(count, peer_count, large_count):
    with tempfile.TemporaryDirectory() as folder:
        heights, zones, fees, _ = usual = ours(count, folder)
        coordination = measure(our_coordination, count, folder)
        coastal = measure(zones_by_the_sea, count, folder)
        in_memory = measure(our_heights_in_memory, count, folder)
        draped, cut = (measure(step, peer_count, folder) for step in (peer_heights, peer_areas))
    scale = count / peer_count
    like_for_like, from_files = (
        scale * draped["seconds"] / r["seconds"] for r in (in_memory, heights)
    )
    print(f"Heights: {like_for_like:.0f} times QGIS's chain ({from_files:.0f} from file to file)")
    print(f"  median difference {draped['difference']:.2f} m (QGIS takes the nearest cell)")
    ratio = scale * cut["seconds"] / (zones["seconds"] + fees["seconds"])
    print(f"Zones and fees: {ratio:.1f} times QGIS's intersection and area")
    print(f"  largest relative difference {cut['difference']:.1e}")
    print(
        f"Coordination zones: "
        f"{coordination['seconds'] / zones['seconds']:.1f} times the service zones"
    )
    print(f"Zones on the coast: {coastal['ratio']:.1f} times as long with the sea as without")
    if large_count:
        with tempfile.TemporaryDirectory() as folder:
            large = ours(large_count, folder)
        growth = [f"{big['seconds'] / small['seconds']:.1f}" for big, small in zip(large, usual)]
        print(
            f"Time at {large_count} over time at {count} (heights, zones, fees, import): "
            f"{', '.join(growth)}"
        )


if __name__ == "__main__":
    benchmarking.start(globals())
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stations", type=int, default=10_000)
    parser.add_argument("--peer", type=int, help="time QGIS on only this many, and scale up")
    parser.add_argument("--large", type=int, default=100_000, help="0 skips the large run")
    options = parser.parse_args()
    compare(options.stations, options.peer or options.stations, options.large)
