"""What a row of a layer is charged for besides its ground: its bandwidth, and its network."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..engine import station_fields as fields
from ..engine.advice import advised
from ..engine.arrays import Floats, first_known
from ..engine.i18n import tr
from ..engine.interference.pairs import frequency_groups, networks
from ..engine.services import BROADCAST
from ..engine.services.bandwidth import Bandwidths
from ..engine.stations import Stations
from .station_cells import StationCells
from .stations import read_services
from .values import PRESETS

# Of a service's usual bandwidth. DVB-T2 has modes of 1.7 and 10 MHz.
_NARROWEST, _WIDEST = 0.2, 1.5


def _frequencies_mhz(table: StationCells) -> Floats:
    """A fee does not rest on the frequency, so a faulty one only counts as unknown."""
    with table.aside():
        return table.numbers(fields.FREQ_MHZ)


def bandwidths_mhz(table: StationCells) -> Floats:
    """Each row's own; else the one typed; else its service's; else, if none has one, 1 MHz."""
    given_mhz, statuses = table.numbers_or_typed(fields.BW_MHZ), table.statuses
    is_empty, service, freq_mhz = np.isnan(given_mhz), read_services(table), _frequencies_mhz(table)
    system = np.array(table.texts(table.index_of(fields.SYSTEM)), dtype=object)
    presets = Bandwidths.read(table.run.path_or_setting(PRESETS))
    usual_mhz, is_certain = presets.usual_mhz(service, system, freq_mhz)
    statuses.fail_where(
        given_mhz > freq_mhz,
        lambda row: tr(
            "its bandwidth of {bandwidth:g} MHz exceeds its frequency. Give it in MHz, not kHz.",
            bandwidth=given_mhz[row],
        ),
    )
    statuses.caution_where(
        np.isin(service, BROADCAST)
        & ((given_mhz > _WIDEST * usual_mhz) | (given_mhz < _NARROWEST * usual_mhz)),
        odd_bandwidth_caution(),
    )
    statuses.caution_where(
        is_empty & ~np.isnan(usual_mhz) & ~is_certain,
        lambda row: usual_bandwidth_caution(usual_mhz[row]),
    )
    found_mhz = first_known(given_mhz, usual_mhz)
    if table.index_of(fields.BW_MHZ) is not None:
        return found_mhz
    statuses.caution_where(np.isnan(found_mhz), unit_bandwidth_caution())
    return first_known(found_mhz, 1.0)


def factors(table: StationCells) -> list[Floats]:
    """The share of the year on air and the station's weight, each 1 where it is empty."""
    return [first_known(table.numbers(field), 1.0) for field in (fields.TIME_SHARE, fields.WEIGHT)]


def usual_bandwidth_caution(bw_mhz: float) -> str:
    text = tr(
        "it has no bw_mhz, so the fee is for {bandwidth:g} MHz, as is usual in its service. "
        "Fill in bw_mhz.",
        bandwidth=bw_mhz,
    )
    return advised(text, "BW_MHZ")


def odd_bandwidth_caution() -> str:
    return tr("its bandwidth is unusual for its service, and the fee is based on it. Check bw_mhz.")


def unit_bandwidth_caution() -> str:
    return tr("the layer has no bw_mhz, so the fee is for 1 MHz.")


def network_names(table: StationCells, parameter: str, *, takes_sfn: bool = False) -> list[str]:
    """Empty for a row that is charged alone. An SFN is one network on each of its frequencies."""
    if (index := table.picked(parameter)) is None and takes_sfn:
        index = table.index_of(fields.SFN)
    if index is None:
        return [""] * len(table)
    names, freq_mhz = table.texts(index), _frequencies_mhz(table)
    network = networks(Stations(np.zeros(len(table)), sfn=np.array(names, dtype=object)))
    frequency, channels = frequency_groups(freq_mhz), table.texts(table.index_of(fields.CHANNEL))
    members: defaultdict[int, defaultdict[object, list[int]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for row in np.flatnonzero(network >= 0).tolist():
        members[network[row]][frequency[row] if frequency[row] >= 0 else channels[row]].append(row)
    found, is_sfn = [""] * len(table), index == table.index_of(fields.SFN)
    for by_frequency in members.values():
        name = names[min(rows[0] for rows in by_frequency.values())]
        for rows in by_frequency.values():
            title = name
            if is_sfn and len(by_frequency) > 1:
                title = _titled(name, freq_mhz[rows[0]], channels[rows[0]])
            for row in rows:
                found[row] = title
                if not is_sfn and len(by_frequency) > 1:
                    table.statuses.caution(row, several_frequencies_caution())
    return found


def _titled(name: str, freq_mhz: float, channel: str) -> str:
    if np.isnan(freq_mhz):
        return tr("{name}, channel {channel}", name=name, channel=channel or "–")
    return tr("{name}, {freq:.9g} MHz", name=name, freq=freq_mhz)


def several_frequencies_caution() -> str:
    return tr(
        "its network has several frequencies, and the area that they share is charged once for "
        "all of them. To charge each frequency, name the network in the column sfn, and select "
        "that as the network column."
    )


def incomplete_tariff_caution() -> str:
    return tr(
        "the formula failed for a member of its network, whose share of the fee nobody pays. "
        "Correct that member, and run again."
    )


def outdated_people_caution() -> str:
    return tr(
        "its polygon no longer has the area in area_km2, so its population count may be out of "
        "date. Run 'Population coverage' again."
    )
