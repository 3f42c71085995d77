"""A station's country as an ITU symbol, an ISO code or a name."""

import csv
from collections import Counter

import pytest
from support.layers import layer, run_rows

from radiozones.algorithms.engine.formats.country_symbols import areas_named
from radiozones.algorithms.engine.formats.tables import RESOURCES

PRAGUE, NOUAKCHOTT = (14.4, 50.1), (-15.5, 18.1)


def homes(countries, places, **parameters):
    rows = [
        {"at": at, "service": "fm", "coord_km": 5.0, "country": name}
        for name, at in zip(countries, places)
    ]
    zones = run_rows("coordinationzones", INPUT=layer(rows), **parameters)
    return [zone["home"] for zone in zones], [zone["status"] for zone in zones]


def test_only_mrt_names_two_areas():
    lines = (RESOURCES / "tables" / "countries.csv").read_text(encoding="utf-8").splitlines()
    rows = list(csv.DictReader(lines[1:]))
    names = [
        name
        for row in rows
        for column in ("itu", "iso_a2", "iso_a3", "name", "other_names")
        for name in filter(None, row[column].split("|"))
    ]
    assert {name for name in names if len(areas_named(name)) != 1} == {"MRT"}
    assert Counter(row["iso_a3"] for row in rows if row["iso_a3"]).keys() >= {
        row["part_of"] for row in rows if row["part_of"]
    }
    assert sum(bool(row["iso_a3"]) for row in rows) == 249  # all of ISO 3166-1
    assert all(row["source"] for row in rows if row["itu"])


def test_on_the_world_map():
    right = {
        **{"G": "United Kingdom", "D": "Germany", "SUI": "Switzerland", "hol": "Netherlands"},
        **{"DEU": "Germany", "AT": "Austria", "Польша": "Poland", "NIG": "Nigeria", "NGR": "Niger"},
        **{"MTN": "Mauritania", "Martinique": "France", "AZR": "Portugal", "MRT": "Czechia"},
    }
    found, statuses = homes([*right, "MRT"], [PRAGUE] * len(right) + [NOUAKCHOTT])
    assert found == [*right.values(), "Mauritania"]
    assert "Martinique or Mauritania" in statuses.pop(-2) and set(statuses) == {"ok"}


@pytest.mark.parametrize(
    ("column", "codes"),
    [("iso_a3", ["MTQ", "MRT"]), ("itu", ["MRT", "MTN"]), ("iso", ["MQ", "MR"])],
)
def test_a_layers_codes_are_read_in_their_own_system(column, codes):
    squares = [f"POLYGON(({x} 0,{x + 1} 0,{x + 1} 1,{x} 1,{x} 0))" for x in (0, 2, 4)]
    rows = [
        {"at": square, "name": name, column: code}
        for square, name, code in zip(squares, ["Island", "Desert", "Other"], [*codes, None])
    ]
    found, _ = homes(
        ["Martinique", "Mauritania", "MRT"], [(4.5, 0.5)] * 3, BORDERS=layer(rows, "Polygon")
    )
    assert found == ["Island", "Desert", "Other"]
