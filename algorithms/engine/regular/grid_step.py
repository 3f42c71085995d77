"""Which carrier spacing lets a regular network of sound stations fit the least band."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import charts, html
from ..i18n import tr
from ..interference.protection import Protection
from ..progress import SILENT, Progress
from ..propagation.model import Model
from ..propagation.p1546.model import P1546
from ..statuses import ok_with
from .clusters import MAX_CLUSTER, nodes_within, steps_apart, triads
from .reach import IdealStation
from .study import Cell, Column, Study


@dataclass(frozen=True)
class GridStep:
    """`system` picks the curve of FM against FM. `discrimination_db` is by default the presets'."""

    spacings_khz: tuple[float, ...] = (20, 30, 50, 75, 100, 125, 150, 200, 250, 300)
    freqs_mhz: tuple[float, ...] = (104, 70)
    radius_km: float = 50.0
    mast_m: float = 200.0
    rx_height_m: float = 10.0
    tropo_time_pct: float = 1.0
    discrimination_db: float | None = None
    margin_db: float = 0.0
    system: str = ""
    model: Model = field(default_factory=P1546)
    protection: Protection = field(default_factory=Protection.read)

    def needed_km(self, freq_mhz: float, offset_khz: Floats) -> Floats:
        """Between two stations at each offset, so that both sides of a zone are protected."""
        station = IdealStation(freq_mhz, self.mast_m, self.rx_height_m, self.model)
        ratios_db = self.protection.ratios_db(
            "fm", self.system, "fm", offset_khz / 1000, 0 * offset_khz
        )
        if np.isnan(ratios_db[0, 0]):
            raise RadioZonesError(
                tr("protection_ratio.csv has no protection ratio curve for FM against FM. Add one.")
            )
        receivers, antenna_db = (
            station.receivers(self.protection, "fm", self.system),
            self.discrimination_db,
        )
        return station.needed_km(
            self.radius_km,
            ratios_db + self.margin_db,
            receivers.back_db[0] if antenna_db is None else antenna_db,
            self.tropo_time_pct,
            receivers.correction_db[0],
        )


def fewest_channels(needed: Floats, progress: Progress = SILENT) -> tuple[int, int, int] | None:
    """The triad of the smallest cluster with channels k apart at least `needed[k]` R0 apart."""
    if not needed.max() ** 2 <= MAX_CLUSTER:
        return None
    x, y, where = nodes_within(float(needed.max()))
    half = (y > 0) | ((y == 0) & (x > 0))
    x, y, lengths = x[half], y[half], np.abs(where[half]) + 1e-9
    ends = 3 * 2 ** np.arange(len(x).bit_length())
    for size in progress.checked(range(max(math.ceil(needed[0] ** 2 - 1e-9), 3), MAX_CLUSTER + 1)):
        (t1, t2), table = triads(size), np.pad(needed, (0, size))
        for part in np.split(np.arange(len(x)), ends[ends < len(x)]):
            fits = (table[steps_apart(t1, t2, size, x[part], y[part])] <= lengths[part]).min(
                axis=1, initial=True
            )
            t1, t2 = t1[fits], t2[fits]
        if len(t1):
            return int(t1[0]), int(t2[0]), size - int(t1[0] + t2[0])
    return None


def grid_step_study(settings: GridStep | None = None, progress: Progress = SILENT) -> Study:
    own = settings or GridStep()
    widest_khz, step_km = (
        1000 * own.protection.widest_offset_mhz("fm"),
        math.sqrt(3) * own.radius_km,
    )
    spacings_khz = np.unique(own.spacings_khz)
    offsets = [np.arange(0, widest_khz, spacing) for spacing in spacings_khz]
    offsets_khz = np.union1d(np.concatenate(offsets), np.linspace(0, widest_khz, 33)[:-1])
    rows: list[list[Cell]] = []
    bands_mhz, curves_km, findings, best_khz = [], [], [], []
    for done, freq_mhz in enumerate(own.freqs_mhz):
        notes = IdealStation(freq_mhz, own.mast_m, own.rx_height_m, own.model).cautions(
            own.radius_km, own.tropo_time_pct
        )
        curves_km.append(own.needed_km(freq_mhz, offsets_khz))
        part = progress.span(done / len(own.freqs_mhz), (done + 1) / len(own.freqs_mhz))
        found = [
            fewest_channels(curves_km[-1][offsets_khz.searchsorted(at)] / step_km, part)
            for at in part.each(offsets, len(offsets))
        ]
        sizes = np.array([sum(triad) if triad else np.nan for triad in found])
        bands_mhz.append(sizes * spacings_khz / 1000)
        least_mhz = np.fmin.reduce(bands_mhz[-1])
        for spacing, triad, size, band in zip(spacings_khz, found, sizes, bands_mhz[-1]):
            status = ok_with(notes) if triad else _too_many()
            rows.append(
                [
                    freq_mhz,
                    spacing,
                    size,
                    ", ".join(map(str, triad or ())),
                    band,
                    float(band == least_mhz),
                    status,
                ]
            )
        best_khz.append(
            math.nan if math.isnan(least_mhz) else spacings_khz[bands_mhz[-1] == least_mhz].max()
        )
        text = tr(
            "At {freq:g} MHz the best spacing is {spacing:g} kHz: "
            "one programme needs {band:g} MHz.",
            freq=freq_mhz,
            spacing=best_khz[-1],
            band=least_mhz,
        )
        findings.append(_too_many() if math.isnan(least_mhz) else text)

    def figures() -> Iterator[str]:
        labels = [tr("{freq:g} MHz", freq=freq) for freq in own.freqs_mhz]
        yield from charts.family(
            tr("Carrier spacing, kHz"),
            tr("Spectrum for one programme, MHz"),
            ((n, spacings_khz, y) for n, y in zip(labels, bands_mhz)),
        )
        yield from charts.family(
            tr("Frequency offset, kHz"),
            tr("Required separation distance, km"),
            ((n, offsets_khz, y) for n, y in zip(labels, curves_km)),
        )
        yield html.heading(2, tr("Comparison with the paper"))
        yield html.paragraph(
            tr(
                "The paper finds 100 kHz best for 100 to 108 MHz, and 20 kHz for 66 to 74 MHz. It "
                "gives neither its stations nor its curves. The second figure is for the OIRT "
                "system, whose curve is not included: unless you give one, both bands use the "
                "curve for ±75 kHz deviation. The spectrum needed changes in steps with the "
                "cluster size, so the best spacing depends on the radius and the antenna height."
            )
        )

    columns = [
        Column("freq_mhz", tr("Frequency, MHz"), 1),
        Column("step_khz", tr("Spacing, kHz"), 1),
        Column("cluster", tr("Cluster size"), 0),
        Column("triad", tr("Triad")),
        Column("band_mhz", tr("Spectrum needed, MHz"), 3),
        Column("best", tr("Best"), 0),
        Column("status", tr("Status")),
    ]
    return Study(columns, rows, findings, figures(), {"BEST_KHZ": best_khz[0]})


def _too_many() -> str:
    return tr(
        "No cluster of up to {limit} channels is enough. Choose a larger radius.", limit=MAX_CLUSTER
    )
