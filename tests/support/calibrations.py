"""Calibration files, written as the manual describes them."""


def calibration_file(folder, of_model, **changes):
    """It changes nothing, but for the given items. One that is None is left out."""
    items = {
        **{"item": "value", "radiozones_calibration": 1, "model": of_model, "follows_terrain": 0},
        **{"offset_db": 0, "slope_db_per_decade": 0, "reference_km": 10, "classes": 0},
        **{"excess_factor": 0, "reference_excess_db": 20, "from_excess_db": 0, "to_excess_db": 60},
        **{"from_km": 1, "to_km": 200, "from_mhz": 100, "to_mhz": 100},
        **{"from_rx_m": 10, "to_rx_m": 10, "setting_height_method": "ITU", "setting_sea": "none"},
        **{"setting_surroundings": "rural", "setting_land_cover": "none"},
        **{"setting_dn": 45, "setting_n0": 325, "helps": 1},
    }
    rows = [f"{item},{value}\n" for item, value in (items | changes).items() if value is not None]
    (path := folder / "drive.csv").write_text("".join(rows))
    return path
