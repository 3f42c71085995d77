import ast
import re
import string

import compile_translations
import update_translations
from bootstrap import ROOT

from radiozones.algorithms.engine.i18n import tr

RUSSIAN = ROOT / "i18n" / "radiozones_ru.ts"


def placeholders(text):
    return {part[1:3] for part in string.Formatter().parse(text) if part[1] is not None}


def test_every_text_is_a_literal_with_exactly_its_placeholders():
    for path, call in update_translations.tr_calls():
        names = {name for name, _ in placeholders(ast.literal_eval(call.args[0]))}
        given = {keyword.arg for keyword in call.keywords}
        assert None in given or given == names, f"{path}:{call.lineno}"


def test_the_source_is_up_to_date():
    assert RUSSIAN.read_text(encoding="utf-8") == update_translations.updated(RUSSIAN), (
        "make translations"
    )


def test_every_text_is_translated_with_its_placeholders():
    for (_, source), text in compile_translations.messages(RUSSIAN).items():
        assert text and placeholders(text) == placeholders(source), source
        assert re.search("[а-яА-Я]", text) or len(re.sub("{.*?}", "", source)) < 18, source


def test_qt_reads_every_compiled_text(plugin, tmp_path):
    from radiozones.algorithms.layers.translation import install_translator, remove_translator

    (tmp_path / "radiozones_ru.qm").write_bytes(compile_translations.compiled(RUSSIAN))
    translator = install_translator(tmp_path, "ru_RU")
    try:
        for (context, source), text in compile_translations.messages(RUSSIAN).items():
            assert translator.translate(context, source.encode()) == text
        assert (tr("km²"), tr("no such {text}", text=5)) == ("км²", "no such 5")
    finally:
        remove_translator(translator)
