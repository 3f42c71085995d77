from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterExpression

from ...engine import station_fields as fields
from ...engine.errors import RadioZonesError
from ...engine.fees.tariff_examples import example_tariffs
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import model_parameters, parameters, station_parameters
from ..dialog.parameters import POLYGONS, Parameter

if TYPE_CHECKING:
    from ...engine.fees.territories import Territories
    from ...layers.reading.station_table import StationTable
    from ...layers.writing.fee_layers import ZoneLayer
    from ...layers.writing.outputs import Outputs

_MONEY = (0, 1e12)


def _tariff_parameters() -> Iterator[Parameter]:
    yield parameters.path(
        "TARIFF",
        tr("Or a tariff file"),
        tr("A CSV file with an expression for each service, a currency, a source and a date."),
    )
    # By name, and not by number, so that a new example shifts nothing in saved models.
    example = parameters.text(
        "EXAMPLE_TARIFF",
        tr("Or an example tariff (not current law)"),
        tr("One of the dated examples in the plugin's folder resources/tariffs, by its name."),
    )
    example.setMetadata({"widget_wrapper": {"value_hints": list(example_tariffs())}})
    yield example
    expression = QgsProcessingParameterExpression(
        "FEE_EXPRESSION", tr("Or a fee expression"), None, "INPUT", True
    )
    expression.setHelp(
        tr(
            "Arithmetic on the zone's fields and on computed values such as area_km2, wt_km2 and "
            "mean_erp_dbw. QGIS's editor does not know those, and may mark them as errors."
        )
    )
    yield expression


