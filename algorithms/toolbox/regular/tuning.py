"""The real channels of a regular network, and which rules its pattern breaks on them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...engine.arrays import Floats, Ints
from ...engine.channels.offsets import read_site_rules
from ...engine.channels.raster import parse_channels, raster_for
from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import parse_list
from ...engine.i18n import tr
from ...engine.interference.protection import Protection
from ...engine.regular.clusters import MAX_CLUSTER
from ...engine.regular.pattern import Pattern
from ...engine.regular.reach import IdealStation
from ...layers import settings
from ...layers.run import Run
from ..dialog.channel_parameters import chosen_raster

# Past every built-in raster, so that no later step takes such a number for a real channel.
_FIRST_NOMINAL = 2001
# FM neighbours closer than this need a positive protection ratio.
_FM_STEP_MHZ, _MOST_STEP = 0.3, 12


def whole_numbers(run: Run, name: str) -> list[int]:
    numbers = parse_list(run.text(name), name, (1, MAX_CLUSTER))
    if any(own % 1 for own in numbers):
        raise RadioZonesError(tr("{name} must be a whole number.", name=name))
    return list(map(int, numbers))


class Tuning:
    """Every `stride`-th of the channels on offer is taken."""

    def __init__(self, run: Run, service: str) -> None:
        chosen, text = chosen_raster(run), run.text("CHANNELS").strip()
        raster = chosen or raster_for({service}, np.zeros(0))
        if raster is None or service not in (raster.services or (service,)):
            raise RadioZonesError(
                tr("The raster is not for the service {name}. Change either.", name=service)
            )
        self._run, self.service, self.raster = run, service, raster
        self._is_chosen = bool(text or chosen)
        offered = sorted(parse_channels(text, "CHANNELS", raster) if text else raster.offered)
        gaps_mhz = np.diff(raster.freq_mhz[raster.channels.searchsorted(offered)])
        usual = 1
        if service == "fm" and len(gaps_mhz):
            usual = math.ceil(_FM_STEP_MHZ / np.median(gaps_mhz) - 1e-3)
        self.stride = usual if math.isnan(step := run.number("CHANNEL_STEP")) else int(step)
        self._offered = np.array(offered[:: self.stride], dtype=np.intp)

    def taken(self, pattern: Pattern) -> tuple[Ints, Floats]:
        """The channels and their frequencies. It warns of what they break."""
        run, count = self._run, pattern.channels.size
        if len(self._offered) >= count:
            channels = self._offered[:count]
            freq_mhz = self.raster.freq_mhz[self.raster.channels.searchsorted(channels)]
        else:
            cause = tr(
                "The network needs {count} channels, and {offered} are on offer.",
                count=count,
                offered=len(self._offered),
            )
            if self._is_chosen:
                remedy = tr("Offer more, or choose a smaller cluster or fewer programmes.")
                raise RadioZonesError(f"{cause} {remedy}")
            run.warn(f"{cause} " + tr("They are numbered from 2001, and have no frequency."))
            channels = _FIRST_NOMINAL + self.stride * np.arange(count)
            freq_mhz = np.full(count, np.nan)
        real = replace(pattern, channels=(channels - channels[0])[pattern.channels])
        forbidden = whole_numbers(run, "FORBIDDEN")
        if clashes := real.clashes(forbidden or (1,)):
            text = tr(
                "Channels on one site, or on neighbouring ones, differ by {steps}.",
                steps=", ".join(map(str, clashes)),
            )
            (run.warn if forbidden else run.info)(text)
        if not np.isnan(freq_mhz[0]):
            bands = self.raster.band[self.raster.channels.searchsorted(channels)]
            self._warn_of_interference(real, self.raster.only(bands).freq_mhz[[0, -1]])
        return channels, freq_mhz

    def _warn_of_interference(self, real: Pattern, ends_mhz: Floats) -> None:
        """At both ends of the band, as the check of a plan does."""
        run, service = self._run, self.service
        folder, radius_km = run.path_or_setting(settings.PRESETS), run.number("RADIUS_KM")
        protection = Protection.read(folder)
        gaps_mhz = np.diff(self.raster.freq_mhz) / np.diff(self.raster.channels)
        offsets_mhz = np.arange(_MOST_STEP + 1) * (np.median(gaps_mhz) if len(gaps_mhz) else 0)
        ratios_db = np.fmax(
            *(
                protection.ratios_db(service, "", service, own, 0 * own)
                for own in (offsets_mhz, -offsets_mhz)
            )
        )
        needed_km = np.maximum(
            *(
                own.needed_km(radius_km, ratios_db, own.discrimination_db(protection, service), 1)
                for own in (IdealStation(end, run.number("MAST_M")) for end in ends_mhz)
            )
        )
        apart_km = real.distances(_MOST_STEP) * math.sqrt(3) * radius_km
        cosite_mhz = read_site_rules(folder).get((service, ""), (0,))[0]
        # On one site both fields are equal everywhere.
        is_close = np.where(
            apart_km > 0,
            np.isfinite(apart_km) & ~(apart_km >= needed_km),
            (ratios_db[0] > 0) | (offsets_mhz < cosite_mhz - 1e-6),
        )
        if is_close.any():
            text = tr(
                "Stations whose channels differ by {steps} stand closer than the protection "
                "ratios allow. Choose a larger cluster, or forbid those steps; 'Check a frequency "
                "plan' lists the pairs.",
                steps=", ".join(map(str, np.flatnonzero(is_close))),
            )
            run.warn(text)
