"""Write docs/reference.md from the algorithms, and from the notes in scripts/reference_notes.

A file of notes is named after its algorithm, or is `shared.md` or `general.md`. It may have:

- text before the first heading, which follows the algorithm's help;
- `## Parameters`, a list of items such as "- `COUNT`: text", which extend a parameter's help
  or describe a returned number;
- other `##` sections, which follow the tables. A title may end with the parameters that the
  section belongs to, as in "## The price list (`COSTS`)".

A note for an algorithm or a parameter that does not exist stops the build.
"""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import bootstrap

NOTES = bootstrap.ROOT / "scripts" / "reference_notes"
_SNAPSHOTS = bootstrap.ROOT / "tests" / "toolbox" / "interface"
_SHARED_FROM = 4
_HEAD = "| Parameter | Label | Values | Help |\n|---|---|---|---|"
_SHARED_LINK = "[shared parameters](#shared-parameters)"
_INPUTS, _ADVANCED, _FURTHER, _OUTPUTS = _PARTS = (
    "Inputs",
    "Advanced parameters",
    "Further settings",
    "Outputs",
)
_KINDS = {
    "source": "layer",
    "vector": "layer",
    "multilayer": "layers",
    "string": "text",
    "field": "column",
    "matrix": "table",
    "crs": "CRS",
}
_AZIMUTH_COLUMN = re.compile(r"(att|heff)_\d{3}")
# Columns that a snapshot lacks, since its run had them as input, or had no need of them.
_UNRECORDED = {
    "effectiveheight:OUTPUT": "heff_m",
    "fieldatpoints:OUTPUT": "error_db",
    "populationcoverage:OUTPUT": "area_km2",
    "spectrumfees:OUTPUT": "area_km2 fee_curr fee_tariff fee_calc status",
    "examinestation:OUTPUT": "freq_mhz",
    "designnetwork:ALL_STATIONS": "rise_db",
    "optimiseparameters:OUTPUT": "mast_m",
    "assignchannels:OUTPUT": "freq_mhz chan_name rho",
    "findchannel:OUTPUT": "name freq_mhz",
}
# The topic page, the guide, and the algorithms that they explain.
_READING = (
    ("stations.md#importing-a-list", "invoices", "importstations"),
    ("notices.md", "examination", "exportnotices"),
    ("results.md#exporting-a-map", "coverage", "exportmap"),
    ("desktop.md#downloading-terrain", "", "downloadterrain"),
    ("coverage.md#effective-antenna-height", "", "effectiveheight effectiveheightmap"),
    ("coverage.md#path-profiles", "", "pathprofile"),
    ("coverage.md#service-zones", "invoices", "servicezones"),
    ("coverage.md#field-strength", "coverage", "fieldstrength fieldatpoints"),
    ("coverage.md#interference", "frequencies", "interference"),
    ("coverage.md#people-served", "coverage", "populationcoverage"),
    ("coverage.md#calibration", "coverage", "calibratemodel"),
    ("examination.md", "examination", "examinestation"),
    ("examination.md#coordination", "examination", "coordinationzones stationtocoordination"),
    ("fees.md", "invoices", "spectrumfees registertofees"),
    ("design.md#designing-a-whole-network", "design", "designnetwork"),
    ("design.md#placing-stations", "design", "placestations placeassignverify"),
    ("design.md#selecting-sites", "design", "selectsites"),
    ("design.md#choosing-power-and-mast", "design", "optimiseparameters"),
    ("design.md#regular-networks", "", "regularnetwork"),
    ("channels.md", "frequencies", "assignchannels checkplan findchannel channelconstraints"),
    ("design.md#theoretical-studies", "", "utilisationstudy gridstepstudy modulationstudy"),
    ("design.md#theoretical-studies", "", "linkbudget"),
)


class Notes(NamedTuple):
    introduction: str
    by_parameter: Mapping[str, str]
    sections: Sequence[str]


def read_notes(path: Path, known: Iterable[str]) -> Notes:
    """`known` has the names of the parameters and numbers that the file may have notes for."""
    content = path.read_text(encoding="utf-8") if path.exists() else ""
    introduction, *parts = re.split(r"^## ", content, flags=re.MULTILINE)
    by_parameter: dict[str, str] = {}
    sections, named = [], set()
    for part in parts:
        title, _, body = part.partition("\n")
        if title == "Parameters":
            for item in re.split(r"^- ", body.strip(), flags=re.MULTILINE)[1:]:
                match = re.fullmatch(r"`([\w:]+)`: (.+)", " ".join(item.split()))
                if match is None or match[1] in by_parameter:
                    raise ValueError(f"{path.name}: malformed or repeated note: {item}")
                by_parameter[match[1]] = match[2]
            continue
        owners = re.findall(r"`([\w:]+)`", title)
        named.update(owners)
        lead = f"This belongs to {_listed(owners)}.\n\n" if owners else ""
        sections.append(f"### {title.partition(' (`')[0]}\n\n{lead}{body.strip()}")
    if unknown := (named | set(by_parameter)) - set(known):
        raise ValueError(f"{path.name} has notes for unknown parameters: {sorted(unknown)}")
    return Notes(introduction.strip(), by_parameter, sections)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _cell(text: str) -> str:
    """A label or a help text, which Markdown must not take for its own marks."""
    return re.sub(r"([*|<])", r"\\\1", " ".join(text.split()))


