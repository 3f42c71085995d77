"""Bring i18n/*.ts into line with the `tr` calls in the source, keeping what is translated."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

from check_imports import ROOT, source_files

CONTEXT = "RadioZones"


def tr_calls() -> list[tuple[Path, ast.Call]]:
    return [
        (path, node)
        for path in source_files()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    ]


def updated(path: Path) -> str:
    """Sorted and without line numbers, so that the file changes only when a text does."""
    old = ElementTree.parse(path).getroot()  # noqa: S314 - the project's own file
    known = {entry.findtext("source"): entry.find("translation") for entry in old.iter("message")}
    root = ElementTree.Element("TS", old.attrib)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in sorted({ast.literal_eval(call.args[0]) for _, call in tr_calls()}):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        kept = known.get(text)
        message.append(
            ElementTree.Element("translation", type="unfinished") if kept is None else kept
        )
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    return head + ElementTree.tostring(root, encoding="unicode") + "\n"


if __name__ == "__main__":
    for file in (ROOT / "i18n").glob("*.ts"):
        file.write_text(updated(file), encoding="utf-8")
