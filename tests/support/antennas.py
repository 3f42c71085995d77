"""Pattern files of one invented antenna, written as vendors write them."""

import numpy as np

AROUND_DEG = np.arange(-180, 180, 10)


def lobe_db(clockwise_deg):
    """Not symmetrical, so that a mirrored pattern shows: 9 dB on the right, 7.5 on the left."""
    angle_deg = (np.asarray(clockwise_deg) + 180) % 360 - 180
    return np.where(angle_deg > 0, angle_deg / 10, -angle_deg / 12)


def beam_db(up_deg):
    """Strongest 10° below the horizon, where it is 2 dB down."""
    return np.abs((np.asarray(up_deg) + 190) % 360 - 180) / 5


def nsma_cut(kind, values, pol="V/V", angles=AROUND_DEG):
    rows = "".join(f"{angle},{value:.6f},\n" for angle, value in zip(angles, values))
    ends = f"{angles[0]},{angles[-1]}"
    return f"PATCUT:,{kind}\nPOLARI:,{pol}\nNUPOIN:,{len(angles)}\nFSTLST:,{ends}\n{rows}"


AZ, EL = nsma_cut("AZ", -lobe_db(AROUND_DEG)), nsma_cut("EL", -beam_db(AROUND_DEG))


def nsma(cuts_by_mhz=None, **keywords):
    cuts_by_mhz = cuts_by_mhz or {100: [AZ, EL]}
    head = {"REVNUM": "NSMA WG16.99.050", "ANTMAN": "Birch", "MODNUM": "B2", "LOWFRQ": 88}
    head |= {"HGHFRQ": 108, "GUNITS": "DBI/DBR", "MDGAIN": 12.15, "ELTILT": "10.0,0.5"}
    head |= {**keywords, "NOFREQ": len(cuts_by_mhz)}
    blocks = (
        f"PATFRE:,{mhz}\nNUMCUT:,{len(cuts)}\n{''.join(cuts)}" for mhz, cuts in cuts_by_mhz.items()
    )
    lines = (f"{keyword}:,{value}\n" for keyword, value in head.items())
    return "".join([*lines, *blocks, "ENDFIL:,EOF\n"])


def _pairs(values, separator):
    return separator.join(f"{a} {value:.4f}" for a, value in zip(AROUND_DEG + 180, values))


def atoll_cell(scale=1):
    around, down = scale * lobe_db(AROUND_DEG + 180), beam_db(-AROUND_DEG - 180)
    return f"2 0 0 36 {_pairs(around, ' ')} 1 0 36 {_pairs(down, ' ')} 0"


def atoll(*names, separator="\t"):
    """The first antenna is the usual one, and the second has twice its attenuations."""
    headings = ["Name", "Gain (dBi)", "Comments", "Pattern", "Pattern Electrical Tilt (°)"]
    rows = [[*headings, "Min Frequency (MHz)", "Max Frequency (MHz)"]]
    for scale, name in enumerate(names, 1):
        rows.append([name, f"{scale + 11}.15", "", atoll_cell(scale), "10", "88", "108"])
    return "".join(separator.join(cells) + "\n" for cells in rows)


def msi(gain="GAIN 10 dBd"):
    around, down = _pairs(lobe_db(AROUND_DEG + 180), "\n"), _pairs(beam_db(-AROUND_DEG - 180), "\n")
    return f"NAME B2\nFREQUENCY 100\n{gain}\nHORIZONTAL 36\n{around}\nVERTICAL 36\n{down}\n"
