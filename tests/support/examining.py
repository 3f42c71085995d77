"""An examination, and its check by 'Interference'."""

from .layers import layer, rows_of, run

DETAILS = ("LIMITS", "ZONES", "TEST_POINTS", "LOST", "AFFECTED")
ATTENUATIONS = [f"att_{azimuth:03d}" for azimuth in range(0, 360, 10)]


def examine(register, *proposals, log=None, **parameters):
    """The rows of every layer, and the numbers."""
    layers = dict.fromkeys(DETAILS, "TEMPORARY_OUTPUT")
    if proposals:
        parameters["PROPOSED"] = layer(proposals, name="applications")
    given = register if hasattr(register, "fields") else layer(register)
    result = run("examinestation", log, INPUT=given, **layers, **parameters)
    return result | {name: rows_of(result[name], True) for name in ("OUTPUT", *DETAILS)}


def impact(register, proposal, **parameters):
    """The table of impacts, by id."""
    stations = layer([*register, proposal | {"proposed": 1}])
    result = run("interference", INPUT=stations, IMPACT="TEMPORARY_OUTPUT", **parameters)
    return {row["id"]: row for row in rows_of(result["IMPACT"])}


def harmed(register, proposal, **parameters):
    rows = impact(register, proposal, **parameters).values()
    return {row["id"] for row in rows if row["accepted"] == 0}


def as_station(row):
    """A row of an output, for `layer`."""
    point = row["at"].asPoint()
    cells = {name: value for name, value in row.items() if value is not None}
    return cells | {"at": (point.x(), point.y()), "status": None}


def raised(limits, attenuation, gain_db=1.0):
    """The station of LIMITS with more ERP on one azimuth alone."""
    others = {name: limits[name] + gain_db for name in ATTENUATIONS if name != attenuation}
    return limits | others | {"erp_dbw": limits["erp_dbw"] + gain_db, "erp_kw": None}


def restricted(limits, requested_dbw):
    """`requested_dbw` has a value for each of the 36 azimuths."""
    return [
        name
        for name, erp_dbw in zip(ATTENUATIONS, requested_dbw)
        if limits["erp_dbw"] - limits[name] < erp_dbw - 0.06
    ]
