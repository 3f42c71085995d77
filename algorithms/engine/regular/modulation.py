"""Whether a higher order of modulation gains more channels than its larger cluster costs."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import charts, html
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.hata import Hata
from ..propagation.model import Model
from ..statuses import ok_with
from .clusters import Y_AXIS, nodes_within, shifts, steps_apart, triads
from .reach import IdealStation
from .study import Cell, Column, Study, table

MAX_CLUSTER = 400
# Interferers count out to this many times √N R0. Twice as far changes no default result.
_RINGS = 3.0
# Half the corners of a cell, in steps of R0. The other half see the same.
_CORNERS = (1 + Y_AXIS) / 3 * np.exp(1j * np.radians([0, 60, 120]))


class Modulation(NamedTuple):
    order: int
    is_qam: bool

    @classmethod
    def parse(cls, text: str) -> Modulation:
        word = text.upper().replace("-", "")
        match = re.fullmatch(
            r"([0-9]{1,4})(PSK|QAM)", {"BPSK": "2PSK", "QPSK": "4PSK"}.get(word, word)
        )
        orders = (4, 16, 64, 256, 1024, 4096) if "QAM" in word else (2, 4, 8, 16, 32, 64)
        if not match or int(match[1]) not in orders:
            raise RadioZonesError(
                tr(
                    "'{text}' is not a known modulation. Write BPSK, QPSK, 8PSK to 64PSK, or a "
                    "square QAM such as 16QAM.",
                    text=quoted(text),
                )
            )
        return cls(int(match[1]), "QAM" in word)

    def __str__(self) -> str:
        return (
            f"{self.order}-QAM"
            if self.is_qam
            else {2: "BPSK", 4: "QPSK"}.get(self.order, f"{self.order}-PSK")
        )

    @property
    def bits(self) -> int:
        return self.order.bit_length() - 1

    def snr_db(self, bit_error_rate: float) -> float:
        """Es / N0 for coherent detection with Gray coding, from the nearest neighbours."""
        if self.is_qam:
            neighbours, gain = 4 * (1 - self.order**-0.5), 3 / (self.order - 1)
        else:
            neighbours, gain = min(self.order - 1, 2), 2 * math.sin(math.pi / self.order) ** 2
        return 10 * math.log10(
            NormalDist().inv_cdf(bit_error_rate * self.bits / neighbours) ** 2 / gain
        )


def leakage(offset_widths: Floats, roll_off: float) -> Floats:
    """What a matched filter takes of a root-raised-cosine carrier, over what it takes on tune."""
    freq = np.linspace(-0.5, 0.5, 801)

    def spectrum(at: Floats) -> Floats:
        edge = (np.abs(at) * (1 + roll_off) - 0.5) / max(roll_off, 1e-9)
        return (1 - np.sin(np.pi * np.clip(edge, -0.5, 0.5))) / 2

    return np.asarray(
        spectrum(freq - offset_widths[:, None]) @ spectrum(freq) / (spectrum(freq) ** 2).sum()
    )


@dataclass(frozen=True)
class Cellular:
    """A spacing is in per cent of a carrier's width, so that under 100 the channels overlap."""

    modulations: tuple[Modulation, ...] = (
        *(Modulation(n, False) for n in (4, 8)),
        *(Modulation(n, True) for n in (16, 64)),
    )
    radii_km: tuple[float, ...] = (3.5, 35)
    spacings_pct: tuple[float, ...] = (100, 75, 50)
    bit_error_rate: float = 1e-4
    margin_db: float = 0.0
    band_mhz: float = 25.0
    width_khz: float = 200.0
    roll_off: float = 0.35
    user_kbps: float = 32.0
    freq_mhz: float = 900.0
    mast_m: float = 50.0
    rx_height_m: float = 1.5
    model: Model = field(default_factory=Hata)

    @property
    def station(self) -> IdealStation:
        return IdealStation(self.freq_mhz, self.mast_m, self.rx_height_m, self.model)

    def cluster(
        self, needed_db: float, radius_km: float, spacing_pct: float, progress: Progress
    ) -> float:
        """The smallest whose worst cell corner has this ratio to all interference; else NaN."""
        x, y, where = nodes_within(_RINGS * math.sqrt(MAX_CLUSTER))
        away_km = np.abs(where[:, None] - _CORNERS) * math.sqrt(3) * radius_km
        power = 10 ** (
            (self.station.field_dbu(away_km) - self.station.field_dbu(radius_km) + needed_db) / 10
        )
        leaks = leakage(np.arange(math.ceil(100 / spacing_pct)) * spacing_pct / 100, self.roll_off)
        leaks, lengths = np.pad(leaks, (0, MAX_CLUSTER)), np.abs(where)
        for size in progress.checked(range(1, MAX_CLUSTER + 1)):
            # Every numbering has a station on the same channel within √N R0.
            if power[: lengths.searchsorted(math.sqrt(size) + 1e-6)].max(axis=1).min() > 1:
                continue
            count = int(lengths.searchsorted(_RINGS * math.sqrt(size) + 1e-6))
            # With no overlap the numbering is free, and the universal model's clusters serve too.
            for a, b in shifts(size) * (spacing_pct >= 100):
                is_same = ((a + b) * x + b * y) % size + (a * y - b * x) % size == 0
                if power[:count][is_same[:count]].sum(axis=0).max() <= 1:
                    return size
            t1, t2 = triads(size)
            total = np.zeros((len(t1), len(_CORNERS)))
            for part in np.split(
                np.arange(count), [own for own in (6, 18, 60, 180) if own < count]
            ):
                total += leaks[steps_apart(t1, t2, size, x[part], y[part])] @ power[part]
                t1, t2, total = (own[total.max(axis=1) <= 1] for own in (t1, t2, total))
            if len(t1):
                return size
        return math.nan

    def carriers(self, spacing_pct: float) -> int:
        steps = (1000 * self.band_mhz / self.width_khz - 1) * 100 / spacing_pct
        return max(math.floor(steps + 1e-9) + 1, 0)

    def channels(self, modulation: Modulation, spacing_pct: float) -> float:
        """Of the whole network. A carrier's width is its symbol rate times 1 + the roll-off."""
        return (
            self.carriers(spacing_pct)
            * modulation.bits
            * self.width_khz
            / (1 + self.roll_off)
            / self.user_kbps
        )


