"""The minimum field of a digital or an FM receiver, and FM's co-channel ratio."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import NormalDist

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import charts, html
from ..i18n import tr
from .study import Cell, Column, Study, table

_BOLTZMANN_DBW_PER_HZ_K, _LIGHT_M_PER_US = -228.6, 299.792458
# From dB(W/m²) to dB(µV/m), over the impedance of free space.
_FLUX_TO_FIELD_DB = 120 + 10 * math.log10(120 * math.pi)
_SUBCARRIER_HZ = 38_000.0
# ITU-R BS.468's network: its denominator's coefficients in powers of j·f, with f in Hz.
_WEIGHTING = (
    1,
    5.559488023e-4,
    1.363894795e-7,
    2.118150888e-11,
    2.043828334e-15,
    1.306612257e-19,
    4.737338981e-24,
)


def weighting_db(freq_hz: Floats) -> Floats:
    """ITU-R BS.468, with 0 dB at 1 kHz."""
    at_hz = np.append(freq_hz, 1000)
    response = at_hz / np.abs(np.polynomial.polynomial.polyval(1j * at_hz, _WEIGHTING))
    return np.asarray(20 * np.log10(response[:-1] / response[-1]))


def _db(ratio: float) -> float:
    return 10 * math.log10(ratio)


@dataclass(frozen=True)
class Fm:
    """A `pilot_pct` of 0 is mono. `beat_khz` is the rms deviation of a co-channel carrier."""

    pilot_pct: float = 9.0
    snr_db: float = 50.0
    deviation_khz: float = 75.0
    audio_khz: float = 15.0
    emphasis_us: float = 50.0
    is_weighted: bool = True
    meter_db: float = 4.0
    threshold_db: float = 10.0
    beat_khz: float = 13.4

    def output_db(self, *, is_shaped: bool = True, is_beat: bool = False) -> float:
        """The audio's S/N less the carrier's ratio to noise in 1 Hz, or to a co-channel carrier.

        Out of a discriminator, whatever lies f from the carrier comes with f² times its power.
        """
        step_hz = self.audio_khz
        audio_hz = np.arange(0.5, 1000) * step_hz
        shape = np.ones(len(audio_hz))
        if is_shaped:
            shape = 10 ** (self.is_weighted * weighting_db(audio_hz) / 10)
            shape = shape / (1 + (2e-6 * math.pi * self.emphasis_us * audio_hz) ** 2)
        offsets_hz = np.array(
            [
                audio_hz,
                *[_SUBCARRIER_HZ - audio_hz, _SUBCARRIER_HZ + audio_hz] * (self.pilot_pct > 0),
            ]
        )
        noise, beat_hz = offsets_hz**2 * shape, 1000 * self.beat_khz
        if is_beat:
            noise = (
                noise
                * np.exp(-0.5 * (offsets_hz / beat_hz) ** 2)
                / (beat_hz * math.sqrt(2 * math.pi))
            )
        signal_hz = 1000 * self.deviation_khz * (1 - self.pilot_pct / 100)
        return _db(signal_hz**2 / 2 / (noise.sum() * step_hz))

    def protection_db(self) -> float:
        return max(self.snr_db + self.meter_db - self.output_db(is_beat=True), 0.0)


@dataclass(frozen=True)
class Link:
    """With `fm`, the C/N follows from it."""

    freq_mhz: float
    bw_mhz: float
    cn_db: float
    gain_dbd: float
    loss_db: float
    noise_figure_db: float = 7.0
    man_made_db: float = 0.0
    height_loss_db: float = 0.0
    entry_loss_db: float = 0.0
    location_pct: float = 95.0
    sigma_db: float = 5.5
    entry_sigma_db: float = 0.0
    temperature_k: float = 290.0
    fm: Fm | None = None

    def lines(self) -> list[tuple[str, str, float, str]]:
        """Each with a key, a title, a value and a unit. The last is the minimum median field."""
        cn_db, sound = self.cn_db, []
        if fm := self.fm:
            if fm.pilot_pct and fm.audio_khz > 19:
                raise RadioZonesError(
                    tr(
                        "The stereo audio bandwidth must be below the 19 kHz pilot tone. Lower "
                        "the audio bandwidth."
                    )
                )
            plain_db = fm.output_db(is_shaped=False) + _db(1e6 * self.bw_mhz)
            shaping_db = fm.output_db() - fm.output_db(is_shaped=False)
            cn_db = max(fm.snr_db + fm.meter_db - plain_db - shaping_db, fm.threshold_db)
            sound = [
                ("fm_gain", tr("FM gain"), plain_db, "dB"),
                ("shaping", tr("Gain of de-emphasis and weighting together"), shaping_db, "dB"),
                ("protection", tr("Co-channel protection ratio"), fm.protection_db(), "dB"),
            ]
        noise_dbw = (
            _BOLTZMANN_DBW_PER_HZ_K
            + _db(self.temperature_k * 1e6 * self.bw_mhz)
            + self.noise_figure_db
        )
        aperture_db = self.gain_dbd + _db(
            1.64 * (_LIGHT_M_PER_US / self.freq_mhz) ** 2 / (4 * math.pi)
        )
        flux_db = noise_dbw + cn_db + self.loss_db - aperture_db
        spread_db = NormalDist().inv_cdf(self.location_pct / 100) * math.hypot(
            self.sigma_db, self.entry_sigma_db
        )
        losses_db = self.man_made_db + self.height_loss_db + self.entry_loss_db
        return [
            *sound,
            ("cn", tr("Required carrier-to-noise ratio"), cn_db, "dB"),
            ("noise", tr("Receiver noise power"), noise_dbw, "dBW"),
            ("power", tr("Minimum receiver input power"), noise_dbw + cn_db, "dBW"),
            ("aperture", tr("Effective antenna aperture"), aperture_db, "dB(m²)"),
            ("flux", tr("Minimum power flux density"), flux_db, "dB(W/m²)"),
            (
                "field",
                tr("Minimum field strength at the antenna"),
                flux_db + _FLUX_TO_FIELD_DB,
                "dB(µV/m)",
            ),
            ("losses", tr("Man-made noise, height loss and building entry loss"), losses_db, "dB"),
            ("locations", tr("Location correction"), spread_db, "dB"),
            (
                "emin",
                tr("Minimum median field strength"),
                flux_db + _FLUX_TO_FIELD_DB + losses_db + spread_db,
                "dB(µV/m)",
            ),
        ]

    @property
    def emin_dbu(self) -> float:
        return self.lines()[-1][2]


_FM = Link(100, 0.2, math.nan, 0, 2, man_made_db=5, location_pct=50, sigma_db=8.3)
# Each system's usual inputs, which are recalled or ours; and its published field and ratio.
SYSTEMS = (
    ("DVB-T", Link(500, 7.61, 19.5, 10, 3), 52.5, math.nan),
    ("DVB-T2", Link(600, 7.77, 20, 11, 4, noise_figure_db=6), 56.48, math.nan),
    (
        "T-DAB",
        Link(200, 1.536, 15, -2.2, 0, man_made_db=1, height_loss_db=12, location_pct=99),
        60,
        math.nan,
    ),
    ("FM stereo", replace(_FM, fm=Fm()), 54, 45),
    ("FM mono", replace(_FM, fm=Fm(pilot_pct=0)), 48, 36),
)


def _beside_the_standards() -> Iterator[str]:
    titles = (
        tr("Computed field strength, dB(µV/m)"),
        tr("Published"),
        tr("Computed protection ratio, dB"),
        tr("Published"),
    )
    names = {"FM stereo": tr("FM stereo"), "FM mono": tr("FM mono")}
    rows: list[list[Cell]] = [
        [
            names.get(name, name),
            own.emin_dbu,
            field_dbu,
            own.fm.protection_db() if own.fm else math.nan,
            ratio_db,
        ]
        for name, own, field_dbu, ratio_db in SYSTEMS
    ]
    yield html.heading(
        2, tr("Comparison with published values, using each system's typical inputs")
    )
    yield from table([Column("", tr("System")), *(Column("", own, 1) for own in titles)], rows)
    yield html.paragraph(
        tr(
            "The published values come from GE06, from Nosov and Sartakov for DVB-T2, and from "
            "ITU-R BS.412 for rural FM. They were not checked against the ITU's text, and not all "
            "their inputs are known. The field strengths of BS.412 are planning values that allow "
            "for real receivers and local noise. Its mono and stereo values differ by only 6 dB, "
            "where theory gives over 20 dB. Its protection ratios were measured on receivers. "
            "Here the interferer's spectrum is Gaussian, which underestimates the interference "
            "near the stereo subcarrier."
        )
    )


def link_budget(link: Link) -> Study:
    lines = link.lines()
    findings = [
        tr("The minimum median field strength is {field:.1f} dB(µV/m).", field=link.emin_dbu)
    ]
    ratio_db = link.fm.protection_db() if link.fm else math.nan
    if link.fm:
        findings.append(tr("The co-channel protection ratio is {ratio:.1f} dB.", ratio=ratio_db))

    def figures() -> Iterator[str]:
        title, shares_pct = tr("Minimum median field strength, dB(µV/m)"), np.linspace(50, 99, 50)
        fields_dbu = np.array([replace(link, location_pct=own).emin_dbu for own in shares_pct])
        yield from charts.family(tr("Locations, %"), title, [("", shares_pct, fields_dbu)])
        if link.fm:
            snr_db = np.linspace(20, 70, 51)
            each = [replace(link.fm, snr_db=own) for own in snr_db]
            curves = (
                (title, snr_db, np.array([replace(link, fm=own).emin_dbu for own in each])),
                (
                    tr("Protection ratio, dB"),
                    snr_db,
                    np.array([own.protection_db() for own in each]),
                ),
            )
            yield from charts.family(tr("Audio signal-to-noise ratio, dB"), tr("dB"), curves)
        yield from _beside_the_standards()

    columns = (
        Column("key", tr("Key")),
        Column("quantity", tr("Quantity")),
        Column("value", tr("Value"), 2),
        Column("unit", tr("Unit")),
    )
    return Study(
        columns, lines, findings, figures(), {"EMIN_DBU": link.emin_dbu, "PROTECTION_DB": ratio_db}
    )