def _values(parameter: Any) -> str:
    kind, default = parameter.type(), parameter.defaultValue()
    if kind == "enum":
        return "; ".join(
            f"**{number} {option}**" if number == default else f"{number} {option}"
            for number, option in enumerate(parameter.options())
        )
    if kind == "number":
        usual = "" if default is None else f"**{default:g}**, "
        return f"{usual}{parameter.minimum():g} to {parameter.maximum():g}"
    if kind == "boolean":
        return "**on**" if default else "**off**"
    if default:
        return f"**{default}**"
    name = "output" if parameter.isDestination() else _KINDS.get(kind, kind)
    return f"{name}, optional" if parameter.flags() & parameter.Flag.FlagOptional else name


class Row(NamedTuple):
    name: str
    label: str
    values: str
    help_text: str

    @classmethod
    def of(cls, parameter: Any) -> Row:
        label, help_text = _cell(parameter.description()), _cell(parameter.help())
        return cls(parameter.name(), label, _values(parameter), help_text)

    def line(self, note: str = "") -> str:
        help_text = f"{self.help_text} {note}".strip()
        return f"| `{self.name}` | {self.label} | {self.values} | {help_text} |"


def _parameters(algorithm: Any) -> list[Any]:
    """All but the station column pickers, for which `COLUMN_MAP` stands."""
    from radiozones.algorithms.toolbox.dialog.parameters import STATION_COLUMN

    return [p for p in algorithm.parameterDefinitions() if STATION_COLUMN not in p.metadata()]


def _part_of(parameter: Any) -> str:
    if parameter.isDestination():
        return _OUTPUTS
    if parameter.flags() & parameter.Flag.FlagHidden:
        return _FURTHER
    return _ADVANCED if parameter.flags() & parameter.Flag.FlagAdvanced else _INPUTS


def _shared_rows(algorithms: Sequence[Any]) -> dict[str, Row]:
    """The most usual form of each parameter that many algorithms have."""
    counts = Counter(
        Row.of(parameter)
        for algorithm in algorithms
        for parameter in _parameters(algorithm)
        if not parameter.isDestination() and parameter.name() != "INPUT"
    )
    shared: dict[str, Row] = {}
    for row, count in counts.most_common():
        if count >= _SHARED_FROM:
            shared.setdefault(row.name, row)
    return shared


def _parameter_blocks(algorithm: Any, shared: Mapping[str, Row], notes: Notes) -> Iterator[str]:
    for part in _PARTS:
        lines, others = [], []
        for row in (Row.of(p) for p in _parameters(algorithm) if _part_of(p) == part):
            note = notes.by_parameter.get(row.name, "")
            if shared.get(row.name) != row:
                lines.append(row.line(note))
            elif part == _INPUTS or note:
                lines.append(Row(row.name, row.label, "[shared](#shared-parameters)", note).line())
            else:
                others.append(row.name)
        if lines or others:
            yield f"**{part}**"
        if lines:
            yield "\n".join([_HEAD, *lines])
        if others:
            yield f"{'Also these' if lines else 'These'} {_SHARED_LINK}: {_listed(others)}."


def _columns(algorithm: str, output: str) -> list[str]:
    """A model's output has the columns that were recorded for its step."""
    step, _, name = output.rpartition(":")
    step = step or algorithm
    snapshot = json.loads((_SNAPSHOTS / f"{step}.json").read_text(encoding="utf-8"))
    recorded = snapshot.get(f"-> {name}", [])
    return list(dict.fromkeys([*recorded, *_UNRECORDED.get(f"{step}:{name}", "").split()]))


def _column_lines(algorithm: str, output: str) -> Iterator[str]:
    from radiozones.algorithms.engine.column_aliases import aliases_of

    columns = _columns(algorithm, output)
    aliases = aliases_of(algorithm, output, columns)
    main = _columns(algorithm, "OUTPUT") if output != "OUTPUT" and ":" not in output else []
    if "mast_m" in main and set(main) <= set(columns):
        yield "The columns of `OUTPUT`"
        columns = [column for column in columns if column not in main]
    elif "id" in columns and "mast_m" in columns[: columns.index("id")]:
        yield "The station's own columns"
        columns = columns[columns.index("id") :]
    families: dict[str, list[str]] = {}
    # A column with no alias only passed through from the input of the recorded run.
    for column in filter(aliases.__contains__, columns):
        match = _AZIMUTH_COLUMN.fullmatch(column)
        families.setdefault(f"{match[1]}_" if match else column, []).append(column)
    for first, *rest in families.values():
        if rest:
            yield f"`{first}` … `{rest[-1]}` ({_cell(aliases[first])}, and so on)"
        else:
            yield f"`{first}` ({_cell(aliases[first])})"