def _beside_the_paper(own: Cellular, efficiency: Floats) -> Iterator[str]:
    """`efficiency` is by modulation, radius and spacing, and the first of each is the base."""
    at = {str(name): row for name, row in zip(own.modulations, efficiency)}
    qpsk, qam16, qam64 = (
        at.get(name, efficiency[0] * np.nan) for name in ("QPSK", "16-QAM", "64-QAM")
    )
    radii = [own.radii_km.index(km) for km in (3.5, 35) if km in own.radii_km]
    rows: list[list[Cell]] = [
        [tr("16-QAM relative to QPSK"), qam16[0, 0] / qpsk[0, 0], 0.83],
        [tr("64-QAM relative to QPSK"), qam64[0, 0] / qpsk[0, 0], 0.73],
        [
            tr("A radius of 3.5 km relative to 35 km"),
            qpsk[radii[0], 0] / qpsk[radii[1], 0] if radii[1:] else math.nan,
            100,
        ],
    ]
    for name, row, paper in (("QPSK", qpsk, 1.9), ("16-QAM", qam16, 1.47), ("64-QAM", qam64, 1.1)):
        gain = np.fmax.reduce(row[0, 1:], initial=np.nan) / row[0, 0]
        rows.append(
            [tr("The best overlap relative to the widest spacing, {name}", name=name), gain, paper]
        )
    yield html.heading(2, tr("Comparison with the paper"))
    yield from table(
        [
            Column("", tr("Efficiency")),
            Column("", tr("Computed"), 2),
            Column("", tr("In the paper"), 2),
        ],
        rows,
    )
    yield html.paragraph(
        tr(
            "The paper gives no error rate, propagation model or spectrum. Cluster sizes change "
            "in steps, and one step changes a ratio by about 20%. A hundredfold loss of "
            "efficiency needs the same cluster size at both radii, but beyond the horizon the "
            "field strength falls faster and the cluster gets smaller. The gain from overlap "
            "depends on the shape of the spectrum: the wider its skirts, the higher the gain."
        )
    )


