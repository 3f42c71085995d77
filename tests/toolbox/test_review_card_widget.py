"""What the station card makes of typing."""

import math

import pytest
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtTest import QTest

from radiozones.algorithms.toolbox.review import Antenna, AntennaKind, Card, Edit, HeightKind
from radiozones.ui.review.card import StationCard, short_reference

OWN = Antenna(AntennaKind.ATTENUATIONS)


@pytest.fixture
def card():
    made = StationCard()
    made.show_home(Card(math.nan, 30.0, 100.0, HeightKind.ABOVE_GROUND, 500.0, OWN))
    return made


def typed(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)


def choose(card, kind):
    card.kind.setCurrentIndex(index := card.kind.findData(kind))
    card.kind.activated.emit(index)


@pytest.mark.parametrize("language", ["en_US", "ru_RU"])
@pytest.mark.parametrize("text", ["101.7", "101,7"])
def test_either_decimal_mark_fills_an_empty_box(card, language, text):
    card.frequency.setLocale(QLocale(language))
    assert card.frequency.text() == "–" and card.edit == Edit()
    typed(card.frequency, text)
    assert card.edit == Edit(freq_mhz=101.7)


def test_the_unit_of_the_erp_is_no_edit(card):
    for unit, shown, text in ((1, "1000", "100"), (2, "20", "20"), (0, "0.1", "0.1")):
        edit = card.edit
        card.erp_unit.setCurrentIndex(unit)
        assert card.erp.value() == float(shown) and card.edit == edit
        typed(card.erp, text)
        assert card.edit.erp_dbw == pytest.approx(20)
    typed(card.erp, "1")
    assert card.edit == Edit()


def test_its_own_attenuations_stay_until_another_antenna_is_given(card):
    choose(card, AntennaKind.FILE)
    assert card.edit == Edit()
    choose(card, AntennaKind.BEAM)
    assert card.edit.antenna == Antenna(AntennaKind.BEAM, 90, 0)
    choose(card, AntennaKind.ATTENUATIONS)
    assert card.edit == Edit()


def test_a_pattern_file_is_named_from_the_layers_folder():
    assert short_reference("/data/fm/antennas/a.msi", ["", "/data/fm"]) == "antennas/a.msi"
    assert short_reference("/other/a.msi", ["/data/fm"]) == "/other/a.msi"
