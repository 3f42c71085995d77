"""The settings of a network's design, and the cautions on its result."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..engine.arrays import first_known
from ..engine.channels.raster import Raster, parse_channels, raster_for
from ..engine.errors import RadioZonesError
from ..engine.field.predictor import FieldPredictor
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.compatibility import screen_interferers
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.interference.pairs import networks, unrelated
from ..engine.placement.design import verdict
from ..engine.placement.design.designing import Design
from ..engine.placement.design.existing import is_local, is_serving, related_pairs
from ..engine.placement.design.settings import Aim, DesignSettings
from ..engine.placement.territory.ground import Ground
from ..engine.prices import EXAMPLE, Prices
from ..engine.propagation.catalogue import ModelChoice
from ..engine.services import CONTOURED, SERVICES
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from ..engine.zones.levels import levels_dbu
from .channel_reader import chosen_raster
from .interference import interference_settings
from .interferer_doubts import is_on_air, names_of
from .searches import cut_caution
from .station_cells import StationCells
from .used_models import note_interferers_models, note_models
from .values import RunValues

POLARISATIONS = ("H", "V")
_SAME_MHZ = 0.001


def _prices(run: RunValues) -> Prices:
    if not (path := run.text("COSTS")):
        run.warn(
            tr(
                "No price list was given, so the costs are only examples. Copy '{path}' and enter "
                "your own prices.",
                path=EXAMPLE,
            )
        )
    run.inputs.add(((file := Path(path or EXAMPLE)).resolve(), ""))
    return Prices.read(file)


def _service(run: RunValues) -> str:
    service = ("", *SERVICES)[run.choice("SERVICE")]
    if not service or service not in CONTOURED:
        raise RadioZonesError(
            tr("A network can be designed for broadcasting or land mobile. Choose such a service.")
        )
    return service


def _channels(run: RunValues, service: str) -> Raster:
    raster = chosen_raster(run) or raster_for({service}, np.zeros(0))
    if raster is None or service not in (raster.services or (service,)):
        raise RadioZonesError(
            tr(
                "The channel raster does not suit the service {name}. Change the channel raster "
                "or the service.",
                name=service,
            )
        )
    text = run.text("CHANNELS").strip()
    available = parse_channels(text, "CHANNELS", raster) if text else raster.offered
    if not available:
        raise RadioZonesError(tr("No channel is available. List some, or leave the list empty."))
    return raster.part(raster.channels.searchsorted(sorted(available)))


def _refuse_unfit(settings: DesignSettings) -> None:
    """Whatever would fail a new station, wherever it stood."""
    masts_m, ends = np.unique(settings.prices.mast_m), settings.band_ends
    mast_m = np.tile(masts_m, len(ends))
    stations = replace(
        settings.on_channels(ends.repeat(len(masts_m))), mast_m=mast_m, erp_dbw=0 * mast_m
    )
    statuses = Statuses(len(stations))
    predictor = FieldPredictor(stations, ModelChoice.BY_SERVICE, settings.zones, statuses)
    levels_dbu(stations, settings.zones, statuses)
    predictor.screen_ranges(statuses, settings.zones.time_pct)
    screen_interferers(predictor, settings.times_pct[1], statuses)
    for row, cause in statuses.failures.items():
        raise RadioZonesError(
            tr(
                "A new station on {freq:g} MHz with an antenna height of {mast:g} m cannot be "
                "computed: {cause}",
                freq=stations.freq_mhz[row],
                mast=mast_m[row],
                cause=cause,
            )
        )
    if not len(related_pairs(settings, settings.on_channels(np.zeros(2, dtype=int)))):
        raise RadioZonesError(
            tr(
                "The preset tables have no protection ratio for the service {name} on these "
                "channels. Type one in the advanced parameters.",
                name=settings.service,
            )
        )
    if settings.sfn and not settings.guard_us(settings.service):
        raise RadioZonesError(
            tr(
                "A single-frequency network needs a guard interval, and the service {name} has "
                "none. Choose a digital service, or design a multi-frequency network.",
                name=settings.service,
            )
        )
    if settings.sfn and networks(stations)[0] < 0:
        raise RadioZonesError(
            tr(
                "'{name}' is read as 'not in a network'. Give the SFN another name.",
                name=settings.sfn,
            )
        )


def design_settings(run: RunValues, zones: PredictionSettings) -> DesignSettings:
    service = _service(run)
    settings = DesignSettings(
        interference=interference_settings(run, zones, with_margins=False),
        prices=_prices(run),
        service=service,
        channels=_channels(run, service),
        aim=Aim(run.number("TARGET_PCT") / 100, run.number("BUDGET")),
        gain_dbd=float(first_known(np.array(run.number("GAIN_DBD")), 0.0)),
        emin_dbu=run.number("EMIN_DBU"),
        pol=POLARISATIONS[run.choice("POLARISATION")],
        system=run.text("SYSTEM"),
        sfn=(run.text("SFN_NAME").strip() or "SFN") if run.flag("SINGLE_FREQUENCY") else "",
        max_rise_db=run.number("MAX_RISE_DB"),
        radius_km=run.number("RANGE_KM"),
        seed=int(run.number("SEED")),
        time_limit_s=run.number("TIME_LIMIT_S"),
    )
    _refuse_unfit(settings)
    if np.isnan(run.number("GAIN_DBD")):
        run.info(tr("No antenna gain was given, so the ERP is the transmitter's power."))
    new = settings.on_channels(settings.band_ends)
    note_models(run, zones, new)
    note_interferers_models(run, zones, new)
    run.use_criterion(CompatibilityCriterion.USABLE_FIELD)
    return settings


def without_network_values(parameters: Mapping[str, Any]) -> dict[str, Any]:
    """For reading the existing stations, which must not take what was typed for the new ones."""
    return {**parameters, **dict.fromkeys(("EMIN_DBU", "GAIN_DBD", "SYSTEM"))}


def with_network_values(existing: Stations, settings: DesignSettings, ground: Ground) -> Stations:
    """Those that serve are judged as the new ones are, unless they have values of their own."""
    serves = is_serving(existing, settings.service, ground)
    return replace(
        existing,
        emin_dbu=first_known(existing.emin_dbu, np.where(serves, settings.emin_dbu, np.nan)),
        system=np.where(serves & (existing.system == ""), settings.system, existing.system),
    )


def joining_sfn(run: RunValues, existing: Stations, settings: DesignSettings) -> DesignSettings:
    """With only the channel of the existing SFN that has the new one's name, if there is one."""
    raster, taken_mhz = settings.channels, np.unique(existing.freq_mhz[settings.in_sfn(existing)])
    if not len(taken_mhz):
        return settings
    at = np.flatnonzero((np.abs(raster.freq_mhz[:, None] - taken_mhz) < _SAME_MHZ).any(axis=1))
    if not len(at):
        raise RadioZonesError(
            tr(
                "The SFN '{name}' is on air at {freq:g} MHz, which is not an available channel. "
                "Add that channel to extend it, or give the new SFN another name.",
                name=settings.sfn,
                freq=taken_mhz[0],
            )
        )
    run.info(tr("The new stations join the SFN '{name}', on its channel.", name=settings.sfn))
    return replace(settings, channels=raster.part(at))


