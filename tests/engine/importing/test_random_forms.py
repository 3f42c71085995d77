"""A known register, written in random forms. No station may come back different."""

import csv
import io
import math
import re

import numpy as np
import pytest

from radiozones.algorithms.engine.errors import RadioZonesError

# The headings of the name, latitude, longitude, frequency, ERP and mast; the words for degrees,
# minutes and seconds; the letters for north, south, east and west; and the code page.
LANGUAGES = [
    ("Name|Latitude|Longitude|Frequency|ERP|Antenna height", "deg|min|sec", "N|S|E|W", "cp1252"),
    (
        "Название|Широта|Долгота|Частота|ЭИМ|Высота подвеса",
        "град|мин|сек",
        "с.ш.|ю.ш.|в.д.|з.д.",
        "cp1251",
    ),
    (
        "Standort|Breite|Länge|Frequenz|Strahlungsleistung|Masthöhe",
        "Grad|Minuten|Sekunden",
        "N|S|O|W",
        "cp1252",
    ),
    (
        "Nom|Latitude|Longitude|Fréquence|PAR|Hauteur de l'antenne",
        "degrés|minutes|secondes",
        "N|S|E|O",
        "cp1252",
    ),
    (
        "Nombre|Latitud|Longitud|Frecuencia|PRA|Altura de la antena",
        "grados|minutos|segundos",
        "N|S|E|O",
        "cp1252",
    ),
    (
        "Estação|Latitude|Longitude|Frequência|PAR|Altura da torre",
        "graus|minutos|segundos",
        "N|S|L|O",
        "cp1252",
    ),
    (
        "Impianto|Latitudine|Longitudine|Frequenza|ERP|Altezza antenna",
        "gradi|primi|secondi",
        "N|S|E|O",
        "cp1252",
    ),
    (
        "Naam|Breedtegraad|Lengtegraad|Frequentie|ERP|Antennehoogte",
        "graden|minuten|seconden",
        "N|Z|O|W",
        "cp1252",
    ),
    (
        "Nazwa|Szerokość geograficzna|Długość geograficzna|Częstotliwość|Moc ERP|Wysokość anteny",
        "stopnie|minuty|sekundy",
        "N|S|E|W",
        "cp1250",
    ),
    (
        "Název|Zeměpisná šířka|Zeměpisná délka|Kmitočet|Vyzářený výkon|Výška antény",
        "stupně|minuty|vteřiny",
        "S|J|V|Z",
        "cp1250",
    ),
    (
        "Назва|Широта|Довгота|Частота|ЕВП|Висота підвісу антени",
        "градуси|хвилини|секунди",
        "пн.ш.|пд.ш.|сх.д.|зх.д.",
        "cp1251",
    ),
]
FORMS = {
    "decimal": ["{sign}{degrees:.9f}"],
    "lettered": ["{degrees:.9f} {side}"],
    "signs": ["{d}°{m}'{s:.1f}\" {side}"],
    "spaces": ["{d} {m} {s:.1f} {side}"],
    "packed": ["{d:02d}{m:02d}{s:04.1f}{side}"],
    "columns": ["{d}", "{m}", "{s:.1f}", "{side}"],
}
UNITS = [
    {"MHz": lambda mhz: mhz, "kHz": lambda mhz: 1000 * mhz},
    {"W": lambda w: w, "kW": lambda w: w / 1000, "dBW": lambda w: 10 * math.log10(w)},
    {"m": lambda m: m, "ft": lambda m: m / 0.3048},
]


