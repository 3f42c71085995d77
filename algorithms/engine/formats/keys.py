"""Names and words, compared whatever their case and punctuation."""

import re
import unicodedata

_MILLIWATT = re.compile(r"(?<![^\W\d_])(mW|мВт)(?![^\W\d_])")


def key_of(text: str) -> str:
    """Letters and digits only, in one case."""
    # Only its case tells a milliwatt from a megawatt.
    text = _MILLIWATT.sub("milliw", text)
    text = unicodedata.normalize("NFKC", text.replace("%", "pct")).casefold().replace("ё", "е")
    return re.sub(r"[\W_]+", "", text)