class SpectrumFees(Algorithm):
    ID = "spectrumfees"
    GROUP = "licensing"
    INPUTS = (
        *("INPUT", "CATEGORIES", "CATEGORY_FIELD", "WEIGHT_FIELD", "UNIT_PRICE"),
        *("REVENUE", "TARIFF", "EXAMPLE_TARIFF", "FEE_EXPRESSION", "LICENSEE_FIELD"),
    )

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
                "Or give a tariff or an expression, such as max(450, 50 * ceil(area_km2 / 10)). "
                "It can use the station's fields, the areas, mean_erp_dbw, and people from "
                "'Population coverage'. The manual's page 'Fees and tariffs' lists them all."
            ),
            tr(
                "Areas are true areas on WGS 84, whatever the CRS and the project's ellipsoid. "
                "The tariffs that come with the plugin are dated examples, and not current law."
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
            tr(
                "Districts, towns or land classes, in any CRS. Invalid polygons are repaired. "
                "Only a tariff or an expression can do without them."
            ),
            POLYGONS,
            optional=True,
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
        yield from _tariff_parameters()
        yield parameters.field(
            "NETWORK_FIELD",
            tr("Network"),
            tr(
                "Zones with the same value here, such as sfn, are charged on their union. "
                "Each frequency of an SFN is charged apart. A zone with an empty value, 0 or "
                "'none' is charged alone."
            ),
        )
        yield parameters.field(
            "LICENSEE_FIELD",
            tr("Split the statement by licensee"),
            tr("The statement gets a part and a total for each value of this field."),
        )
        largest_part = parameters.choice(
            "LARGEST_PART",
            tr("Charge a whole zone at the category of its largest part"),
            tr("Usual for the very large zones of aeronautical and radar stations."),
            [tr("Never"), tr("For the services aero and sea_radar"), tr("Always")],
        )
        yield from [largest_part, station_parameters.typed(fields.BW_MHZ, decimals=6)]
        overridable = (fields.BW_MHZ, fields.TIME_SHARE, fields.WEIGHT)
        rejected = parameters.number(
            "REJECTED_COUNT",
            tr("Rows that the import rejected"),
            tr("For models: the statement then says that it is not complete."),
            0,
            (0, 1e9),
            decimals=0,
        )
        yield from [
            *station_parameters.field_overrides(overridable),
            rejected,
            model_parameters.presets(),
        ]
        yield station_parameters.pattern_folder()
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
        from ...engine.fees.tariff_statement import Calculation, TariffStatement
        from ...layers.reading.station_table import StationTable
        from ...layers.reading.tariffs import chosen_schedule
        from ...layers.writing.fee_layers import ZoneLayer
        from ...runs.charged_zones import LargestPart, read_tariff
        from ...runs.tariff_fees import TariffFees

        schedule, has_categories = chosen_schedule(run), run.raw("CATEGORIES") is not None
        if schedule is None and not has_categories:
            raise RadioZonesError(
                tr("A unit price or a revenue needs territory categories. Choose their layer.")
            )
        table = StationTable(run, "INPUT", run.progress(0, 0.05))
        licensee_at = table.picked("LICENSEE_FIELD")
        zones = ZoneLayer(table)
        territories, source = _territories(run, table, zones)
        tariff = read_tariff(run, territories)
        # Cutting the parts out takes about four times as long as everything else.
        rest = run.progress(0.15, 0.3 if outputs.wants("PARTS") else 1)
        largest_part = LargestPart(run.choice("LARGEST_PART"))
        calculations: list[Calculation | None] = []
        if schedule is None:
            assignments = zones.assignments(
                territories, "NETWORK_FIELD", largest_part, rest.span(0, 0.7)
            )
            counts = _summary(run, table, zones)
            charges = charge(assignments, tariff, zones.shapes, rest.span(0.7, 0.8))
        else:
            fees = TariffFees(table, schedule, has_categories=has_categories)
            assignments, charges, calculations = fees.charge(
                zones, tariff, largest_part, rest.span(0, 0.8)
            )
            counts = _summary(run, table, zones)
        zones.write_fees(
            outputs, "OUTPUT", assignments, charges, rest.span(0.8, 0.9), schedule, calculations
        )
        if outputs.wants("PARTS") and not has_categories:
            run.warn(tr("The layer of parts is empty, since no territory categories are given."))
        if outputs.wants("REPORT"):
            given = table.ids, table.names, assignments, tariff, charges, table.statuses, source
            licensees = () if licensee_at is None else table.texts(licensee_at)
            if schedule is None:
                statement = Statement(*given, run.warnings, licensees)
            else:
                notes = [text for text in run.warnings if text != schedule.caution]
                statement = TariffStatement(
                    *given, notes, licensees, schedule, calculations, has_categories
                )
            outputs.report(statement.html(rest.span(0.9, 1)))
        if outputs.wants("PARTS"):
            zones.write_parts(outputs, "PARTS", assignments, tariff, run.progress(0.3, 1))
        price = charges.unit_price if schedule is None else None
        return {**counts, "TOTAL_FEE": charges.total_fee, "PRICE": price}


def _territories(run: Run, table: StationTable, zones: ZoneLayer) -> tuple[Territories, str]:
    """The categories, and a sentence that names the layers."""
    from ...engine.fees.territories import Territories
    from ...layers.reading.polygons import read_territories
    from ...layers.reading.table import Table

    if run.raw("CATEGORIES") is None:
        return Territories([]), tr("Zones: '{zones}'.", zones=table.name)
    categories = Table(run, "CATEGORIES", run.progress(0.05, 0.06))
    extent_deg = zones.extent_deg(run.progress(0.06, 0.07))
    territories = read_territories(
        categories, "CATEGORY_FIELD", "WEIGHT_FIELD", extent_deg, run.progress(0.07, 0.15)
    )
    return territories, tr(
        "Zones: '{zones}'. Categories: '{categories}'.",
        zones=table.name,
        categories=categories.name,
    )


def _summary(run: Run, table: StationTable, zones: ZoneLayer) -> dict[str, int]:
    """Log how the stations fared, and what is missing from the total."""
    rejected = int(run.number("REJECTED_COUNT"))
    is_revenue_shifted = run.number("REVENUE") > 0 and (table.statuses.failed.any() or rejected)
    if is_revenue_shifted:
        zones.caution_on_revenue()
    counts = table.summary()
    if rejected:
        text = tr(
            "Rows that the import rejected, and that have no fee: {count}. Correct them, and "
            "run again.",
            count=rejected,
        )
        run.warn(text)
    if is_revenue_shifted:
        run.warn(tr("Some stations have no fee, so the others raise the whole revenue."))
    return counts
