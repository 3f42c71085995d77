"""The manual speaks in the interface's own words, and its reference has no stale notes."""

import re
import shutil
from xml.etree import ElementTree

import build_reference
import pytest
from bootstrap import ROOT

# The guides and the desktop's page also name much of QGIS's own interface.
OTHERS = ("guide", "desktop")
PAGES = [page for page in sorted(ROOT.glob("docs/*.md")) if not page.stem.startswith(OTHERS)]
QGIS_WORDS = {
    *("Plugins", "Settings", "Options", "Processing", "Providers", "Run", "Cancel"),
    *("Layer Properties", "Metadata", "Links", "Drape", "Extract Z values", "Intersection"),
}
# Names that are the same in every language.
UNTRANSLATED = {"RadioZones", "ISO-8859-1", "ITU-R P.1546"}


def italics(text):
    prose = re.sub(r"```.*?```|`[^`\n]*`|^    [^\n]*|\*\*|\\\*", "", text, flags=re.S | re.M)
    phrases = re.findall(r"\*([^*\s][^*]*)\*", prose)
    return {word for phrase in phrases for word in " ".join(phrase.split()).split(" > ")}


@pytest.fixture(scope="module")
def interface():
    """Each text, also without the unit or the remark that ends it."""
    sources = ElementTree.parse(ROOT / "i18n" / "radiozones_ru.ts").iter("source")
    return {
        source.text[: end.start()]
        for source in sources
        for end in re.finditer(r"[,:] | \(|$", source.text)
    }


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_words_in_italics_are_those_of_the_interface(page, interface):
    words = italics(page.read_text(encoding="utf-8"))
    assert words - interface - QGIS_WORDS - UNTRANSLATED == set()


def test_italics_are_found_in_prose_only():
    text = "Set *A > B\nc* to **bold**, `2 * x * y`.\n\n    2 *x* y\n"
    assert italics(text) == {"A", "B c"}


@pytest.mark.parametrize(
    ("name", "note"),
    [
        ("linkbudget", "## Parameters\n\n- `GONE`: Text.\n"),
        ("linkbudget", "## A title (`GONE`)\n\nText.\n"),
        ("shared", "## Parameters\n\n- `GONE`: Text.\n"),
        ("GONE", "Text.\n"),
    ],
)
def test_a_note_for_what_does_not_exist_stops_the_reference(plugin, tmp_path, name, note):
    notes = shutil.copytree(build_reference.NOTES, tmp_path / "notes")
    (notes / f"{name}.md").write_text(note, encoding="utf-8")
    with pytest.raises(ValueError, match="GONE"):
        build_reference.text(notes)
