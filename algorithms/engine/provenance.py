"""How a result was made, as it is told in metadata and at the head of a report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from configparser import ConfigParser
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from .formats import html
from .formats.numbers import listed
from .formats.tables import RESOURCES
from .i18n import tr
from .statuses import Statuses, kind_of

HISTORY_TAG = "RADIOZONES_HISTORY"
_MOST_NAMED, _MOST_KINDS = 5, 20


@lru_cache(maxsize=1)
def version() -> str:
    parser = ConfigParser(interpolation=None)
    parser.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    return parser["general"]["version"]


class Setting(NamedTuple):
    """A parameter's name and label, and its value in words."""

    name: str
    label: str
    value: str
    is_default: bool


def criterion_in_words(name: str) -> str:
    """The attribute `criterion` itself stays in English."""
    return {
        "pairwise margin": tr("pairwise margin"),
        "coverage probability": tr("coverage probability"),
        "usable field strength": tr("usable field strength"),
        "rise of usable field strength": tr("rise of usable field strength"),
        "given distances": tr("given distances"),
        "given constraints": tr("given constraints"),
    }.get(name, name)


def doubts_in_brief(statuses: Statuses, labels: Sequence[str]) -> list[str]:
    """A sentence for each kind of failure, and then of caution, with the stations that have it."""
    kinds: dict[tuple[bool, str], list[tuple[int, str]]] = {}
    for row, text in statuses.failures.items():
        # A failure's later sentences give the cause that it has from an earlier step.
        kinds.setdefault((False, kind_of(text.replace(". ", " "))), []).append((row, text))
    for row in statuses.cautions.keys() - statuses.failures.keys():
        for text in statuses.cautions[row]:
            kinds.setdefault((True, kind_of(text)), []).append((row, text))
    ranked = sorted(kinds.items(), key=lambda kind: (kind[0][0], -len(kind[1]), min(kind[1])))
    sentences = []
    for (is_computed, _), members in ranked[:_MOST_KINDS]:
        members.sort()
        words = {
            "count": len(members),
            "total": len(statuses),
            "names": listed([f"'{labels[row]}'" for row, _ in members], _MOST_NAMED),
            "text": members[0][1],
        }
        if is_computed:
            sentence = tr(
                "There is a caution for {count} of {total} ({names}). For example: {text}", **words
            )
        else:
            sentence = tr(
                "There is no result for {count} of {total} ({names}). For example: {text}", **words
            )
        sentences.append(sentence)
    if len(ranked) > _MOST_KINDS:
        more = len(ranked) - _MOST_KINDS
        sentences.append(tr("… and {count} more: see the column status.", count=more))
    return sentences


@dataclass(frozen=True)
class Provenance:
    """`models` have their editions. `earlier` has a line for each step behind the inputs."""

    algorithm_id: str
    title: str
    made_utc: datetime
    models: Sequence[str] = ()
    terrain: str = ""
    user_presets: Sequence[str] = ()
    settings: Sequence[Setting] = ()
    earlier: Sequence[str] = ()
    doubts: Sequence[str] = ()
    warnings: Sequence[str] = ()
    criteria: Sequence[str] = ()

    @property
    def _date(self) -> str:
        return f"{self.made_utc:%Y-%m-%d %H:%M} UTC"

    @property
    def _presets(self) -> str:
        if not self.user_presets:
            return tr("built in")
        return tr("the user's own {names}", names=", ".join(self.user_presets))

    def summary(self) -> str:
        sentences = [
            tr(
                "RadioZones {version}, '{title}', {date}.",
                version=version(),
                title=self.title,
                date=self._date,
            )
        ]
        if self.models:
            sentences.append(tr("Propagation model: {names}.", names="; ".join(self.models)))
        if self.criteria:
            sentences.append(
                tr(
                    "Criterion of compatibility: {names}.",
                    names="; ".join(map(criterion_in_words, self.criteria)),
                )
            )
        if self.terrain:
            sentences.append(tr("Terrain: {names}.", names=self.terrain))
        sentences.append(tr("Presets: {names}.", names=self._presets))
        return " ".join(sentences)

    def _changed(self) -> str:
        changed = (
            setting for setting in self.settings if not setting.is_default and setting.name != "DEM"
        )
        return "; ".join(f"{setting.label}: {setting.value}" for setting in changed)

    def history(self) -> list[str]:
        """A line for each step, this one last, with the settings that are not the defaults."""
        return [*self.earlier, " ".join(f"{self.summary()} {self._changed()}".split())]

    def abstract(self) -> str:
        settings = (
            f"{setting.label} ({setting.name}): {setting.value}" for setting in self.settings
        )
        parts = self.summary(), "\n".join([*self.doubts, *self.warnings]), "\n".join(settings)
        return "\n\n".join(filter(None, parts))

    def tags(self) -> dict[str, str]:
        """For a GeoTIFF."""
        tags = {
            "TIFFTAG_SOFTWARE": f"RadioZones {version()}",
            "TIFFTAG_DATETIME": f"{self.made_utc:%Y:%m:%d %H:%M:%S}",
            "RADIOZONES_ALGORITHM": self.algorithm_id,
            "RADIOZONES_MODEL": "; ".join(self.models),
            "RADIOZONES_CRITERION": "; ".join(self.criteria),
            "RADIOZONES_TERRAIN": self.terrain,
            "RADIOZONES_PRESETS": self._presets,
            "RADIOZONES_SETTINGS": "; ".join(
                f"{setting.name}={setting.value}" for setting in self.settings
            ),
            "RADIOZONES_CAUTIONS": "\n".join([*self.doubts, *self.warnings]),
            HISTORY_TAG: "\n".join(self.history()),
        }
        return {name: text for name, text in tags.items() if text}

    def _steps(self) -> Iterator[str]:
        yield html.remark(self.summary())
        for step in self.earlier:
            yield html.remark(tr("Earlier step: {text}", text=step))

    def report_head(self) -> Iterator[str]:
        """The reports show the run's warnings themselves."""
        yield from map(html.warning, self.doubts)

    def report_foot(self, method: Iterable[str] = ()) -> Iterator[str]:
        yield html.heading(2, tr("How it was computed"))
        yield from method
        yield from self._steps()
        yield from html.folded(tr("All settings"), _settings_table(self.settings))

    def page(self, report: html.Report) -> Iterator[str]:
        """What is in doubt stands right under the verdict."""

        def body() -> Iterator[str]:
            yield from report.verdict
            yield from map(html.warning, [*self.doubts, *self.warnings])
            yield from report.body
            yield from self.report_foot(report.method)

        return html.page(report.title, body())


def _settings_table(settings: Sequence[Setting]) -> Iterator[str]:
    rows = [(setting.label, setting.value) for setting in settings]
    return html.table((tr("Setting"), tr("Value")), rows)
