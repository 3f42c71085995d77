"""As much of XML as GDAL writes: elements, attributes and text. No entity is ever fetched."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape, unescape

_TOKEN = re.compile(
    r"<!--.*?-->|<!\[CDATA\[(.*?)]]>|<[?!][^>]*>"
    r"""|<(/?)([^\s/>]+)((?:"[^"]*"|'[^']*'|[^>"'])*?)(/?)>|([^<]+)""",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))""")


@dataclass
class Element:
    """As in GDAL, the letter case of a name does not matter."""

    tag: str
    text: str = ""
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Element] = field(default_factory=list)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute.lower(), "")

    def set(self, attribute: str, value: str) -> None:
        self.attributes[attribute.lower()] = value

    def all(self, tag: str) -> list[Element]:
        return [child for child in self.children if child.tag.lower() == tag.lower()]

    def first(self, tag: str) -> Element | None:
        return next(iter(self.all(tag)), None)

    def text_of(self, tag: str) -> str:
        child = self.first(tag)
        return child.text.strip() if child else ""

    def remove(self, tag: str) -> None:
        self.children = [child for child in self.children if child.tag.lower() != tag.lower()]

    def put(self, tag: str, text: str) -> None:
        self.remove(tag)
        self.children.insert(0, Element(tag, text))

    def descendants(self, *tags: str) -> Iterator[Element]:
        wanted, pending = {tag.lower() for tag in tags}, [self]
        while pending:
            element = pending.pop()
            pending += element.children
            if element.tag.lower() in wanted:
                yield element

    def __str__(self) -> str:
        attributes = "".join(f' {key}="{escape(text)}"' for key, text in self.attributes.items())
        inside = "".join(map(str, self.children)) or escape(self.text, quote=False)
        return f"<{self.tag}{attributes}>{inside}</{self.tag}>"


def parse(text: str) -> Element | None:
    """The root element; None if it is never closed."""
    stack = [top := Element("")]
    for verbatim, closes, tag, attributes, is_empty, plain in _TOKEN.findall(text):
        if closes:
            if stack.pop() is top:
                return None
        elif tag:
            stack[-1].children.append(element := Element(tag))
            for key, *values in _ATTRIBUTE.findall(attributes):
                element.set(key, unescape("".join(values)))
            if not is_empty:
                stack.append(element)
        elif verbatim or plain.strip():
            stack[-1].text += verbatim or unescape(plain)
    return top.children[0] if len(stack) == 1 and top.children else None