def _result_blocks(algorithm: Any, notes: Notes) -> Iterator[str]:
    lines = [
        f"| `{output.name()}` | {'; '.join(columns)} |"
        for output in algorithm.destinationParameterDefinitions()
        if (columns := list(_column_lines(algorithm.name(), output.name())))
    ]
    if lines:
        yield "**Result columns**"
        yield "\n".join(["| Output | Columns, with their aliases |\n|---|---|", *lines])
    parameters = {parameter.name() for parameter in algorithm.parameterDefinitions()}
    lines = []
    for output in algorithm.outputDefinitions():
        if output.type() == "outputNumber":
            note = "" if output.name() in parameters else notes.by_parameter.get(output.name(), "")
            meaning = ". ".join(filter(None, [_cell(output.description()), note]))
            lines.append(f"| `{output.name()}` | {meaning} |")
    if lines:
        yield "**Returned numbers**"
        yield "\n".join(["| Name | Meaning |\n|---|---|", *lines])


def _link(target: str) -> str:
    page = bootstrap.ROOT / "docs" / target.partition("#")[0]
    title = page.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
    return f"[{title}]({target})"


def _reading(name: str) -> str:
    for topic, guide, names in _READING:
        if name in names.split():
            targets = [f"guide-{guide}.md", topic] if guide else [topic]
            return " and ".join(map(_link, targets))
    raise ValueError(f"Add {name} to _READING in build_reference.py.")


def _algorithm_blocks(algorithm: Any, shared: Mapping[str, Row], folder: Path) -> Iterator[str]:
    name = algorithm.name()
    known = [item.name() for item in (*_parameters(algorithm), *algorithm.outputDefinitions())]
    notes = read_notes(folder / f"{name}.md", known)
    yield f"## {name}"
    yield f"**{algorithm.displayName()}**, in the group {algorithm.group()}. See {_reading(name)}."
    is_model = not hasattr(algorithm, "paragraphs")
    yield from map(_cell, [algorithm.shortHelpString()] if is_model else algorithm.paragraphs())
    yield notes.introduction
    yield from _parameter_blocks(algorithm, shared, notes)
    yield from _result_blocks(algorithm, notes)
    yield from notes.sections


def _contents(algorithms: Sequence[Any]) -> str:
    groups: dict[str, list[str]] = {}
    for algorithm in algorithms:
        link = f"[{algorithm.displayName()}](#{algorithm.name()})"
        groups.setdefault(algorithm.group(), []).append(link)
    lines = [f"| {group} | {'; '.join(links)} |" for group, links in groups.items()]
    common = "[Shared parameters](#shared-parameters); [Data and files](#data-and-files)"
    lines.append(f"| For all | {common} |")
    return "\n".join(["| Group | Algorithms |\n|---|---|", *lines])


def _blocks(algorithms: Sequence[Any], folder: Path) -> Iterator[str]:
    files = {"general", "shared", *(algorithm.name() for algorithm in algorithms)}
    if unknown := {path.stem for path in folder.glob("*.md")} - files:
        raise ValueError(f"There are notes for unknown algorithms: {sorted(unknown)}")
    shared = _shared_rows(algorithms)
    every_name = {p.name() for algorithm in algorithms for p in _parameters(algorithm)}
    general = read_notes(folder / "general.md", every_name)
    common = read_notes(folder / "shared.md", shared)
    yield "# Reference"
    yield general.introduction
    yield _contents(algorithms)
    for algorithm in algorithms:
        yield from _algorithm_blocks(algorithm, shared, folder)
    yield "## Shared parameters"
    yield common.introduction
    lines = [row.line(common.by_parameter.get(name, "")) for name, row in sorted(shared.items())]
    yield "\n".join([_HEAD, *lines])
    yield from common.sections
    yield "## Data and files"
    yield from general.sections


def text(notes: Path = NOTES) -> str:
    from qgis.core import QgsApplication

    from radiozones.algorithms.provider import ALGORITHMS
    from radiozones.algorithms.toolbox.modeller.chains import chains

    registry: Any = QgsApplication.processingRegistry()
    names = [*(made.ID for made in ALGORITHMS), *(chain.name for chain in chains())]
    algorithms = [registry.algorithmById(f"radiozones:{name}") for name in names]
    return "\n\n".join(filter(None, _blocks(algorithms, notes))) + "\n"


if __name__ == "__main__":
    bootstrap.start_qgis()
    (bootstrap.ROOT / "docs" / "reference.md").write_text(text(), encoding="utf-8")
    bootstrap.stop_qgis()
