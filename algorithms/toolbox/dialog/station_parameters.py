"""The parameters that go with a station layer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...engine.services import RECORDS, SERVICES
from ...engine.station_fields import StationField
from ...engine.station_labels import label_of as label_of
from . import parameters
from .parameters import Parameter


def stations(needs: str, *more_kinds: object, optional: bool = False) -> Parameter:
    found = tr(
        "Points in any CRS. Columns are recognised by their names, and the log lists those that "
        "were used."
    )
    return parameters.layer(
        "INPUT",
        tr("Stations"),
        f"{found} {needs}",
        parameters.POINTS,
        *more_kinds,
        optional=optional,
    )


def _typed_label(field: StationField) -> str:
    return tr("{label} (where a station has none)", label=label_of(field))


def _typed_help(field: StationField) -> str:
    return tr("Used for each station that has no value in the column {name}.", name=field.name)


def typed(field: StationField, decimals: int = 3) -> Parameter:
    # The dialog could not show a lower limit with more decimals than its box has.
    low = max(field.low, 10**-decimals) if field.low > 0 else field.low
    label, help_text = _typed_label(field), _typed_help(field)
    return parameters.number(
        field.value_parameter, label, help_text, None, (low, field.high), decimals=decimals
    )


def typed_text(field: StationField) -> Parameter:
    return parameters.text(field.value_parameter, _typed_label(field), _typed_help(field))


def pattern_folder() -> Parameter:
    return parameters.path(
        "PATTERN_FOLDER",
        tr("Folder of antenna pattern files"),
        tr(
            "The files named in the column 'pattern' are searched for here, and in the folders of "
            "the layer and the project."
        ),
        folder=True,
    )


def service_titles() -> dict[str, str]:
    """By the code that a station's `service` holds."""
    return {service.code: service.title() for service in RECORDS}


def service_options(codes: Iterable[str]) -> list[str]:
    titles = service_titles()
    return [f"{titles[code]} ({code})" for code in codes]


def typed_service() -> Parameter:
    field = fields.SERVICE
    options = [tr("Not set"), *service_options(SERVICES)]
    return parameters.choice(
        field.value_parameter, _typed_label(field), _typed_help(field), options
    )


def field_overrides(wanted: Iterable[StationField]) -> Iterator[Parameter]:
    for field in (fields.ID, fields.NAME, *wanted):
        picker = parameters.field(
            field.field_parameter,
            tr("Column: {label}", label=label_of(field)),
            tr("Pick a column only if it is not called {name}.", name=field.name),
        )
        picker.setMetadata({parameters.STATION_COLUMN: field.name})
        yield picker