def coordinate(degrees, letters, form):
    tenths = round(abs(degrees) * 36_000)
    parts = {"d": tenths // 36_000, "m": tenths // 600 % 60, "s": tenths % 600 / 10}
    words = {"sign": "-" if degrees < 0 else "+", "side": letters[degrees < 0]}
    return [cell.format(degrees=abs(degrees), **parts, **words) for cell in FORMS[form]]


def damaged(cell, rng, is_coordinate):
    """No reader could tell a wrong digit, so the damage is to the form."""
    at = int(rng.integers(len(cell) + 1))
    kinds = ["#VALUE!", cell[:at] + "?" + cell[at:], f"{cell} / {cell}"]
    if is_coordinate:
        kinds += [
            "",
            cell.replace(".", "").replace(",", "")
            if len(cell) > 10 and cell[2:5].count(" ") + cell.count("°") == 0
            else "",
        ]
    return kinds[rng.integers(len(kinds))]


def written(rng):
    """The file, and each station's name, place, frequency, ERP in W and mast; None if damaged."""
    headings, part_words, sides, code_page = LANGUAGES[rng.integers(len(LANGUAGES))]
    headings, sides, count = headings.split("|"), sides.split("|"), int(rng.integers(12, 25))
    form, separator = rng.choice(list(FORMS)), rng.choice([",", ";", "\t"])
    mark = rng.choice([".", ","]) if separator != "," else "."
    centre = rng.choice([-1, 1], 2) * rng.uniform([15, 15], [60, 150])
    places = np.round((centre + rng.uniform(-3, 3, (count, 2))) * 36_000) / 36_000
    values = rng.integers([876, 11, 10], [1080, 9000, 200], (count, 3)) / [10, 1, 1]
    groups = [[[headings[0], *(f"S{n}" for n in range(count))]]]
    for axis in (0, 1):
        titles = [headings[1 + axis]]
        if form == "columns":
            joint = rng.choice(["{} ({})", "{} {}", "{}_{}"])
            titles = [joint.format(titles[0], word) for word in part_words.split("|")]
            titles.append(("N/S", "E/W")[axis])
        cells = [coordinate(deg, sides[2 * axis :], form) for deg in places[:, axis].tolist()]
        groups.append([[title, *column] for title, column in zip(titles, zip(*cells))])
    for heading, units, column in zip(headings[3:], UNITS, values.T):
        unit, style = rng.choice(list(units)), rng.choice(["{} ({})", "{}, {}", "{} [{}]", "cell"])
        cells = [f"{units[unit](value):.10g}" + f" {unit}" * (style == "cell") for value in column]
        groups.append([[heading if style == "cell" else style.format(heading, unit), *cells]])
    for column in (column for group in groups[1:] for column in group):
        column[1:] = [re.sub(r"(?<=\d)\.", mark, cell) for cell in column[1:]]
    truth = [(f"S{n}", *places[n], *values[n]) for n in range(count)]
    hurt = rng.choice(count, rng.integers(0, 3), replace=False).tolist()
    for row in hurt:
        group = int(rng.integers(1, len(groups)))
        column = groups[group][rng.integers(len(groups[group]))]
        column[row + 1] = damaged(column[row + 1], rng, group < 3)
    columns = [column for at in rng.permutation(len(groups)) for column in groups[at]]
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(zip(*columns))
    return (
        text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", code_page])),
        truth,
        hurt,
    )


def station(row):
    erp_w = row.get("erp_w") or 1000 * row.get("erp_kw", 0) or 10 ** (row["erp_dbw"] / 10)
    return row["name"], row["lat"], row["lon"], row["freq_mhz"], erp_w, row["mast_m"]


@pytest.mark.parametrize("seed", range(4))
def test_every_station_is_exact_or_rejected(seed, read):
    rng, asked = np.random.default_rng(seed), 0
    for _ in range(60):
        data, truth, hurt = written(rng)
        try:
            rows = read(data)
        except RadioZonesError as error:
            assert "DECIMAL_MARK" in str(error), data
            asked += 1
            continue
        assert len(rows) == len(truth)
        for number, (row, expected) in enumerate(zip(rows, truth)):
            if not (number in hurt and isinstance(row, str)):
                assert not isinstance(row, str), (row, data)
                assert station(row) == pytest.approx(expected, rel=1e-8), data
    assert asked <= 6
