"""The heading, with its unit, that an attribute table shows for each column of a result."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from .i18n import tr, translator
from .station_labels import labels_by_name

_BY_AZIMUTH = re.compile(r"(heff|att)_([0-2][0-9][0-9]|3[0-5][0-9])")
# These carry the attributes of a user's points, whose `azimuth` or `weight` is no station's.
_OF_POINTS = ("fieldatpoints:OUTPUT", "calibratemodel:ERRORS")


def aliases_of(algorithm: str, output: str, names: Sequence[str]) -> dict[str, str]:
    """The aliases of those of an output's columns that RadioZones knows, by the column's name.

    `algorithm` is an id such as `servicezones`. A built-in model's `output` is `step:OUTPUT`.
    """
    key = output if ":" in output else f"{algorithm}:{output}"
    present = {name.lower() for name in names}
    known = dict(_of_any_layer(translator()))
    if key in _OF_POINTS:
        known = {name: alias for name, alias in known.items() if "_" in name}
    known |= {"id": tr("Identifier"), "name": tr("Name"), "status": tr("Status")}
    for name, (alias, companions) in _of_plain_words(translator()).items():
        if present.intersection(companions.split()):
            known[name] = alias
    known |= _by_output(translator()).get(key, {})
    found = {name: known.get(name.lower()) or _of_azimuth(name.lower()) for name in names}
    return {name: alias for name, alias in found.items() if alias}


def _of_azimuth(name: str) -> str:
    if (match := _BY_AZIMUTH.fullmatch(name)) is None:
        return ""
    if match[1] == "heff":
        return tr("Effective height at {azimuth}°, m", azimuth=int(match[2]))
    return tr("Attenuation at {azimuth}°, dB", azimuth=int(match[2]))


@lru_cache(1)
def _of_any_layer(_language: object) -> dict[str, str]:
    """Names that mean the same wherever they stand, also after a file has lost their aliases."""
    return labels_by_name() | {
        "all_chans": tr("All channels of the site"),
        "alone_km2": tr("Area served by it alone, km²"),
        "alone_pct": tr("Coverage by this station alone, %"),
        "area_km2": tr("Area, km²"),
        "billed_mhz": tr("Billed bandwidth, MHz"),
        "blocked_by": tr("Blocking stations"),
        "bw_back": tr("Bandwidth of the return direction, MHz"),
        "cal_dbu": tr("Calibrated field strength, dB(µV/m)"),
        "cal_err_db": tr("Calibrated minus measured, dB"),
        "chan_name": tr("Channel name"),
        "change_db": tr("Change of power, dB"),
        "criterion": tr("Compatibility criterion"),
        "cut_db": tr("Greatest ERP reduction, dB"),
        "df_mhz": tr("Frequency offset, MHz"),
        "dist_km": tr("Distance, km"),
        "error_db": tr("Predicted minus measured, dB"),
        "fee_calc": tr("Fee calculation"),
        "fee_curr": tr("Currency"),
        "fee_tariff": tr("Tariff"),
        "field_dbu": tr("Field strength, dB(µV/m)"),
        "heff_from": tr("Basis of the effective heights"),
        "heff_max": tr("Greatest effective height, m"),
        "heff_min": tr("Lowest effective height, m"),
        "level_dbu": tr("Trigger field strength used, dB(µV/m)"),
        "limited_by": tr("Limiting station"),
        "mast_id": tr("ID of the existing mast"),
        "max_erp_dbw": tr("Highest acceptable ERP, dBW"),
        "meas_dbu": tr("Measured field strength, dB(µV/m)"),
        "moved_km": tr("Distance moved, km"),
        "n_harmed": tr("Number of stations with unacceptable interference"),
        "net_share": tr("Share charged in a network, 0–1"),
        "noise_km2": tr("Area without interference, km²"),
        "nuis_dbu": tr("Nuisance field strength, dB(µV/m)"),
        "old_mast": tr("On an existing mast (1 = yes)"),
        "out_km2": tr("Area in no category, km²"),
        "r_max_km": tr("Maximum radius, km"),
        "r_mean_km": tr("Mean radius, km"),
        "r_min_km": tr("Minimum radius, km"),
        "replaces": tr("ID of the station that it replaces"),
        "reuse_km": tr("Co-channel distance, km"),
        "rise_db": tr("Rise of usable field strength, dB"),
        "served_pct": tr("Coverage by this station, %"),
        "service_in": tr("Service as given in the list"),
        "snapped_km": tr("Distance moved to a mast, km"),
        "src_row": tr("Row in the source file"),
        "usable_dbu": tr("Usable field strength, dB(µV/m)"),
        "worst_id": tr("ID of the worst interferer"),
        "wt_km2": tr("Weighted area, km²"),
    }


@lru_cache(1)
def _of_plain_words(_language: object) -> dict[str, tuple[str, str]]:
    """Names that a user's column may have too. One is ours only beside one of its companions."""
    return {
        "accepted": (tr("Acceptable (1 = yes)"), "rise_db"),
        "alone": (tr("People served by this station alone"), "alone_km2"),
        "blockers": (tr("IDs of the blocking stations"), "blocked_by"),
        "censored": (tr("Below the noise floor (1 = yes)"), "cal_dbu"),
        "cost": (tr("Cost"), "r_mean_km served_pct"),
        "countries": (tr("Affected countries"), "level_dbu"),
        "edition": (tr("Edition of the propagation model"), "area_km2 field_dbu"),
        "fee": (tr("Fee"), "net_share"),
        "fold": (tr("Cross-validation fold"), "cal_dbu"),
        "harmed": (tr("Stations with unacceptable interference"), "n_harmed"),
        "home": (tr("Home country"), "level_dbu"),
        "hop": (tr("Hop number"), "link_km"),
        "inside": (tr("Inside the territory (1 = yes)"), "snapped_km"),
        "model": (tr("Propagation model"), "edition"),
        "people": (tr("People served"), "alone_km2 n_harmed"),
        "q": (tr("Interference-free share of the zone (Q), 0–1"), "noise_km2 r_mean_km served_pct"),
        "rank": (tr("Rank of the channel"), "n_harmed cut_db"),
        "resource": (tr("Spectrum resource, MHz·km²"), "net_share"),
        "rho": (tr("Coverage probability (ρ), 0–1"), "blocked_by usable_dbu worst_id"),
        "server": (tr("ID of the serving station"), "field_dbu"),
        "way": (tr("Direction of the hop"), "link_km"),
        "worst": (tr("Worst interferer"), "n_harmed"),
    }