def warn_of_idle(
    table: StationCells, existing: Stations, settings: DesignSettings, ground: Ground
) -> None:
    is_idle = is_local(existing, settings.service, ground) & (existing.fixed != 1)
    if rows := np.flatnonzero(is_idle & ~table.statuses.failed).tolist():
        text = tr(
            "These stations have the network's service and are in the territory, but their "
            "coverage is not counted: {names}. If they belong to the network, set fixed to 1.",
            names=names_of(table.labels(), rows),
        )
        table.run.warn(text)


def unjudged(
    table: StationCells, existing: Stations, design: Design, settings: DesignSettings
) -> list[str]:
    """Of the existing stations whose protection is not known."""
    new, labels = design.verified.serving[: len(design.cost)], table.labels()
    stations = existing.joined(new)
    is_new = np.arange(len(stations)) >= len(existing)
    protection = settings.interference.emc.protection
    has_no_ratio = unrelated(stations, is_new, protection)[~is_new]
    widest_mhz = np.array([protection.widest_offset_mhz(code) for code in stations.service])
    widest_mhz = np.maximum(widest_mhz, 2 * protection.half_widths_mhz(stations))
    apart_mhz = np.abs(existing.freq_mhz[:, None] - new.freq_mhz)
    is_apart = (apart_mhz > np.maximum(widest_mhz[~is_new, None], widest_mhz[is_new])).all(axis=1)
    is_left_out = table.statuses.failed & is_on_air(table, existing) & ~is_apart
    texts = []
    if rows := np.flatnonzero(is_left_out).tolist():
        text = tr(
            "These existing stations could not be computed, so they are not protected and their "
            "interference is left out: {names}. Correct the errors that the log lists for them.",
            names=names_of(labels, rows),
        )
        texts.append(text)
    if rows := np.flatnonzero(has_no_ratio & ~table.statuses.failed).tolist():
        text = tr(
            "These existing stations share a band with a new station, and the preset tables have "
            "no protection ratio for them: {names}. Type a protection ratio, or give other "
            "channels.",
            names=names_of(labels, rows),
        )
        texts.append(text)
    return texts


def log_existing(table: StationCells, existing: Stations, design: Design) -> None:
    run, labels, serving = table.run, table.labels(), design.existing.rows[design.existing.serves]
    run.use_criterion(CompatibilityCriterion.USABLE_FIELD_RISE)
    if len(serving):
        run.info(
            tr(
                "Existing stations that count towards the coverage: {names}.",
                names=names_of(labels, serving.tolist()),
            )
        )
    idle = np.setdiff1d(np.flatnonzero((existing.fixed == 1) & ~table.statuses.failed), serving)
    if len(idle):
        text = tr(
            "These fixed stations have another service or are outside the territory, so their "
            "coverage is not counted: {names}.",
            names=names_of(labels, idle.tolist()),
        )
        run.info(text)
    rise_db = float(design.verified.rise_db.max(initial=0))
    run.info(
        tr(
            "The usable field strength of existing stations rises by at most {rise:.2f} dB.",
            rise=rise_db,
        )
    )


def cautions_on(run: RunValues, design: Design) -> list[str]:
    """For the log and the report."""
    texts = [cut_caution(run) if design.was_cut else "", verdict.disagreement(design)]
    if design.verified.estimated:
        texts.append(
            tr(
                "Where terrain is missing, the interference was computed with P.1546 for land "
                "paths."
            )
        )
    return [text for text in texts if text]


def log_design(run: RunValues, design: Design, settings: DesignSettings) -> None:
    for text in (verdict.summary(design), *verdict.bound_lines(design, settings)):
        run.info(text)
