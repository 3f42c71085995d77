"""The station card: its frequency, ERP, height and antenna, to be edited."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.engine import station_fields as fields
from ...algorithms.engine.i18n import tr
from ...algorithms.toolbox.review import Antenna, AntennaKind, Card, Edit, HeightKind
from .number_box import NumberBox
from .widgets import ElidedLabel, narrow, number, row_of

_KW, _W, _DBW = range(3)
_LIMITS = {_KW: (fields.ERP_KW, 9), _W: (fields.ERP_W, 6), _DBW: (fields.ERP_DBW, 2)}
_USUAL_BEAM_DEG = 90.0
_HEIGHT_LIMITS = {
    HeightKind.ABOVE_GROUND: fields.MAST_M,
    HeightKind.ABOVE_SEA: fields.ANT_AMSL_M,
    HeightKind.EFFECTIVE: fields.HEFF_M,
}


def _height_title(kind: HeightKind) -> str:
    return {
        HeightKind.ABOVE_GROUND: tr("Antenna height above ground"),
        HeightKind.ABOVE_SEA: tr("Antenna height above sea level"),
        HeightKind.EFFECTIVE: tr("Effective antenna height"),
    }[kind]


def short_reference(path: str, folders: Sequence[str]) -> str:
    """From the layer's or the project's folder, so that they can be moved together."""
    inside = [folder for folder in folders if folder and Path(path).is_relative_to(folder)]
    return Path(path).relative_to(inside[0]).as_posix() if inside else path


class StationCard(QWidget):
    """`edit` holds what the user has changed. `folders` are where pattern files are sought."""

    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.edit, self.folders = Edit(), list[str]()
        self._home: Card | None = None
        self._erp_dbw = math.nan
        self.frequency = NumberBox(fields.FREQ_MHZ.low, fields.FREQ_MHZ.high, 6, " " + tr("MHz"))
        self.erp, self.erp_unit = NumberBox(0, 1, 2), QComboBox()
        self.erp.setToolTip(tr("Effective radiated power, in the direction of the maximum"))
        self.erp_unit.addItems([tr("kW"), tr("W"), tr("dBW")])
        self.height_m = NumberBox(0, 1, 1, " " + tr("m"))
        self.height_m.setSingleStep(5)
        self._height_title, self.site = QLabel(), ElidedLabel()
        self.kind = narrow(QComboBox())
        self.beam = NumberBox(fields.BEAM_DEG.low, fields.BEAM_DEG.high, 2, "°")
        self.azimuth = NumberBox(0, 360, 1, "°")
        self.azimuth.setToolTip(tr("Of the main beam, clockwise from true north"))
        self.azimuth.setWrapping(True)
        for box in (self.beam, self.azimuth):
            box.setSingleStep(10)
        self.pattern, self.browse = narrow(QLineEdit()), QToolButton()
        self.pattern.setPlaceholderText(tr("Pattern file"))
        self.browse.setText("…")
        self._beam_title = QLabel(tr("Beamwidth"))
        self._aiming = row_of(
            self._beam_title,
            self.beam,
            self.pattern,
            self.browse,
            QLabel(tr("Azimuth")),
            self.azimuth,
            stretched=(self.beam, self.pattern, self.pattern, self.azimuth),
        )
        self._lay_out()
        self._connect()
        self.clear()

    def _lay_out(self) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        signal = QLabel(tr("Frequency")), self.frequency, QLabel(tr("ERP")), self.erp, self.erp_unit
        for row in (
            row_of(*signal, stretched=[*[self.frequency] * 3, *[self.erp] * 2]),
            row_of(self._height_title, self.height_m, stretched=(self.height_m,)),
            row_of(QLabel(tr("Antenna")), self.kind, stretched=(self.kind,)),
            self._aiming,
        ):
            layout.addWidget(row)

    def _connect(self) -> None:
        self.frequency.valueChanged.connect(lambda: self._take(freq_mhz=self.frequency.number()))
        self.height_m.valueChanged.connect(lambda: self._take(height_m=self.height_m.number()))
        self.erp.valueChanged.connect(self._take_erp)
        self.erp_unit.currentIndexChanged.connect(self._show_erp)
        self.kind.activated.connect(self._take_kind)
        for signal in (
            self.beam.valueChanged,
            self.azimuth.valueChanged,
            self.pattern.editingFinished,
        ):
            signal.connect(self._take_antenna)
        self.browse.clicked.connect(self._browse)

    def _take(self, **values: Any) -> None:
        """To type what the station has is no edit."""
        if self._home is None:
            return
        ((name, value),) = values.items()
        old = getattr(self._home, name)
        is_same = (
            math.isclose(value, old, abs_tol=1e-9) if isinstance(value, float) else value == old
        )
        # With another antenna, its old ERP may need another transmitter power.
        is_needed = name == "erp_dbw" and self.edit.antenna is not None
        edit = self.edit._replace(**{name: None if is_same and not is_needed else value})
        if edit != self.edit:
            self.edit = edit
            self.edited.emit()

    def _take_erp(self) -> None:
        value, unit = self.erp.number(), self.erp_unit.currentIndex()
        if value is not None and unit != _DBW:
            value = 10 * math.log10(value) + (30 if unit == _KW else 0)
        self._erp_dbw = math.nan if value is None else value
        self._step_erp()
        self._take(erp_dbw=value)

    def _step_erp(self) -> None:
        value, is_db = self.erp.number() or 1, self.erp_unit.currentIndex() == _DBW
        self.erp.setSingleStep(1 if is_db else 10 ** math.floor(math.log10(value / 2)))

    def _show_erp(self, *_: object) -> None:
        unit, value = self.erp_unit.currentIndex(), self._erp_dbw
        field, decimals = _LIMITS[unit]
        if unit != _DBW:
            value = float(f"{10 ** (value / 10 - (3 if unit == _KW else 0)):.5g}")
        self.erp.set_limits(field.low, field.high, decimals)
        self.erp.show_number(value)
        self._step_erp()

    def _take_kind(self, *_: object) -> None:
        kind = self.kind.currentData()
        if self._home is not None and kind is self._home.antenna.kind:
            self._show_antenna(self._home.antenna)
        elif kind is AntennaKind.BEAM:
            beam_deg = self.beam.number() or 360
            self.beam.show_number(beam_deg if beam_deg < 360 else _USUAL_BEAM_DEG)
            self.azimuth.show_number(self.azimuth.number() or 0)
        self._show_aiming(kind)
        self._take_antenna()

    def _take_antenna(self, *_: object) -> None:
        if self._home is None:
            return
        kind, home = self.kind.currentData(), self._home.antenna
        antenna = Antenna(
            kind, self.beam.number(), self.azimuth.number(), self.pattern.text().strip()
        )
        is_aimed = kind in (AntennaKind.BEAM, AntennaKind.FILE)
        lacks_file = kind is AntennaKind.FILE and not antenna.pattern
        self._take(antenna=home if lacks_file or (kind is home.kind and not is_aimed) else antenna)

    def _browse(self) -> None:
        start = next(filter(None, self.folders), "")
        if path := QFileDialog.getOpenFileName(self, tr("Pattern file"), start)[0]:
            self.pattern.setText(short_reference(path, self.folders))
            self._take_antenna()

    def _show_aiming(self, kind: AntennaKind) -> None:
        self._aiming.setVisible(kind in (AntennaKind.BEAM, AntennaKind.FILE))
        for part in (self._beam_title, self.beam):
            part.setVisible(kind is AntennaKind.BEAM)
        for part in (self.pattern, self.browse):
            part.setVisible(kind is AntennaKind.FILE)

    def _show_antenna(self, antenna: Antenna) -> None:
        self.kind.setCurrentIndex(self.kind.findData(antenna.kind))
        self.beam.show_number(antenna.beam_deg)
        self.azimuth.show_number(antenna.azimuth_deg)
        self.pattern.setText(antenna.pattern)
        self._show_aiming(antenna.kind)

    def _list_kinds(self, *, has_attenuations: bool) -> None:
        self.kind.clear()
        if has_attenuations:
            self.kind.addItem(tr("Its own attenuations by azimuth"), AntennaKind.ATTENUATIONS)
        self.kind.addItem(tr("Omnidirectional"), AntennaKind.OMNI)
        self.kind.addItem(tr("Beamwidth and azimuth"), AntennaKind.BEAM)
        self.kind.addItem(tr("Pattern file"), AntennaKind.FILE)

    def clear(self) -> None:
        unknown = math.nan
        omni = Antenna(AntennaKind.OMNI)
        self.show_home(Card(unknown, unknown, unknown, HeightKind.ABOVE_GROUND, unknown, omni))
        self.lock()

    def lock(self) -> None:
        """Until the next station is shown: what is typed meanwhile would be for the wrong one."""
        self._home, self.edit = None, Edit()
        self.setEnabled(False)

    def show_home(self, card: Card) -> None:
        """A station as its layer has it."""
        self._home, self.edit = None, Edit()
        limits = _HEIGHT_LIMITS[card.height_kind]
        self.height_m.set_limits(limits.low, limits.high, 1)
        self._height_title.setText(_height_title(card.height_kind))
        self.frequency.show_number(card.freq_mhz)
        self.frequency.setSingleStep(1 if card.freq_mhz > 150 else 0.1)
        self._list_kinds(has_attenuations=card.antenna.kind is AntennaKind.ATTENUATIONS)
        self._show_antenna(card.antenna)
        self.show_tried(card)
        self._home = card
        self.setEnabled(True)

    def show_tried(self, card: Card) -> None:
        """What follows from a change. What was typed stays as it was typed."""
        if self.edit.erp_dbw is None and (self._home is None or not self.erp.hasFocus()):
            self._erp_dbw = card.erp_dbw
            self._show_erp()
        if self.edit.height_m is None and (self._home is None or not self.height_m.hasFocus()):
            self.height_m.show_number(card.height_m)
        altitude = tr("Site altitude {altitude} m", altitude=number(card.site_m, 0))
        self.site.set_text("" if math.isnan(card.site_m) else altitude)
