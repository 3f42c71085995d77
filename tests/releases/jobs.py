"""What a user does with the files that a release stored. Each job gives figures to compare."""

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm
from support.layers import rows_of, run


def _column(source, name):
    return [row[name] for row in rows_of(source)]


def _model(path, **parameters):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path)) and model.validate()[0]
    made = [own.name() for own in model.destinationParameterDefinitions() if own.type() == "sink"]
    parameters |= dict.fromkeys(made, "TEMPORARY_OUTPUT")
    results = processing.run(model, parameters, context=QgsProcessingContext())
    return [results[name] for name in made]


def jobs(folder):
    """By name, each a function with no arguments."""

    def file(name):
        return str(folder / name)

    def areas_km2(name, **more):
        return _column(run("servicezones", INPUT=file(name), **more)["OUTPUT"], "area_km2")

    def fees(name):
        found = run("spectrumfees", INPUT=file(name), CATEGORIES=file("districts.geojson"))
        return _column(found["OUTPUT"], "fee")

    def violations(name, **more):
        return [run("checkplan", INPUT=file(name), **more)["VIOLATIONS"]]

    def assigned(name):
        given = {"CONSTRAINTS": file(name), "CHANNELS": "21-30", "METHOD": 1}
        return _column(
            run("assignchannels", INPUT=file("heights.gpkg"), **given)["OUTPUT"], "channel"
        )

    def cost():
        given = {"TERRITORY": file("districts.geojson"), "TARGET_PCT": 10}
        found = run(
            "optimiseparameters", INPUT=file("heights.gpkg"), COSTS=file("prices.csv"), **given
        )
        return [found["TOTAL_COST"], found["COVERAGE"]]

    def notices():
        rows = rows_of(run("importstations", FILE=file("notices.txt"))["OUTPUT"])
        return [row[name] for row in rows for name in ("freq_mhz", "mast_m", "heff_090")]

    def model_fees():
        given = {"FILE": file("register.csv"), "CATEGORIES": file("districts.geojson")}
        made = _model(folder / "registertofees.model3", DEM=[file("terrain.tif")], **given)
        (charged,) = [own for own in made if "fee" in own.fields().names()]
        return _column(charged, "fee")

    return {
        "imported stations": lambda: areas_km2("stations.gpkg", DEM=[file("terrain.tif")]),
        "heights": lambda: areas_km2("heights.gpkg"),
        "heights in a Shapefile": lambda: areas_km2("heights.shp"),
        "placed stations": lambda: areas_km2("placed.geojson"),
        "zones": lambda: fees("zones.gpkg"),
        "presets": lambda: areas_km2("heights.gpkg", PRESETS=file("presets")),
        "constraints": lambda: assigned("constraints.gpkg"),
        "constraints as CSV": lambda: assigned("constraints.csv"),
        "plan": lambda: violations("plan.gpkg", CONSTRAINTS=file("constraints.gpkg")),
        "zones of a plan": lambda: areas_km2("plan.gpkg"),
        "price list": cost,
        "notices": notices,
        "saved model": model_fees,
    }
