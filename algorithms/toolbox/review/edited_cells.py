"""An edit on the card as cells of the columns that decide each value for that station."""

from __future__ import annotations

import math

import numpy as np

from ...engine import station_fields as fields
from ...engine.channels.constraints import NONE
from ...engine.channels.raster import Raster, RasterChoice, builtin_raster, raster_for
from ...engine.stations import Stations
from ...engine.terrain.height_basis import basis_text, basis_values
from .card import Antenna, AntennaKind, HeightKind, height_of
from .cells import NewCells

_HEIGHT_DECIMALS = 3
# A column that would change an ERP by more than this is not used for it.
_SAME_DB = 0.005


def _channel_on(raster: Raster, freq_mhz: float) -> int:
    channel = NONE if math.isnan(freq_mhz) else raster.channel_at(freq_mhz)
    if channel == NONE or not raster.goes_by_frequency:
        return channel
    return channel if math.isclose(raster.freq_mhz[raster.place(channel)], freq_mhz) else NONE


def _rasters_of(station: Stations, channel: str, freq_mhz: float) -> list[Raster]:
    """Those on which its channel was its frequency. A user's own numbering is on none."""
    service, old_mhz = station.service[0], float(station.freq_mhz[0])
    usual = list(filter(None, [raster_for({service}, np.array([freq_mhz]))]))
    if math.isnan(old_mhz):
        return usual
    found = []
    for raster in map(builtin_raster, list(RasterChoice)[1:]):
        old = raster.channel_at(old_mhz)
        names = () if old == NONE else (str(old), raster.names[raster.place(old)])
        if service in raster.services and channel.upper() in names:
            found.append(raster)
    return [*found, *usual] if found else []


def put_frequency(cells: NewCells, station: Stations, freq_mhz: float) -> None:
    """Its channel follows, or is emptied: the steps that plan channels would go by the old one."""
    freq_mhz = cells.put_typed(fields.FREQ_MHZ, freq_mhz)
    old, name_at = cells.text(fields.CHANNEL), cells.table.find("chan_name")
    cells.clear(fields.CHANNEL)
    cells.clear(name_at)
    for raster in _rasters_of(station, old, freq_mhz) if old else ():
        if (channel := _channel_on(raster, freq_mhz)) != NONE:
            name = raster.names[raster.place(channel)]
            cells.put(fields.CHANNEL, name if name and not old.isdecimal() else channel)
            if name_at is not None and cells.text(name_at):
                cells.put(name_at, name or None)
            return


def put_power(cells: NewCells, old_dbw: float, erp_dbw: float) -> None:
    """Every column that told the old power tells the new one."""
    erp_w = 10 ** (erp_dbw / 10)
    stated = {fields.ERP_KW: erp_w / 1000, fields.ERP_W: erp_w, fields.ERP_DBW: erp_dbw}
    # The gain and the feeder stay, so the transmitter makes up the difference.
    power_w = cells.number(fields.POWER_W) * 10 ** ((erp_dbw - old_dbw) / 10)
    values = {
        field: float(f"{value:.9g}") for field, value in {**stated, fields.POWER_W: power_w}.items()
    }

    def holds(field: fields.StationField) -> bool:
        kept, value = cells.stored(field, values[field]), values[field]
        if field is fields.ERP_DBW:
            return abs(kept - value) <= _SAME_DB
        return kept > 0 and abs(10 * math.log10(kept / value)) <= _SAME_DB

    told = [field for field in stated if cells.text(field)]
    has_power = not math.isnan(power_w)
    if has_power and cells.stored(fields.POWER_W, values[fields.POWER_W]) > 0:
        cells.put(fields.POWER_W, values[fields.POWER_W])
    else:
        cells.clear(fields.POWER_W)
    if has_power and not told and holds(fields.POWER_W):
        return
    for field in told:
        cells.clear(field)
    fit = [field for field in stated if holds(field)]
    # A column that the layer has serves before a new one.
    fit.sort(key=lambda field: cells.index_of(field) is None)
    for field in [field for field in fit if field in told] or fit[:1]:
        cells.put(field, values[field])
    if not fit:
        cells.put_typed(fields.ERP_DBW, values[fields.ERP_DBW])