@lru_cache(1)
def _by_output(_language: object) -> dict[str, dict[str, str]]:
    """Columns that only one output has, or that mean something else in it."""
    return _of_zones() | _of_interference() | _of_channels() | _of_plans() | _of_studies()


def _of_zones() -> dict[str, dict[str, str]]:
    served = {"people": tr("People served"), "area_km2": tr("Area served, km²")}
    return {
        "importstations:REJECTED": {
            "reason": tr("Reason for rejection"),
            "cells": tr("Contents of the row"),
        },
        "effectiveheight:RADIALS": {
            "azimuth": tr("Azimuth, °"),
            "terrain_m": tr("Mean terrain height, m"),
            "heff_m": tr("Effective height, m"),
            "valid_pct": tr("Samples with terrain data, %"),
        },
        "pathprofile:OUTPUT": {
            "point_id": tr("ID of the far end"),
            "point": tr("Name of the far end"),
            "los": tr("Line of sight (1 = yes)"),
            "azimuth": tr("Azimuth, °"),
            "clear_m": tr("Minimum clearance, m"),
            "fresnel": tr("Minimum clearance, first Fresnel zone radii"),
            "worst_km": tr("Distance to the worst obstacle, km"),
            "loss_db": tr("Basic transmission loss, dB"),
        },
        "calibratemodel:ERRORS": {"field_dbu": tr("Uncalibrated field strength, dB(µV/m)")},
        "coordinationzones:AFFECTED": _of_parties(),
        "coordinationzones:COUNTRIES": {
            "name": tr("Country"),
            "home_of": tr("Stations in the country"),
            "reached_by": tr("Foreign stations that affect it"),
            "margin_db": tr("Greatest excess over the trigger, dB"),
            "worst": tr("Station with the greatest excess"),
        },
        "spectrumfees:PARTS": {
            "category": tr("Territory category"),
            "weight": tr("Weight of the category"),
        },
        "populationcoverage:OUTPUT": served,
        "populationcoverage:BY_REGION": {
            **served,
            "region": tr("Region"),
            "all_people": tr("Population of the region"),
            "people_pct": tr("People served, %"),
            "all_km2": tr("Area of the region, km²"),
            "area_pct": tr("Area served, %"),
        },
    }


