import math

import numpy as np
import pytest

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.formats.numbers import parse_number
from radiozones.algorithms.engine.formats.tables import read_table


def test_any_number_survives_being_typed():
    rng = np.random.default_rng(12)
    for value in np.round(rng.normal(size=300) * 10.0 ** rng.integers(0, 7, 300), 2).tolist():
        spaced = f"{value:,.2f}".replace(",", "\N{NO-BREAK SPACE}")
        for text in (f" {value} ", f"{value:.10e}", spaced, spaced.replace(".", ",")):
            assert parse_number(text.replace("-", "\N{MINUS SIGN}"), "x") == value


@pytest.mark.parametrize("empty", [None, "", "  "])
def test_an_empty_cell_is_nan(empty):
    assert math.isnan(parse_number(empty, "x"))


@pytest.mark.parametrize("text", ["1,200", "8.510,009", "30 ft", "nan", "inf", "1_0", "1 2", True])
def test_what_is_not_surely_one_number_is_refused(text):
    with pytest.raises(RadioZonesError, match=f"mast_m is '{text}'"):
        parse_number(text, "mast_m")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize(
    "text", ["a,b\n1.250,я\n", "Таблица\r\n\r\n A ;B;\r\n1,250;я;\r\n;;\r\n", "b\ta\rя\t1.25"]
)
def test_tables_as_spreadsheets_save_them(text, encoding, tmp_path):
    (tmp_path / "table.csv").write_bytes(text.encode(encoding))
    assert [row.number("a") for row in read_table(tmp_path / "table.csv", ["a", "b"])] == [1.25]
