"""Fit the built-in P.1546 sea curves to the ITU's tabulation, and write their coefficients.

Usage: fit_sea_curves.py [CURVE_FILE]. It needs scipy, and takes about a minute.
"""

from __future__ import annotations

import math
import sys
from pathlib import Path
from typing import Any

import bootstrap
import numpy as np
from scipy.optimize import least_squares

bootstrap.load_package()

from radiozones.algorithms.engine.propagation.p1546 import curves, sea_form  # noqa: E402
from radiozones.algorithms.engine.propagation.p1546.approximations import maximum_dbu  # noqa: E402

_RANDOM_STARTS, _TRIAL_STEPS, _FINAL_STEPS = 4, 50, 200
_DECIMALS, _DIFFERENCE = 4, 1e-6
# A weak pull to the first guess keeps a term that a figure does not need from running away.
_PULL = np.array([0.02 if name[0] in "pqt" else 0.3 for name in sea_form.COEFFICIENTS])
_ORDER_WEIGHT, _BEND_WEIGHT = 5.0, 1.0


def _first_guess(freq_mhz: float) -> Any:
    b0, b1 = {100: (0.8, 0.95), 600: (1.35, 0.7), 2000: (1.6, 0.5)}[round(freq_mhz)]
    logarithms = {"a0": 18, "c0": 0.1, "e0": 0.4, "g0": 0.15, "r0": 60, "v0": 0.2, "w0": 5}
    guess = {"b0": b0, "b1": b1, "f0": 1.7, "f1": 0.35, "p0": 30, "p1": -5, "t0": 5, "u0": 2.2}
    guess |= {name: math.log(value) for name, value in logarithms.items()}
    return np.array([guess.get(name, 0.0) for name in sea_form.COEFFICIENTS])


def _loss_db(sets: Any) -> Any:
    """By set of coefficients, height and distance."""
    named = dict(zip(sea_form.COEFFICIENTS, sets.T[..., None, None]))
    return sea_form.sea_loss_db(named, curves.HEIGHTS_M[:, None], curves.DISTANCES_KM)


def _solve(wanted_db: Any, start: Any, guess: Any, steps: int) -> Any:
    def residuals(sets: Any) -> Any:
        loss_db = _loss_db(sets)
        error_db = loss_db - wanted_db
        parts = (
            error_db * np.sqrt(1 + np.square(error_db / 0.4)),  # the worst errors count for more
            _BEND_WEIGHT * np.diff(error_db, axis=2),  # no bend that the tabulation lacks
            _ORDER_WEIGHT * np.maximum(np.diff(loss_db, axis=1), 0),  # higher is never weaker
            _PULL * (sets - guess),
        )
        return np.nan_to_num(np.hstack([part.reshape(len(sets), -1) for part in parts]), nan=1e3)

    def jacobian(values: Any) -> Any:
        found = residuals(np.vstack([values, values + _DIFFERENCE * np.eye(len(values))]))
        return (found[1:] - found[0]).T / _DIFFERENCE

    return least_squares(
        lambda values: residuals(values[None])[0], start, jacobian, method="lm", max_nfev=steps
    )


def _fit(wanted_db: Any, freq_mhz: float, earlier: list[Any]) -> Any:
    """The best of several starts, among them the figures that were fitted last."""
    guess, rng = _first_guess(freq_mhz), np.random.default_rng(1546)
    starts = [guess, *rng.normal(guess, 0.15, (_RANDOM_STARTS, len(guess))), *earlier[-2:]]
    trials = [_solve(wanted_db, start, guess, _TRIAL_STEPS) for start in starts]
    best = min(trials, key=lambda trial: trial.cost)
    return _solve(wanted_db, best.x, guess, _FINAL_STEPS).x.round(_DECIMALS)


def main(path: Path) -> None:
    tabulated = vars(curves.read_curves(path))
    lines = [",".join(["freq_mhz", "path", "time_pct", *sea_form.COEFFICIENTS])]
    fitted: list[Any] = []
    for freq, freq_mhz in enumerate(curves.FREQUENCIES_MHZ):
        # At 50% of the time one figure serves both seas.
        for kind, time in ("sea", 2), *((k, t) for t in (1, 0) for k in ("cold_sea", "warm_sea")):
            time_pct = curves.TIMES_PCT[time]
            field_dbu = tabulated["cold_sea" if kind == "sea" else kind][time, freq]
            wanted_db = maximum_dbu(curves.DISTANCES_KM, time_pct, 1.0) - field_dbu
            with np.errstate(all="ignore"):
                fitted.append(_fit(wanted_db, freq_mhz, fitted))
            error_db = _loss_db(fitted[-1][None]) - wanted_db
            figure = f"{freq_mhz:g},{kind},{time_pct:g}"
            rms_db, worst_db = np.sqrt(np.mean(error_db**2)), np.abs(error_db).max()
            print(f"{figure}: {rms_db:.2f} dB RMS, {worst_db:.2f} dB at worst", flush=True)
            lines.append(
                ",".join([figure, *(f"{value + 0:.{_DECIMALS}f}" for value in fitted[-1])])
            )
    curves.SEA_COEFFICIENTS.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else bootstrap.DATA / "itu" / "p1546" / "curves.csv")