def _of_parties() -> dict[str, str]:
    return {
        "kind": tr("Country or station"),
        "affected": tr("Affected country or station"),
        "other_id": tr("ID of the affected station"),
        "azimuth": tr("Azimuth, °"),
        "margin_db": tr("Excess over the trigger, dB"),
    }


def _of_interference() -> dict[str, dict[str, str]]:
    left = {"area_km2": tr("Area served, km²")}
    change = {
        "old_dbu": tr("Usable field strength before, dB(µV/m)"),
        "new_dbu": tr("Usable field strength after, dB(µV/m)"),
        "old_km2": tr("Area served before, km²"),
        "new_km2": tr("Area served after, km²"),
    }
    by_proposal = {
        **change,
        "id": tr("ID of the affected station"),
        "name": tr("Affected station"),
        "other_id": tr("ID of the proposed station"),
        "other": tr("Proposed station"),
        "other_mhz": tr("Proposed frequency, MHz"),
    }
    return {
        "interference:OUTPUT": left,
        "interference:PAIRS": {
            "id": tr("ID of the wanted station"),
            "name": tr("Wanted station"),
            "other_id": tr("ID of the interferer"),
            "other": tr("Interfering station"),
            "rank": tr("Rank of the interferer (1 = worst)"),
            "kind": tr("Interference: steady or tropospheric"),
        },
        "interference:IMPACT": {
            **by_proposal,
            "test_lon": tr("Longitude of the test point, °"),
            "test_lat": tr("Latitude of the test point, °"),
        },
        "examinestation:OUTPUT": left,
        "examinestation:LIMITS": {
            "erp_dbw": tr("Permissible ERP, dBW"),
            "erp_kw": tr("Permissible ERP, kW"),
        },
        "examinestation:ZONES": {
            **left,
            "rank": tr("Rank of the channel"),
            "people": tr("People served"),
        },
        "examinestation:TEST_POINTS": {
            **by_proposal,
            "kind": tr("On the edge or inside the zone"),
            "worst": tr("Point of the greatest rise (1 = yes)"),
            "azimuth": tr("Azimuth, °"),
            "wanted_dbu": tr("Wanted field strength, dB(µV/m)"),
        },
        "examinestation:LOST": {
            **by_proposal,
            "area_km2": tr("Area lost, km²"),
            "people": tr("People who lose service"),
        },
        "examinestation:AFFECTED": {
            **_of_parties(),
            "nuis_dbu": tr("Nuisance field strength at the proposal, dB(µV/m)"),
            "lost_km2": tr("Area lost, km²"),
            "people": tr("People who lose service"),
        },
    }


