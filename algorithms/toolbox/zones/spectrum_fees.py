from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import model_parameters, parameters, station_parameters
from ..dialog.parameters import POLYGONS, Parameter, advanced

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

_MONEY = (0, 1e12)


class SpectrumFees(Algorithm):
    ID = "spectrumfees"
    GROUP = "zones"

    def displayName(self) -> str:
        return tr("Spectrum fees")

    def tags(self) -> list[str]:
        return tr("licence,tariff,invoice,territory,price,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Charges each station for the territory that its zone occupies."),
            tr(
                "Each zone is cut by the categories, and each part's area is multiplied by its "
                "category's weight. Where categories overlap, the highest weight takes the ground."
            ),
            tr(
                "resource = bw_mhz × weighted area × time_share × weight, and fee = unit price × "
                "resource. An empty time_share or weight of a station counts as 1, and an empty "
                "bw_mhz is that of its service."
            ),
            tr(
                "Areas are true areas on WGS 84, whatever the CRS and the project's ellipsoid. "
                "The price and the weights are yours: no national tariff is built in."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **super().numbers(),
            "TOTAL_FEE": tr("Total of the fees"),
            "PRICE": tr("Unit price"),
        }

    def declare(self) -> Iterator[Parameter]:
        yield parameters.layer(
            "INPUT", tr("Zones"), tr("The output of 'Service zones', or any polygons."), POLYGONS
        )
        yield parameters.layer(
            "CATEGORIES",
            tr("Territory categories"),
            tr("Districts, towns or land classes, in any CRS. Invalid polygons are repaired."),
            POLYGONS,
        )
        yield parameters.field(
            "CATEGORY_FIELD",
            tr("Category name"),
            tr("If none is picked: the field category or name, else the feature id."),
            "CATEGORIES",
        )
        yield parameters.field(
            "WEIGHT_FIELD",
            tr("Category weight"),
            tr("If none is picked: the field weight, else 1 everywhere."),
            "CATEGORIES",
        )
        yield parameters.number(
            "OUTSIDE_WEIGHT",
            tr("Weight outside every category"),
            tr("At 0, the sea and foreign ground are free."),
            0,
            (fields.WEIGHT.low, fields.WEIGHT.high),
            decimals=4,
        )
        yield parameters.number(
            "UNIT_PRICE",
            tr("Unit price, per MHz·km²"),
            tr("In any currency. Fees are rounded to a hundredth."),
            1,
            _MONEY,
            decimals=6,
        )
        yield parameters.number(
            "REVENUE",
            tr("Or the revenue to raise"),
            tr("If above 0, the unit price is set so that the fees sum to this, to the cent."),
            None,
            _MONEY,
            decimals=2,
        )
        yield parameters.field(
            "NETWORK_FIELD",
            tr("Network"),
            tr(
                "Zones with the same value here, such as sfn, are charged on their union. "
                "Each frequency of an SFN is charged apart. A zone with an empty value, 0 or "
                "'none' is charged alone."
            ),
        )
        yield parameters.choice(
            "LARGEST_PART",
            tr("Charge a whole zone at the category of its largest part"),
            tr("Usual for the very large zones of aeronautical and radar stations."),
            [tr("Never"), tr("For the services aero and sea_radar"), tr("Always")],
        )
        yield station_parameters.typed(fields.BW_MHZ, decimals=6)
        overridable = (fields.BW_MHZ, fields.TIME_SHARE, fields.WEIGHT)
        rejected = parameters.number(
            "REJECTED_COUNT",
            tr("Rows that the import rejected"),
            tr("For models: the statement then says that it is not complete."),
            0,
            (0, 1e9),
            decimals=0,
        )
        yield from advanced(
            [*station_parameters.field_overrides(overridable), rejected, model_parameters.presets()]
        )
        yield parameters.output(
            "OUTPUT",
            tr("Fees"),
            tr("Every zone, with area_km2, out_km2, wt_km2, net_share, resource, fee and status."),
            POLYGONS,
        )
        yield parameters.output(
            "PARTS",
            tr("Parts of the zones"),
            tr("A polygon for each zone and category that it reaches."),
            POLYGONS,
            optional=True,
        )
        yield parameters.report(tr("Fee statement"), tr("Shows how each fee came about."))

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.fees.charges import charge
        from ...engine.fees.statement import Statement
        from ...layers.reading.polygons import read_territories
        from ...layers.reading.station_table import StationTable
        from ...layers.reading.table import Table
        from ...layers.writing.fee_layers import ZoneLayer
        from ...runs.charged_zones import LargestPart, read_tariff

        table = StationTable(run, "INPUT", run.progress(0, 0.05))
        categories = Table(run, "CATEGORIES", run.progress(0.05, 0.06))
        zones = ZoneLayer(table)
        extent_deg = zones.extent_deg(run.progress(0.06, 0.07))
        territories = read_territories(
            categories, "CATEGORY_FIELD", "WEIGHT_FIELD", extent_deg, run.progress(0.07, 0.15)
        )
        tariff = read_tariff(run, territories)
        # Cutting the parts out takes about four times as long as everything else.
        rest = run.progress(0.15, 0.3 if outputs.wants("PARTS") else 1)
        assignments = zones.assignments(
            tariff.territories,
            "NETWORK_FIELD",
            LargestPart(run.choice("LARGEST_PART")),
            rest.span(0, 0.7),
        )
        rejected = int(run.number("REJECTED_COUNT"))
        if tariff.revenue and (table.statuses.failed.any() or rejected):
            zones.caution_on_revenue()
        counts = table.summary()
        if rejected:
            text = tr(
                "Rows that the import rejected, and that have no fee: {count}. Correct them, and "
                "run again.",
                count=rejected,
            )
            run.warn(text)
        if tariff.revenue and (counts["FAILED"] or rejected):
            run.warn(tr("Some stations have no fee, so the others raise the whole revenue."))
        charges = charge(assignments, tariff, zones.shapes, rest.span(0.7, 0.8))
        zones.write_fees(outputs, "OUTPUT", assignments, charges, rest.span(0.8, 0.9))
        if outputs.wants("REPORT"):
            source = tr(
                "Zones: '{zones}'. Categories: '{categories}'.",
                zones=table.name,
                categories=categories.name,
            )
            statement = Statement(
                table.ids,
                table.names,
                assignments,
                tariff,
                charges,
                table.statuses,
                source,
                run.warnings,
            )
            outputs.report(statement.html(rest.span(0.9, 1)))
        if outputs.wants("PARTS"):
            zones.write_parts(outputs, "PARTS", assignments, tariff, run.progress(0.3, 1))
        return {**counts, "TOTAL_FEE": charges.total_fee, "PRICE": charges.unit_price}
