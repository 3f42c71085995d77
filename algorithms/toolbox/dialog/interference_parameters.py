"""The parameters of the summed interference."""

from __future__ import annotations

from ...engine.i18n import tr
from . import parameters
from .parameters import Parameter


def summation() -> Parameter:
    return parameters.choice(
        "SUMMATION",
        tr("Summation of nuisance field strengths"),
        tr(
            "Simplified multiplication allows for location variability. The power sum gives a "
            "lower usable field strength. GE06 adds the minimum field strength to the power sum."
        ),
        [
            tr("Simplified multiplication"),
            tr("Power sum"),
            tr("Power sum with the minimum field strength"),
        ],
    )


def guard_interval() -> Parameter:
    return parameters.number(
        "GUARD_US",
        tr("Guard interval, µs"),
        tr("By default 246 for DAB, 224 for DVB-T and T2, and none for analogue services."),
        None,
        (0, 10_000),
        decimals=1,
    )
