"""From the parameters of a regular network to its pattern, its masts and its transmitters."""

from __future__ import annotations

import math

import numpy as np

from ...engine import station_fields as fields
from ...engine.arrays import Floats, Ints, Texts, first_known
from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.propagation.model import KILOWATT_DBW
from ...engine.regular import pattern as patterns
from ...engine.regular.clusters import MAX_CLUSTER, cluster_for, smallest_cluster
from ...engine.regular.network import Lattice, erp_cautions, first_fit, serving_erp_dbw
from ...engine.regular.pattern import Pattern
from ...engine.regular.reach import IdealStation
from ...engine.services.presets import Presets
from ...engine.stations import Stations
from ...engine.statuses import OK, ok_with
from ...layers import settings
from ...layers.reading.positions import positions_deg
from ...layers.reading.station_table import StationTable
from ...layers.run import Run
from ...layers.writing.lattice_layers import Masts, Transmitters
from ...runs.stored_heights import with_stored_heights
from .tuning import Tuning, whole_numbers

_USUAL_CLUSTER, _MOST_ROWS = 7, 200_000


def _one_programme(run: Run, forbidden: list[int]) -> Pattern:
    size, reuse_km, radius_km = map(run.number, ("CLUSTER", "REUSE_KM", "RADIUS_KM"))
    if triad := whole_numbers(run, "TRIAD"):
        if (
            len(triad) != 3
            or sum(triad) > MAX_CLUSTER
            or not (math.isnan(size) or size == sum(triad))
        ):
            raise RadioZonesError(
                tr(
                    "'Triad' must be three numbers whose sum is the cluster size, such as 3,2,14 "
                    "for 19."
                )
            )
        return patterns.of_triad(*triad)
    if not math.isnan(size + reuse_km):
        raise RadioZonesError(
            tr("Give either the cluster size or the co-channel distance, but not both.")
        )
    if not math.isnan(reuse_km):
        size = cluster_for(reuse_km, radius_km)
        found = first_fit(size, forbidden, reuse_km / radius_km / math.sqrt(3))
    else:
        size = _USUAL_CLUSTER if math.isnan(size) else int(size)
        found = patterns.of_cluster(size, forbidden)
    if found is None:
        larger = first_fit(smallest_cluster(size + 1), forbidden)
        text = tr(
            "No cluster of {size} channels was found that avoids the forbidden separations "
            "between neighbours.",
            size=size,
        )
        raise RadioZonesError(
            f"{text} "
            + (
                tr("Try a cluster size of {size}.", size=larger.size)
                if larger
                else tr("Forbid fewer separations.")
            )
        )
    return found


def pattern_of(run: Run, stride: int) -> Pattern:
    """Its channels are places in the list of those taken, which are `stride` channels apart."""
    steps, programmes = whole_numbers(run, "FORBIDDEN"), int(run.number("PROGRAMMES"))
    forbidden = [step // stride for step in steps if step % stride == 0]
    one = _one_programme(run, forbidden)
    run.info(
        tr("Triad: {triad}.", triad=one.triad)
        if one.triad
        else tr("The universal model of hexagons is used.")
    )
    if (share := one.distances(0)[0] / math.sqrt(one.size)) < 0.9999:
        text = tr(
            "This triad gives no rhombus: the co-channel distance is {share:.0%} of √N R0.",
            share=share,
        )
        run.warn(text)
    if run.choice("GROUPING") == 1 and programmes > 1:
        return patterns.in_one_grid(one, programmes, forbidden)
    return patterns.in_blocks(one, programmes)


def snapped(run: Run, lattice: Lattice) -> tuple[Lattice, Masts]:
    mast_m = np.full(len(lattice), run.number("MAST_M"))
    if run.raw("MASTS") is None:
        if run.raw("SNAP_KM") is not None:
            run.warn(
                tr(
                    "'Maximum move to an existing mast' is not used, because no existing masts "
                    "are given."
                )
            )
        return lattice, Masts(mast_m, mast_m, [None] * len(lattice))
    quiet = run.progress(0, 1).quiet()
    table = StationTable(run, "MASTS", quiet)
    masts = Stations(
        *positions_deg(table, quiet),
        mast_m=table.numbers(fields.MAST_M),
        ant_amsl_m=table.numbers(fields.ANT_AMSL_M),
    )
    masts = with_stored_heights(table, masts, ~table.statuses.failed, mast_serves=True)
    table.summary()
    rows = np.flatnonzero(~table.statuses.failed)
    within_km = float(first_known(np.array(run.number("SNAP_KM")), run.number("RADIUS_KM") / 2))
    lattice = lattice.snapped(masts.lon_deg[rows], masts.lat_deg[rows], within_km)
    is_moved, taken = lattice.mast >= 0, rows[lattice.mast]
    text = tr(
        "Sites moved to masts: {count} of {total}. Their zones can now leave gaps.",
        count=int(is_moved.sum()),
        total=len(lattice),
    )
    run.warn(text)
    # In a list of masts, 0 means not known.
    mast_m = np.where(is_moved & (masts.mast_m[taken] > 0), masts.mast_m[taken], mast_m)
    heff_m = first_known(np.where(is_moved, masts.heff_m[taken], np.nan), mast_m)
    ids = [table.ids[row] if moved else None for row, moved in zip(taken, is_moved)]
    return lattice, Masts(mast_m, heff_m, ids)


def _serving_dbw(run: Run, service: str, freq_mhz: Floats, masts: Masts, at: Ints) -> Floats:
    """The ERP by site and programme."""
    presets = Presets.read(run.path_or_setting(settings.PRESETS))
    emin_dbu = presets.minimum_fields.field_dbu(np.full(len(freq_mhz), service, object), freq_mhz)
    station = IdealStation(freq_mhz[at], masts.mast_m[:, None], heff_m=masts.heff_m[:, None])
    run.models.append(station.model.name)
    return serving_erp_dbw(station, emin_dbu[at], run.number("RADIUS_KM"))


def _statuses(run: Run, erp_dbw: Floats) -> Texts:
    statuses = np.full(erp_dbw.shape, OK, dtype=object)
    for applies, text in erp_cautions(erp_dbw):
        statuses[applies] = ok_with([text])
        if count := applies.sum():
            run.warn(tr("Stations with the same caution ({count}): {text}", count=count, text=text))
    return statuses


def transmitters(
    run: Run, tuning: Tuning, pattern: Pattern, lattice: Lattice, masts: Masts, reuse_km: float
) -> Transmitters:
    if len(lattice) * pattern.channels.shape[1] > _MOST_ROWS:
        text = tr(
            "The network would have more than {limit} stations. Choose a larger radius or fewer "
            "programmes.",
            limit=_MOST_ROWS,
        )
        raise RadioZonesError(text)
    channels, freq_mhz = tuning.taken(pattern)
    at = pattern.channels[pattern.place(lattice.x, lattice.y)]
    erp_dbw = np.full(at.shape, KILOWATT_DBW + 10 * math.log10(run.number("ERP_KW")))
    if np.isnan(erp_dbw).all():
        planned_mhz = first_known(freq_mhz, float(np.median(tuning.raster.freq_mhz)))
        erp_dbw = _serving_dbw(run, tuning.service, planned_mhz, masts, at)
    # A little under, so that rounding does not set the lattice against itself.
    coord_km = math.floor(999.9 * reuse_km) / 1000
    columns = channels[at], freq_mhz[at], erp_dbw, _statuses(run, erp_dbw)
    return Transmitters(
        tuning.service, run.number("RADIUS_KM"), coord_km, *columns, masts, tuning.raster
    )
