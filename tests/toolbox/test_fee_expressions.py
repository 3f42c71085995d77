"""What a fee's expression may hold, and that it means what it means in QGIS."""

import random

import pytest
from qgis.core import QgsExpression, qgsfunction

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.fees.amounts import amount_of
from radiozones.algorithms.engine.fees.formula import evaluate
from radiozones.algorithms.engine.fees.formula_text import with_values
from radiozones.algorithms.layers.reading.expressions import parse_formula

ARITHMETIC = {"abs", "ceil", "clamp", "coalesce", "exp", "floor", "if", "ln", "log", "log10"}
ARITHMETIC |= {"lower", "max", "min", "pi", "round", "sqrt", "to_real", "upper"}
VALUES = {"a": 2.5, "b": -4.0, "gap": None, "kind": "O'Neil", "typed": "12,5"}


def amount(text):
    return amount_of(parse_formula(text).root, VALUES)


def test_of_all_the_functions_of_qgis_only_arithmetic_passes():
    passed, refused = set(), set()
    for function in QgsExpression.Functions():
        name = function.name()
        calls = [f"{name}({', '.join('1' * n)})" for n in range(9)]
        if name[0] == "$" and function.params() == 0:
            calls.append(name)
        for call in (call for call in calls if not QgsExpression(call).hasParserError()):
            try:
                parse_formula(call)
                passed.add(name)
            except RadioZonesError as error:
                assert "is not allowed in a fee" in str(error)
                refused.add(name)
    assert passed == ARITHMETIC
    assert len(refused) > 300 and refused >= {"env", "eval", "file_size", "aggregate", "$area"}


@pytest.mark.parametrize("inner", ["env('A')", "@a", "eval('1')", "sum(a)", "a[0]", "a ~ 'b'"])
@pytest.mark.parametrize(
    "place",
    [
        *("{}", "-({})", "NOT ({})", "1 + ({})", "({}) * 2", "max(1, {})", "round(value:={})"),
        *("({}) IN (1)", "1 IN (2, {})", "if(true, 1, {})", "CASE WHEN {} THEN 1 END"),
        *("CASE WHEN false THEN {} END", "CASE WHEN true THEN 1 ELSE {} END"),
    ],
)
def test_no_place_in_an_expression_hides_a_function(place, inner):
    with pytest.raises(RadioZonesError, match="is not allowed in a fee"):
        parse_formula(place.format(inner))


def test_a_function_in_python_is_never_called():
    calls = []

    @qgsfunction(args="auto", group="Math")
    def own_rate(value, feature, parent):
        calls.append(value)
        return 1

    try:
        with pytest.raises(RadioZonesError, match="'own_rate' is not allowed"):
            parse_formula("own_rate(3)")
        assert not calls and QgsExpression("own_rate(3)").evaluate() == 1 and calls == [3]
    finally:
        QgsExpression.unregisterFunction("own_rate")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("max(450, gap * 50)", "gap is empty"),
        ("CASE WHEN gap > 5 THEN 1 ELSE 2 END", "gap is empty"),
        ("if(gap NOT IN (1, 2), 1, 2)", "gap is empty"),
        ("if(gap > 1 AND a > 1, 1, 2)", "gap is empty"),
        ("max(450, 1 / 0)", "divides by zero"),
        ("coalesce(1 % 0, 5)", "divides by zero"),
        ("max(450, ln(0))", r"ln\(0\) is not a finite number"),
        ("sqrt(b)", r"sqrt\(-4\) is not a finite number"),
        ("b ^ 0.5", "not a finite number"),
        ("min(1, 1e308 * 10)", "not a finite number"),
        ("1e400", "not allowed"),
        ("1e13", "too large to compute"),
        ("NULL", "gives NULL"),
        ("CASE WHEN a > 5 THEN 1 END", "none of its CASE conditions is true"),
        ("b", "negative fee -4"),
        ("-0.001", "negative fee"),
        ("'450'", "the text '450'"),
        ("a > 1", "true or false"),
        ("if(kind > 5, 1, 2)", "kind is 'O'Neil', which is not a number"),
        ("1,5 * a", "cannot be read"),
        ("max(450, 1,5 * a)", "decimal comma"),
        ("5--3", "skipped as a comment"),
        ("5 /* the rest + 3", "skipped as a comment"),
        ("5 \0 + 3", "skipped as a comment"),
        ("1" + " + 1" * 200, "too deeply nested"),
    ],
    ids=lambda text: repr(text[:40]),
)
def test_no_fault_becomes_a_fee(text, cause):
    with pytest.raises(RadioZonesError, match=cause):
        amount(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("floor(log(10, 1000))", 3),
        ("ceil(0.1 * 3 * 10)", 3),
        ("0.3 // 0.1 + 0.3 % 0.1", 3),
        ("ceil(10.000001 / 10)", 2),
        ("round(1.005, 2)", 1.01),
        ("if(0.1 + 0.2 <= 0.3, 1, 2) + if(0.1 + 0.2 > 0.3, 10, 20)", 21),
        ("2\xa0* a\xa0+ if('\xa0' = ' ', 1, 0)", 5),
        ("0.3 - 0.1 - 0.2", 0),
        ("coalesce(gap * 2, a) + if(gap IS NULL, 1, gap) + if(gap > 1 OR a > 1, 1, 0)", 4.5),
        ("if(lower(KIND) IN ('x', 'o''neil'), typed * 2, 0)", 25),
        ("max(450,50*a) /* a remark, 1,5 */ + 1 -- and another", 451),
    ],
)
def test_steps_and_empty_values(text, expected):
    assert amount(text) == expected


