"""Users read the profession's terms, and not the private words that once stood for them."""

import ast
import re

import pytest
import update_translations
from bootstrap import ROOT

# A pattern, a text that it must find, and what to write instead.
RETIRED = (
    (r"\bfields?\b(?! strength)", "Minimum field, dB", "field strength, or column"),
    (r"\battributes?\b", "Pick the attribute", "column"),
    (r"(?<!\()ρ", "Least ρ", "coverage probability (ρ)"),
    (r"(?<!\()\bQ\b", "Mean Q", "interference-free share of the zone (Q)"),
    (r"\bon offer\b", "Channels on offer", "available channels"),
    (r"\broom\b", "The most room", "margin, or area"),
    (r"\b(tolerated|influence)\b", "Tolerated influence", "allowed loss of coverage"),
    (r"\bin order\b(?! to)", "In order", "OK"),
    (r"\bharm(s|ed)?\b", "It harms none", "causes unacceptable interference to"),
    (r"\bmast height\b|^Mast, m", "Mast, m", "antenna height above ground"),
    (r"\bsite heights?\b|\bground above sea\b", "Ground above sea, m", "site altitude"),
    (r"(?<!above )(?<!of the )\bground\b", "The ground served", "area, or terrain"),
    (r"\btells?\b", "As the file tells", "states, records or shows"),
    (
        r"(?<!there )\bis no (number|channel|point|CRS|count|height|finite)",
        "x is no number",
        "is not a",
    ),
    (r"\bfor want of\b", "For want of terrain", "because … is missing"),
    (r"\bclamped\b", "It was clamped", "limited"),
    (r"\bwins\b", "ant_amsl_m wins", "has priority"),
    (r"\bpredicted less\b", "Predicted less measured", "minus"),
)


def faults(text):
    words = re.sub(r"{.*?}", "x", text)
    return [better for pattern, _, better in RETIRED if re.search(pattern, words, re.IGNORECASE)]


def test_no_text_has_a_retired_word():
    texts = [
        (f"{path.relative_to(ROOT)}:{call.lineno}", ast.literal_eval(call.args[0]))
        for path, call in update_translations.tr_calls()
    ]
    assert len(texts) > 2000
    assert [(place, text, faults(text)) for place, text in texts if faults(text)] == []


@pytest.mark.parametrize(("text", "better"), [entry[1:] for entry in RETIRED])
def test_each_retired_word_is_found(text, better):
    assert better in faults(text)
