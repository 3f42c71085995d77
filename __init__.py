"""RadioZones: plan radio and TV networks in QGIS. Nothing is imported until QGIS asks."""


def classFactory(iface: object) -> object:
    from .plugin import RadioZonesPlugin

    return RadioZonesPlugin(iface)
