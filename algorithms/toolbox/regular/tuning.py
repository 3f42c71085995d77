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
from ...engine.regular.clusters import MAX_CLUSTER
from ...engine.regular.network import default_stride, steps_too_close, taken_channels
from ...engine.regular.pattern import Pattern
from ...layers import settings
from ...layers.run import Run
from ...runs.channel_reader import chosen_raster
from ...runs.protection import read_protection
from .study import label_of


def whole_numbers(run: Run, name: str) -> list[int]:
    label = label_of(run, name)
    numbers = parse_list(run.text(name), label, (1, MAX_CLUSTER))
    if any(number % 1 for number in numbers):
        raise RadioZonesError(tr("'{name}' must have only whole numbers.", name=label))
    return list(map(int, numbers))


class Tuning:
    """Every `stride`-th of the available channels is taken."""

    def __init__(self, run: Run, service: str) -> None:
        chosen, text = chosen_raster(run), run.text("CHANNELS").strip()
        raster = chosen or raster_for({service}, np.zeros(0))
        if raster is None or service not in (raster.services or (service,)):
            raise RadioZonesError(
                tr(
                    "The channel raster does not fit the service {name}. Change one of them.",
                    name=service,
                )
            )
        self._run, self.service, self.raster = run, service, raster
        self._is_chosen = bool(text or chosen)
        available = sorted(parse_channels(text, "CHANNELS", raster) if text else raster.offered)
        step = run.number("CHANNEL_STEP")
        self.stride = default_stride(raster, available, service) if math.isnan(step) else int(step)
        self._usable = np.array(available[:: self.stride], dtype=np.intp)

    def taken(self, pattern: Pattern) -> tuple[Ints, Floats]:
        """The channels and their frequencies. It warns of what they break."""
        run, count = self._run, pattern.channels.size
        channels, freq_mhz = taken_channels(self.raster, self._usable, count, self.stride)
        if len(self._usable) < count:
            cause = tr(
                "The network needs {count} channels, but only {offered} are available.",
                count=count,
                offered=len(self._usable),
            )
            if self._is_chosen:
                remedy = tr(
                    "Add available channels, or choose a smaller cluster or fewer programmes."
                )
                raise RadioZonesError(f"{cause} {remedy}")
            run.warn(
                f"{cause} "
                + tr("The channels are therefore numbered from 2001, and have no frequency.")
            )
        real = replace(pattern, channels=(channels - channels[0])[pattern.channels])
        forbidden = whole_numbers(run, "FORBIDDEN")
        if clashes := real.clashes(forbidden or (1,)):
            text = tr(
                "Channels on one site, or on neighbouring ones, differ by {steps}.",
                steps=", ".join(map(str, clashes)),
            )
            (run.warn if forbidden else run.info)(text)
        if not np.isnan(freq_mhz[0]):
            self._warn_of_interference(real, channels)
        return channels, freq_mhz

    def _warn_of_interference(self, real: Pattern, channels: Ints) -> None:
        run, folder = self._run, self._run.path_or_setting(settings.PRESETS)
        steps = steps_too_close(
            real,
            self.raster,
            channels,
            read_protection(run),
            service=self.service,
            radius_km=run.number("RADIUS_KM"),
            mast_m=run.number("MAST_M"),
            cosite_mhz=read_site_rules(folder).get((self.service, ""), (0,))[0],
        )
        if len(steps):
            text = tr(
                "Stations whose channels differ by {steps} are closer than the protection ratios "
                "allow. Choose a larger cluster, or forbid those separations. 'Check a frequency "
                "plan' lists the pairs.",
                steps=", ".join(map(str, steps)),
            )
            run.warn(text)