def _of_channels() -> dict[str, dict[str, str]]:
    pair = {
        "id_a": tr("ID of station A"),
        "id_b": tr("ID of station B"),
        "name_a": tr("Station A"),
        "name_b": tr("Station B"),
        "chan_a": tr("Channel of station A"),
        "chan_b": tr("Channel of station B"),
    }
    return {
        "channelconstraints:OUTPUT": {
            **pair,
            "influence": tr("Loss of coverage radius on one channel, 0–1"),
            "min_sep": tr("Minimum separation, channels"),
            "exact_sep": tr("Exact separation, channels"),
            "pairs": tr("Number of forbidden channel pairs"),
            "cause": tr("Cause of the constraint"),
            "valid_for": tr("Valid for channels"),
            "from_a": tr("Data used for station A"),
            "from_b": tr("Data used for station B"),
            "status_a": tr("Status of station A"),
            "status_b": tr("Status of station B"),
            "from_rest": tr("Data used for unconstrained stations"),
        },
        "checkplan:OUTPUT": {
            **pair,
            "kind": tr("Type of violation"),
            "needed": tr("Required separation, channels"),
            "existing": tr("Both stations are fixed (1 = yes)"),
            "freq_a_mhz": tr("Frequency of station A, MHz"),
            "freq_b_mhz": tr("Frequency of station B, MHz"),
        },
        "findchannel:OUTPUT": {
            "free": tr("Channel is free (1 = yes)"),
            "rank": tr("Rank of the channel"),
            "spare_db": tr("Lowest protection margin, dB"),
            "cochan_db": tr("Co-channel protection margin, dB"),
            "summed_ok": tr("Passes with summed interference (1 = yes)"),
            "harmed": tr("IDs of the stations with unacceptable interference"),
            "harm_names": tr("Stations with unacceptable interference"),
        },
    }


def _of_plans() -> dict[str, dict[str, str]]:
    gaps = {"area_km2": tr("Area not covered, km²"), "share_pct": tr("Share of the territory, %")}
    searches = "placestations", "selectsites", "optimiseparameters", "designnetwork"
    return {
        **{f"{search}:GAPS": gaps for search in searches},
        "placestations:MOVES": {"azimuth": tr("Azimuth of the move, °")},
        "designnetwork:CURVE": {
            "cost": tr("Total cost"),
            "coverage": tr("Coverage, 0–1"),
            "stations": tr("Number of stations"),
            "verified": tr("Verified (1) or estimated (0)"),
        },
        "regularnetwork:OUTPUT": {"coord_km": tr("Coordination distance, km")},
        "regularnetwork:DISTANCES": {
            "step": tr("Separation, channels"),
            "dist_r0": tr("Distance, lattice steps (R0)"),
        },
    }


def _of_studies() -> dict[str, dict[str, str]]:
    common = {
        "cluster": tr("Cluster size"),
        "best": tr("Best option (1 = yes)"),
        "radius_km": tr("Radius, km"),
    }
    return {
        "gridstepstudy:OUTPUT": {
            **common,
            "step_khz": tr("Carrier spacing, kHz"),
            "triad": tr("Triad"),
            "band_mhz": tr("Band for one programme, MHz"),
        },
        "utilisationstudy:OUTPUT": {
            **common,
            "m": tr("Ratio of the radius to the radio horizon (m)"),
            "erp_dbkw": tr("ERP, dBkW"),
            "cost": tr("Cost"),
            "cost_km2": tr("Cost per km²"),
            "coord_km": tr("Coordination distance, km"),
            "near_best": tr("Near the best (1 = yes)"),
        },
        "modulationstudy:OUTPUT": {
            **common,
            "modulation": tr("Modulation"),
            "step_pct": tr("Carrier spacing, % of the bandwidth"),
            "ebn0_db": tr("Eb/N0, dB"),
            "sir_db": tr("Required S/I, dB"),
            "per_site": tr("Channels per station"),
            "efficiency": tr("Channels per MHz and km²"),
            "relative": tr("Efficiency relative to the first row"),
        },
        "linkbudget:OUTPUT": {
            "key": tr("Key"),
            "quantity": tr("Quantity"),
            "value": tr("Value"),
            "unit": tr("Unit"),
        },
    }
