"""Where the modules and names of release 0.1.0 are now, all within the engine."""

_GEOMETRY = ("cells", "geodesy", "plane", "region", "shapes")

# A package that is gone has no successor.
MODULES = {
    **{name: f"geometry.{name}" for name in _GEOMETRY},
    "coverage.canvas": "terrain.raster_grid",
    "coverage.clutter": "field.clutter",
    "coverage.emitter": "field.emitter",
    "coverage.horizon": "field.horizon",
    "coverage.march": "field.sweep",
    "coverage.polar": "field.polar",
    "coverage.profiles": "field.profiles",
    "coverage.rings": "field.rings",
    "coverage.scenery": "field.environment",
    "coverage.sections": "coverage.path_profiles",
    "coverage.shore": "field.shore",
    "formats.notice_writer": "importing.notice_writer",
    "population": "",
    "population.people": "coverage.people",
    "population.raster": "terrain.number_raster",
    "population.served": "coverage.served",
    "zones.field": "field.predictor",
    "zones.outline": "geometry.outlines",
    "zones.presets": "services.presets",
    "zones.settings": "zones.reach",
    "zones.surround": "zones.coordination_contours",
    "zones.terrain_fields": "zones.shadowed",
    "zones.transmitter": "antennas.transmitter",
}


def _renamed(module: str, **names: str) -> dict[str, dict[str, str]]:
    """A successor with no module of its own is in the same one."""
    return {module: {old: new if ":" in new else f"{module}:{new}" for old, new in names.items()}}


# By the module that stands at the old path today.
NAMES = {
    **_renamed("coverage.path_profiles", Section="PathProfile"),
    **_renamed("field.environment", Scenery="PathEnvironment"),
    **_renamed("field.horizon", Skyline="HorizonHull"),
    **_renamed("field.predictor", Fields="FieldPredictor"),
    **_renamed("field.sweep", Fan="PolarGrid", March="RadialSweep"),
    **_renamed(
        "importing.vocabulary",
        CHANNEL_PLANS="services.channel_plans:CHANNEL_PLANS",
        channel_mhz="services.channel_plans:channel_mhz",
    ),
    **_renamed("interference.limited", Limited="InterferenceResult"),
    **_renamed("terrain.raster_grid", Canvas="RasterGrid"),
    **_renamed("zones.coordination_contours", Surround="CoordinationContours"),
    **_renamed("zones.reach", ZoneSettings="field.settings:PredictionSettings"),
}

# What classes get back once any old path is imported.
MEMBERS: dict[str, dict[str, str]] = {}