def _raise_stored_heights(cells: NewCells, rise_m: float) -> None:
    """An effective height rises with the antenna, exactly."""
    table = cells.table
    radials = table.azimuth_fields(fields.HEFF_BY_AZIMUTH).values()
    for index in (
        cells.index_of(fields.HEFF_M),
        *map(table.find, ("heff_min", "heff_max")),
        *radials,
    ):
        if index is not None and not math.isnan(height_m := cells.number(index)):
            cells.put(index, round(height_m + rise_m, _HEIGHT_DECIMALS))


def _raise_basis(cells: NewCells, rise_m: float, mast_rise_m: float) -> None:
    """The record of the stored heights rises too, or the next step would raise them again."""
    index = cells.table.find(fields.HEFF_FROM.name)
    if index is None or not (basis := basis_values(cells.text(index))):
        return
    rises_m = dict.fromkeys(("typed_m", "ant_amsl_m", "heff_m", "radials_m"), rise_m)
    rises_m["mast_m"] = mast_rise_m
    if cells.text(fields.ANT_AMSL_M):
        rises_m["old_site_m"] = rise_m
    cells.put(index, basis_text({name: m + rises_m.get(name, 0) for name, m in basis.items()}))


def put_height(cells: NewCells, station: Stations, height_m: float) -> None:
    """ant_amsl_m wins over mast_m, and with no terrain the stored effective heights over both."""
    (old_m, kind), mast_m = height_of(station), cells.number(fields.MAST_M)
    above_sea_m, site_m = cells.number(fields.ANT_AMSL_M), float(station.site_m[0])
    has_above_sea = not math.isnan(above_sea_m)
    if kind is HeightKind.ABOVE_GROUND and not (has_above_sea and math.isnan(mast_m)):
        height_m = cells.put_typed(fields.MAST_M, height_m)
    rise_m = height_m - old_m
    if kind is HeightKind.ABOVE_GROUND and has_above_sea and not math.isnan(site_m):
        # Also for one that was below the ground, and so had only its mast to show.
        rise_m = site_m + height_m - above_sea_m
    if has_above_sea:
        wanted_m = round(above_sea_m + rise_m, _HEIGHT_DECIMALS)
        rise_m = cells.put_typed(fields.ANT_AMSL_M, wanted_m) - above_sea_m
    if math.isnan(rise_m):
        return
    mast_rise_m = rise_m
    if kind is HeightKind.ABOVE_GROUND and not math.isnan(mast_m):
        mast_rise_m = height_m - mast_m
    elif not math.isnan(mast_m):
        cells.put(fields.MAST_M, max(round(mast_m + rise_m, _HEIGHT_DECIMALS), 0.0))
    _raise_stored_heights(cells, rise_m)
    _raise_basis(cells, rise_m, mast_rise_m)


def put_antenna(cells: NewCells, antenna: Antenna) -> None:
    """The attenuations win over a pattern file, and that over a beamwidth."""
    if antenna.kind is AntennaKind.ATTENUATIONS:
        return
    for index in cells.table.azimuth_fields(fields.ATTENUATION).values():
        cells.clear(index)
    cells.clear(fields.PATTERN)
    cells.clear(fields.BEAM_DEG)
    if antenna.kind is AntennaKind.OMNI:
        # An empty cell would take the beamwidth that was typed for the search.
        if fields.BEAM_DEG in cells.table.typed:
            cells.put(fields.BEAM_DEG, 360.0)
        return
    if antenna.kind is AntennaKind.FILE:
        cells.put(fields.PATTERN, antenna.pattern or None)
    elif antenna.beam_deg is not None:
        cells.put_typed(fields.BEAM_DEG, antenna.beam_deg)
    if antenna.azimuth_deg is not None:
        cells.put_typed(fields.AZIMUTH, antenna.azimuth_deg)
