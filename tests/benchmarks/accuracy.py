"""The tables and the plot of docs/accuracy.md: each model beside measurements."""

import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))

import bootstrap
import numpy as np
from matplotlib.figure import Figure
from support.benchmarking import start

bootstrap.load_package()

from support.measurements import (  # noqa: E402
    BY_HEIGHTS,
    MODELS,
    TIMES_PCT,
    WITH_TERRAIN,
    Errors,
    ScarHill,
    Transhorizon,
    haat_differences_m,
)

from radiozones.algorithms.engine.propagation.itm.settings import ItmSettings, RadioClimate  # noqa: E402
from radiozones.algorithms.engine.propagation.p1546.curves import read_curves  # noqa: E402

PLOT = bootstrap.ROOT / "docs" / "images" / "accuracy.png"
COLOURS = "#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#777777"
NOISE_FLOOR_DBM = -124


def cell(errors_db):
    found = Errors.of(errors_db)
    return f"{found.mean_db:+.1f} / {found.spread_db:.1f} / {found.absolute_db:.1f}".replace(
        "-", "−"
    )


def table(title, groups):
    """`groups` has each model's errors, for each row. The first model takes every path."""
    print(f"\n{title}\n\n| | Count | {' | '.join(MODELS)} |\n|---|---|{'---|' * len(MODELS)}")
    for name, errors in groups.items():
        counts = [Errors.of(errors[model]).count for model in MODELS]
        cells = [
            cell(errors[model]) + ("" if count == counts[0] else f" ({count})")
            for model, count in zip(MODELS, counts)
        ]
        print(f"| {name} | {counts[0]} | {' | '.join(cells)} |")


def among(errors, is_member):
    return {model: errors_db[is_member] for model, errors_db in errors.items()}


def by_distance(errors, distance_km, *edges_km):
    return {
        f"{low:g} to {high:g} km": among(errors, (distance_km >= low) & (distance_km < high))
        for low, high in zip(edges_km, edges_km[1:])
    }


def scar_hill():
    test = ScarHill(bootstrap.DATA)
    errors, terms = {model: test.errors_db(model) for model in MODELS}, test.p1546_terms()
    distances = by_distance(errors, test.distance_km, 0, 5, 12, 25)
    groups = {
        "All": errors,
        **distances,
        "In line of sight": among(errors, terms["is_in_sight"]),
        "Behind terrain": among(errors, ~terms["is_in_sight"]),
        "Over 6 dB above the noise": among(errors, test.rx_dbm > NOISE_FLOOR_DBM + 6),
    }
    table("Scar Hill", groups)
    print("\nThe least and the greatest mean error of one route")
    for model, errors_db in errors.items():
        means_db = [errors_db[test.route == route].mean() for route in np.unique(test.route)]
        print(f"{model}: {min(means_db):+.1f} to {max(means_db):+.1f} dB")
    print("\nP.1546's terms: mean over all points, in line of sight, and behind terrain")
    terms["total_db"] = errors[WITH_TERRAIN]
    terms["rest_db"] = terms["total_db"] - sum(
        terms[name] for name in ("curves_db", "height_db", "clearance_db")
    )
    for name, values in terms.items():
        parts = values, values[terms["is_in_sight"]], values[~terms["is_in_sight"]]
        print(f"{name}: " + ", ".join(f"{part.mean():+.2f}" for part in parts))
    return distances


