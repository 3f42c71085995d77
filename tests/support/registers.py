"""Seeded registers of stations in Czech towns."""

import numpy as np

from .planning import czech_towns

# The frequencies in MHz, and the range of the ERP in dBW.
BANDS = {
    "fm": (np.arange(876, 1080) / 10, (10, 35)),
    "dab": (np.array([216.928, 218.64, 220.352, 222.064, 223.936, 225.648, 227.36]), (15, 35)),
    "dvbt2": (474.0 + 8 * np.arange(28), (15, 40)),
}


def czech_register(data, service, count, seed, channels=slice(None)):
    rng, towns = np.random.default_rng(seed), czech_towns(data)
    frequencies_mhz, erp_dbw = BANDS[service]
    return [
        {"at": towns[town]["at"], "id": number, "name": towns[town]["name"], "service": service}
        | {"freq_mhz": float(rng.choice(frequencies_mhz[channels]))}
        | {"erp_dbw": round(rng.uniform(*erp_dbw), 1), "mast_m": float(rng.integers(20, 90))}
        for number, town in enumerate(rng.permutation(len(towns))[:count], 1)
    ]