def modulation_study(settings: Cellular | None = None, progress: Progress = SILENT) -> Study:
    own = settings or Cellular()
    if own.width_khz > 1000 * own.band_mhz:
        raise RadioZonesError(tr("A carrier is wider than the band. Check the units of both."))
    spacings_pct = sorted(set(own.spacings_pct), reverse=True)
    cases = list(product(own.modulations, own.radii_km, spacings_pct))
    rows: list[list[Cell]] = []
    values = []
    for modulation, radius_km, spacing_pct in progress.each(cases, len(cases)):
        notes, snr_db = own.station.cautions(radius_km), modulation.snr_db(own.bit_error_rate)
        size = own.cluster(snr_db + own.margin_db, radius_km, spacing_pct, progress)
        status = ok_with(notes)
        each = own.channels(modulation, spacing_pct) / size
        if math.isnan(size):
            status = tr("No cluster of up to {limit} channels is enough.", limit=MAX_CLUSTER)
        elif size > own.carriers(spacing_pct):
            each, status = math.nan, tr("The band has fewer carriers than the cluster needs.")
        values.append(each / own.band_mhz / (1.5 * math.sqrt(3) * radius_km**2))
        ratios_db = snr_db - 10 * math.log10(modulation.bits), snr_db + own.margin_db
        rows.append(
            [
                str(modulation),
                radius_km,
                spacing_pct,
                *ratios_db,
                size,
                each,
                values[-1],
                values[-1] / values[0],
                status,
            ]
        )
    efficiency = np.reshape(values, (len(own.modulations), len(own.radii_km), -1))
    findings = [
        tr(
            "At {radius:g} km {name} gives the most channels, at a spacing of {spacing:g}%.",
            radius=km,
            name=own.modulations[best // len(spacings_pct)],
            spacing=spacings_pct[best % len(spacings_pct)],
        )
        for km, part in zip(own.radii_km, efficiency.swapaxes(0, 1))
        if not np.isnan(part).all() and (best := int(np.nanargmax(part))) >= 0
    ]

    def figures() -> Iterator[str]:
        relative, bits = (
            efficiency / efficiency[:1, :, :1],
            np.array([name.bits for name in own.modulations]),
        )
        by_radius = (
            (tr("{radius:g} km", radius=km), bits, y)
            for km, y in zip(own.radii_km, relative[..., 0].T)
        )
        title = tr("Channels, relative to {name}", name=own.modulations[0])
        yield from charts.family(tr("Bits per symbol"), title, by_radius)
        by_order = (
            (str(name), np.array(spacings_pct), y)
            for name, y in zip(own.modulations, relative[:, 0])
        )
        yield from charts.family(tr("Spacing, % of the bandwidth"), title, by_order)
        yield from _beside_the_paper(own, efficiency)

    columns = [
        Column("modulation", tr("Modulation")),
        Column("radius_km", tr("Radius, km"), 2),
        Column("step_pct", tr("Spacing, %"), 1),
        Column("ebn0_db", tr("Eb/N0, dB"), 2),
        Column("sir_db", tr("Required S/I, dB"), 2),
        Column("cluster", tr("Cluster size"), 0),
        Column("per_site", tr("Channels per station"), 2),
        Column("efficiency", tr("Channels per MHz and km²"), 5),
        Column("relative", tr("Relative to the first row"), 4),
        Column("status", tr("Status")),
    ]
    return Study(columns, rows, findings, figures())
