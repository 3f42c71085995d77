"""A notice's codes for the transmission system, and the station's `system` that each stands for."""

from __future__ import annotations

from .keys import key_of

CODE_KEY_BY_SERVICE = {"fm": "t_tran_sys", "tv": "t_tran_sys", "dvbt": "t_sys_var"}

# GE84: 1 and 4 have a deviation of ±75 kHz and the others ±50 kHz; 3 is polar modulation.
_FM = {"1": "mono", "2": "mono", "3": "stereo", "4": "stereo", "5": "stereo"}
# The built-in protection ratios are those of ±75 kHz, so that is what a station was planned with.
_PLANNED_FM = {"mono": "1", "stereo": "4"}
_BAND_II_FROM_MHZ, _UHF_FROM_MHZ = 87.5, 300.0
_TV = {code: code for code in (*"BDGHIKLMN", "B1", "D1", "K1", "L1")}
_TV_IN_VHF_AND_UHF = {"bg": "BG", "dk": "DK"}
# GE06: the letter gives the modulation and the channel's width, and the digit the code rate.
_DVBT_LETTERS = {8: "ABC", 7: "DEF"}
_DVBT = {
    letter + rate[0]: f"{modulation} {rate}"
    for letters in _DVBT_LETTERS.values()
    for letter, modulation in zip(letters, ("QPSK", "16-QAM", "64-QAM"))
    for rate in ("1/2", "2/3", "3/4", "5/6", "7/8")
}
SYSTEM_BY_CODE = {"fm": _FM, "tv": _TV, "dvbt": _DVBT}


def system_of(service: str, code: str) -> str:
    return SYSTEM_BY_CODE.get(service, {}).get(code.upper(), "")


def variant_width_mhz(code: str) -> int:
    """The channel's width of a DVB-T system variant."""
    return next(width for width, letters in _DVBT_LETTERS.items() if code[0].upper() in letters)


def code_of(service: str, system: str, freq_mhz: float, bw_mhz: float) -> str:
    """Empty where the station does not tell which code it has."""
    key, codes = key_of(system), SYSTEM_BY_CODE.get(service, {})
    if system.upper() in codes:
        return system.upper()
    if service == "fm" and freq_mhz >= _BAND_II_FROM_MHZ:
        return _PLANNED_FM.get(key, "")
    if service == "tv" and key in _TV_IN_VHF_AND_UHF:
        return _TV_IN_VHF_AND_UHF[key][int(freq_mhz >= _UHF_FROM_MHZ)]
    if service == "dvbt":
        # GE06 has only 8 MHz channels in UHF. A signal is 0.4 MHz narrower than its channel.
        width_mhz = 8 if freq_mhz >= _UHF_FROM_MHZ and not bw_mhz > 0 else bw_mhz
        for code, name in codes.items():
            if key_of(name) == key and abs(variant_width_mhz(code) - width_mhz) < 0.5:
                return code
    return ""
