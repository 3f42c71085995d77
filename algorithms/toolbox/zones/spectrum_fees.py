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
        tr("Tariff file (instead of a unit price)"),
        tr("A CSV file with an expression for each service, a currency, a source and a date."),
    )
    # By name, and not by number, so that a new example shifts nothing in saved models.
    example = parameters.text(
        "EXAMPLE_TARIFF",
        tr("Example tariff (not current law)"),
        tr(
            "The name of one of the dated examples in the plugin's folder resources/tariffs. It "
            "is used instead of a unit price."
        ),
    )
    example.setMetadata({"widget_wrapper": {"value_hints": list(example_tariffs())}})
    yield example
    expression = QgsProcessingParameterExpression(
        "FEE_EXPRESSION", tr("Fee expression (instead of a unit price)"), None, "INPUT", True
    )
    expression.setHelp(
        tr(
            "A formula that uses the zone's columns and computed values such as area_km2, wt_km2 "
            "and mean_erp_dbw. The QGIS editor does not know the computed values, and may mark "
            "them as errors."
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
            tr("Calculates each station's fee from the territory that its zone occupies."),
            tr(
                "Each zone is divided by the territory categories, and the area of each part is "
                "multiplied by the weight of its category. Where categories overlap, the highest "
                "weight is used."
            ),
            tr(
                "The spectrum resource is bandwidth × weighted area × share of the year on air × "
                "station weight. The fee is the unit price × the resource. An empty time_share or "
                "weight counts as 1. An empty bandwidth (bw_mhz) is taken from the station's "
                "service."
            ),
            tr(
                "Instead of a unit price, you can give a tariff or an expression, such as "
                "max(450, 50 * ceil(area_km2 / 10)). It can use the station's columns, the areas, "
                "mean_erp_dbw, and the column people from 'Population coverage'. The manual lists "
                "all the values."
            ),
            tr(
                "Areas are measured on the WGS 84 ellipsoid, regardless of the CRS and the "
                "project's ellipsoid. The tariffs that come with the plugin are dated examples, "
                "not current law."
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
                "This layer is required unless you give a tariff or an expression."
            ),
            POLYGONS,
            optional=True,
        )
        yield parameters.field(
            "CATEGORY_FIELD",
            tr("Column with the category name"),
            tr(
                "By default, the column 'category' or 'name' is used. Without either, the feature "
                "id is used."
            ),
            "CATEGORIES",
        )
        yield parameters.field(
            "WEIGHT_FIELD",
            tr("Column with the category weight"),
            tr("By default, the column 'weight' is used. Without it, every weight is 1."),
            "CATEGORIES",
        )
        yield parameters.number(
            "OUTSIDE_WEIGHT",
            tr("Weight outside every category"),
            tr(
                "With 0, no fee is charged for areas outside the categories, such as the sea and "
                "foreign territory."
            ),
            0,
            (fields.WEIGHT.low, fields.WEIGHT.high),
            decimals=4,
        )
        yield parameters.number(
            "UNIT_PRICE",
            tr("Unit price, per MHz·km²"),
            tr("The price can be in any currency. Fees are rounded to two decimal places."),
            1,
            _MONEY,
            decimals=6,
        )
        yield parameters.number(
            "REVENUE",
            tr("Target revenue (instead of a unit price)"),
            tr(
                "If above 0, the unit price is calculated so that the fees add up exactly to this "
                "amount."
            ),
            None,
            _MONEY,
            decimals=2,
        )
        yield from _tariff_parameters()
        yield parameters.field(
            "NETWORK_FIELD",
            tr("Column with the network"),
            tr(
                "Zones with the same value in this column, such as sfn, are charged for their "
                "combined area. Each frequency of a single-frequency network is charged "
                "separately. A zone with an empty value, 0 or 'none' is charged on its own."
            ),
        )
        yield parameters.field(
            "LICENSEE_FIELD",
            tr("Column with the licensee"),
            tr("The fee statement gets a section and a total for each licensee."),
        )
        largest_part = parameters.choice(
            "LARGEST_PART",
            tr("Charge a whole zone at the category of its largest part"),
            tr(
                "The whole zone gets the weight of the category that holds its largest part. This "
                "is usual for the very large zones of aeronautical and radar stations."
            ),
            [tr("Never"), tr("For aeronautical and sea radar stations"), tr("Always")],
        )
        yield from [largest_part, station_parameters.typed(fields.BW_MHZ, decimals=6)]
        overridable = (fields.BW_MHZ, fields.TIME_SHARE, fields.WEIGHT)
        rejected = parameters.number(
            "REJECTED_COUNT",
            tr("Number of rows rejected by the import"),
            tr(
                "For use in Processing models. If it is above 0, the fee statement says that it "
                "is incomplete."
            ),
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
            tr(
                "Each zone with its area, the area outside all categories, the weighted area, its "
                "share in its network, the spectrum resource, the fee and the status."
            ),
            POLYGONS,
        )
        yield parameters.output(
            "PARTS",
            tr("Parts of the zones"),
            tr("A polygon for each zone and category that it reaches."),
            POLYGONS,
            optional=True,
        )
        yield parameters.report(tr("Fee statement"), tr("Shows how each fee was calculated."))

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
        run.warn(
            tr("Some stations have no fee, so the whole target revenue is charged to the others.")
        )
    return counts
