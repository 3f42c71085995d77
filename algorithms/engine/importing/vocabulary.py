"""The words that lists use for services and polarisations."""

from __future__ import annotations

from ..formats.keys import key_of
from ..services import RECORDS
from .languages import words_of

SERVICE_BY_KEY = {
    key_of(word): service.code for service in RECORDS for word in (service.code, *service.words)
}

_POLARISATION_WORDS = {
    "H": "h horizontal hor г гор горизонтальная",
    "V": "v vertical ver vert в верт вертикальная",
    "M": "m mixed circular slant hv смешанная круговая",
}
POLARISATION_BY_KEY = {
    word: pol for pol, words in _POLARISATION_WORDS.items() for word in words.split()
}
POLARISATION_BY_KEY |= {key_of(word.text): word.meaning for word in words_of("polarisation")}
SERVICE_BY_KEY |= {key_of(word.text): word.meaning for word in words_of("service")}