def transhorizon():
    test = Transhorizon(bootstrap.DATA)
    found = {model: test.errors_db(model) for model in MODELS}
    errors = {time: {model: found[model][time] for model in MODELS} for time in TIMES_PCT}
    kinds = {
        f"{kind.capitalize()}, {time}%": among(errors[time], test.kind == kind)
        for kind in ("land", "mixed", "sea")
        for time in TIMES_PCT
    }
    table(f"{len(test.kind)} long paths, by kind and time", kinds)
    groups = {}
    for time in (50, 1):
        parts = by_distance(errors[time], test.distance_km, 66, 200, 400, 956)
        parts = {"All": errors[time], **parts}
        parts["Ends within 30 m"] = among(errors[time], test.has_true_ends)
        groups |= {f"{name}, {time}%": part for name, part in parts.items()}
    table("Long paths, by distance", groups)
    print("\nAt 1% of the time: the paths that are too weak, and those by more than 10 dB")
    for kind in ("Land", "Mixed", "Sea"):
        for model, errors_db in kinds[f"{kind}, 1%"].items():
            counts = (errors_db < 0).sum(), (errors_db < -10).sum(), Errors.of(errors_db).count
            print("{}, {}: {} and {} of {}".format(kind, model, *counts))
    curves = read_curves(bootstrap.DATA / "itu" / "p1546" / "curves.csv")
    maritime = ItmSettings(
        climate=RadioClimate.MARITIME_TEMPERATE_OVER_SEA, permittivity=81, conductivity=5
    )
    print("\nSea paths at 1% of the time, with other settings")
    for name, errors_db in (
        ("P.1546 with the curve file", test.errors_db(BY_HEIGHTS, curves=curves)),
        ("P.1546 with warm sea", test.errors_db(BY_HEIGHTS, warm_sea=True)),
        (
            "Longley-Rice with the sea's climate and ground",
            test.errors_db("Longley-Rice", itm=maritime),
        ),
    ):
        print(f"{name}: {cell(errors_db[1][test.kind == 'sea'])}")
    for name, share in (
        ("the stated length of sea", test.sea_share),
        ("no land", 1 + 0 * test.sea_share),
    ):
        print(f"P.1546 with {name}: {cell(test.p1546_errors_db(1, share)[test.kind == 'sea'])}")
    print("Sea paths from", dict(Counter(np.array(test.tx_name)[test.kind == "sea"].tolist())))
    return kinds


def haat():
    found = haat_differences_m(bootstrap.DATA)
    print("\nHAAT, m: stations, mean difference; its size at the median, at 90% and at worst")
    for name, differences_m in {**found, "all": np.concatenate(list(found.values()))}.items():
        sizes = ", ".join(f"{m:.1f}" for m in np.percentile(np.abs(differences_m), [50, 90, 100]))
        print(f"{name}: {len(differences_m)}, {differences_m.mean():+.1f}; {sizes}")


def plot(near, far):
    figure = Figure(figsize=(10, 4.2), layout="constrained")
    axes = figure.subplots(1, 2, sharey=True, width_ratios=[3, 7])
    far = {name.replace(", ", "\n"): errors for name, errors in far.items() if "10%" not in name}
    titles = "Drive test: 916 MHz, receiver at 1.5 m", "Long paths, by percentage of time"
    # Free space would be far above the top, and the long paths are beyond Hata's range.
    for panel, groups, title, colours in zip(axes, (near, far), titles, (COLOURS, COLOURS[:-1])):
        for place, (model, colour) in enumerate(zip(MODELS, colours)):
            _, mean_db, spread_db, _ = np.transpose([Errors.of(e[model]) for e in groups.values()])
            x = np.arange(len(groups)) + 0.14 * (place - 2)
            panel.errorbar(x, mean_db, spread_db, fmt="o", color=colour, label=model, markersize=5)
        panel.set_xticks(range(len(groups)), groups, fontsize=9)
        panel.set_title(title, fontsize=10)
        panel.axhline(0, color="black", linewidth=0.8, zorder=1)
        panel.grid(axis="y", color="0.9")
        panel.spines[["top", "right"]].set_visible(False)
    axes[0].set_ylabel("Predicted − measured, dB\n(mean ± standard deviation)")
    axes[1].legend(
        *axes[0].get_legend_handles_labels(), loc="lower left", fontsize=9, frameon=False
    )
    figure.savefig(PLOT, dpi=90, metadata={"Software": None})


if __name__ == "__main__":
    start({})
    print("Predicted − measured, dB: mean / standard deviation / mean absolute error")
    plot(scar_hill(), transhorizon())
    haat()
