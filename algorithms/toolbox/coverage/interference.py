from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers import compat
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
    model_parameters,
    parameters,
    plan_parameters,
    station_parameters,
    terrain_parameters,
    zone_parameters,
)
from ..dialog.parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

_EXTRA_FIELDS = fields.FOR_INTERFERENCE


class Interference(Algorithm):
    ID = "interference"
    GROUP = "zones"
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Interference")

    def tags(self) -> list[str]:
        return tr("usable field,nuisance,SFN,guard interval,compatibility,EMC,0.5 dB").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the part of each station's zone in which its field strength is usable among "
                "the others."
            ),
            tr(
                "usable_dbu and ρ are the worst on the zone's edge, and Q is the share of the zone "
                "that is left. It uses freq_mhz, offset12, pol and system."
            ),
            tr(
                "Digital services are protected at 95% or 99% of locations. For land mobile and "
                "other services with no preset protection ratio, type one."
            ),
            tr(
                "Stations with the same sfn and frequency add up where their signals, with "
                "delay_us, arrive within the guard interval. Other echoes interfere."
            ),
            tr(
                "Set proposed to 1 for a new station. The table of impacts then shows what it does "
                "to each of the others: a rise of the usable field by up to 0.5 dB is accepted."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "MEAN_Q": tr("Mean Q"),
            "RHO": tr("Least ρ"),
            "HARMED": tr("Stations that the proposal harms"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(tr("Every one is both wanted and unwanted."))
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.choice(
            "SUMMATION",
            tr("Summation of nuisance fields"),
            tr(
                "Simplified multiplication allows for their spread over locations; "
                "a power sum is milder. GE06 adds the minimum field strength to the power sum."
            ),
            [
                tr("Simplified multiplication"),
                tr("Power sum"),
                tr("Power sum with the minimum field strength"),
            ],
        )
        yield parameters.number(
            "GUARD_US",
            tr("Guard interval, µs"),
            tr("By default 246 for DAB, 224 for DVB-T and T2, and none for analogue services."),
            None,
            (0, 10_000),
            decimals=1,
        )
        yield from terrain_parameters.sea(tr("Interference carries much further over it."))
        yield from zone_parameters.typed_values()
        yield from advanced(self._details())
        yield parameters.output(
            "OUTPUT",
            tr("Interference-limited zones"),
            tr("With area_km2, noise_km2, usable_dbu, rho, q and worst_id."),
            parameters.POLYGONS,
        )
        yield parameters.output(
            "PAIRS",
            tr("Worst interferers"),
            tr("A line from each to its victim."),
            parameters.LINES,
            optional=True,
        )
        impact = parameters.output(
            "IMPACT",
            tr("Impact of the proposed stations"),
            tr("A row for each of the others. It is empty if none is proposed."),
            parameters.TABLE,
            optional=True,
        )
        impact.setCreateByDefault(False)
        yield impact
        yield parameters.raster_output(
            "MARGIN",
            tr("Margin"),
            tr("The wanted less the usable field in dB, for the best station."),
            optional=True,
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
        yield from plan_parameters.nuisance()
        yield parameters.number(
            "WORST_COUNT",
            tr("Interferers listed for each station"),
            tr("The strongest first."),
            5,
            (1, 100_000),
            decimals=0,
        )
        yield plan_parameters.accepted_rise()
        yield parameters.number(
            "CELL_M",
            tr("Cell of the margin raster, m"),
            tr("On the ground."),
            500,
            (1, 100_000),
            decimals=1,
        )
        yield parameters.flag(
            "ALL_PAIRS",
            tr("Compute every pair"),
            tr("Even those too far apart to matter. It is slower, and gives the same result."),
        )
        yield from zone_parameters.details(50, _EXTRA_FIELDS, lines=False)

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.interference import limited
        from ...engine.interference.criteria import CompatibilityCriterion
        from ...engine.interference.margins import MarginMap
        from ...engine.terrain.raster_grid import RasterGrid
        from ...layers.doubts.sea_doubts import caution_within
        from ...layers.writing.interference_layers import InterferenceSinks
        from ...layers.writing.rasters import write_margins
        from ...runs.interferer_doubts import caution_victims, is_on_air
        from ...runs.used_models import note_interferers_models

        zones = zone_parameters.zone_settings(run, interferes=True)
        zone_parameters.require_median_time(zones)
        settings = limited.InterferenceSettings(
            zones,
            plan_parameters.emc_settings(run),
            is_power_sum=run.choice("SUMMATION") > 0,
            sums_minimum=run.choice("SUMMATION") == 2,
            guard_us=run.number("GUARD_US"),
            with_margins=outputs.wants("MARGIN"),
            prune=not run.flag("ALL_PAIRS"),
        )
        table, stations = zone_parameters.all_stations_of(
            run, (*_EXTRA_FIELDS, *plan_parameters.nuisance_fields(run)), zones, interferes=True
        )
        network = limited.Interference(stations, settings, table.statuses, run.progress(0.2, 0.35))
        table.require_any()
        run.use_criterion(CompatibilityCriterion.USABLE_FIELD)
        if (stations.proposed == 1).any():
            run.use_criterion(CompatibilityCriterion.USABLE_FIELD_RISE)
        for row in np.flatnonzero(table.statuses.failed & (stations.proposed == 1)).tolist():
            text = tr("a proposed station cannot be judged. {cause}", cause=table.about(row))
            raise table.error(text)
        plan_parameters.log_left_out(table)
        input_doubts = {row: set(texts) for row, texts in table.statuses.cautions.items()}
        uses_sea = note_interferers_models(run, zones, stations)
        caution_victims([table], stations, is_on_air(table, stations), uses_sea=uses_sea)
        is_modelled = np.isnan(stations.radius_km) & zones.models.uses_sea(stations.service)
        caution_within(run, stations, network.radius_km, table.statuses, is_modelled)
        run.info(
            tr(
                "Pairs near enough in frequency: {in_band}. Of those, computed: {computed}.",
                in_band=network.pairs_in_band,
                computed=len(network.pairs),
            )
        )
        margins, rows = None, np.flatnonzero(~table.statuses.failed)
        if settings.with_margins:
            places = stations.lon_deg[rows], stations.lat_deg[rows], network.farthest_km[rows]
            margins = MarginMap(
                RasterGrid.around(
                    *places, run.number("CELL_M") / 1000, table.crs.toWkt(compat.WKT_FOR_GDAL)
                )
            )
        sinks, shares, least_rho = (
            InterferenceSinks(outputs, table, stations, network, input_doubts),
            [],
            math.inf,
        )
        for row, result in enumerate(network.results(run.progress(0.35, 0.95))):
            sinks.add(row, result)
            if result is not None:
                shares.append(result.q)
                least_rho = min(least_rho, result.rho)
                if margins is not None:
                    margins.add(stations.lon_deg[row], stations.lat_deg[row], result)
        sinks.finish()
        if margins is not None:
            write_margins(outputs, margins.canvas, margins.margin_db, run.progress(0.95, 1))
        mean_q = float(np.mean(shares))
        run.info(tr("Mean Q: {q:.3f}. Least ρ: {rho:.3f}.", q=mean_q, rho=least_rho))
        harmed = sinks.verdicts.harmed
        if (stations.proposed == 1).any():
            text = tr("Existing stations that the proposal harms: {count}.", count=harmed)
            (run.warn if harmed else run.info)(text)
            is_open = (network.is_unjudged | table.statuses.failed) & (stations.proposed != 1)
            if count := int(is_open.sum()):
                run.warn(tr("Those that could not be judged: {count}. See status.", count=count))
        return {"MEAN_Q": mean_q, "RHO": least_rho, "HARMED": harmed, **table.summary()}