def random_number(rng, depth):
    """Without brackets where it can, so that the order of the operations is tested too."""
    if depth == 0:
        return rng.choice(["1", "2", "7", "0.5", "2.25", "12.75", "{a}", "{b}"])
    x, y, z = (random_number(rng, rng.randrange(depth)) for _ in range(3))
    compared = f"{x} {rng.choice(['<', '>', '<=', '>=', '=', '<>'])} {y}"
    test = rng.choice(
        [
            *(compared, f"NOT {compared}", f"({x}) IN ({y}, 2)", f"({x}) NOT IN (1, 7)"),
            *(f"{compared} OR {z} > 2 AND {x} < 7", f"({compared} OR {z} > 2) AND {x} < 7"),
        ]
    )
    return rng.choice(
        [
            *(f"{x} {sign} {y}" for sign in "+-*"),
            *(f"({x}) {sign} ({y})" for sign in "+-*/"),
            *(f"({x}) // 2", f"({x}) % 4", f"{x} ^ 2", f"({x}) ^ 3", f"- ({x})", f"- {x}"),
            *(f"{name}({x})" for name in ("abs", "ceil", "floor", "round", "to_real")),
            *(f"{name}(abs({x}) + 1.5)" for name in ("sqrt", "ln", "log10")),
            *(f"min({x}, {y})", f"max({x}, {y}, {z})", f"clamp(1, {x}, 7)", f"round({x}, 1)"),
            *(f"coalesce(NULL, {x})", f"if({test}, {y}, {z})", "exp(1) * pi() * log(3, 7)"),
            f"CASE WHEN {test} THEN {z} WHEN {x} > 1 THEN {y} ELSE {x} END",
        ]
    )


def test_qgis_gets_the_same_number_from_an_expression_and_from_its_text_in_the_statement():
    rng, compared = random.Random(1), 0
    for _ in range(1500):
        text = random_number(rng, 3)
        try:
            root = parse_formula(text.format(a="a", b='"B"')).root
            found = evaluate(root, VALUES)
        except RadioZonesError as error:
            assert "divides by zero" in str(error) or "not a finite number" in str(error), text
            continue
        for same in (text.format(a=2.5, b="(-4)"), with_values(root, VALUES)):
            assert found == pytest.approx(QgsExpression(same).evaluate(), rel=1e-9), (text, same)
        compared += 1
    assert compared > 1400


def test_a_damaged_expression_gives_a_fee_or_a_message():
    rng, fees = random.Random(2), 0
    for _ in range(1500):
        text = random_number(rng, 2).format(a="a", b="gap")
        at = rng.randrange(len(text))
        text = text[:at] + rng.choice(["", *"()',.-^%e0 \\[", "NULL"]) + text[at + 1 :]
        try:
            root = parse_formula(text).root
            fee = amount_of(root, _AnyName(VALUES))
        except RadioZonesError:
            continue
        assert 0 <= fee < 1e13
        fees += 1
    assert 100 < fees < 1400


class _AnyName(dict):
    def __missing__(self, _name):
        return None
