"""The files of one run, from the claim of their names to their delivery."""

from __future__ import annotations

from pathlib import Path

from ...engine.i18n import tr
from ..run import Run
from .errors import InUseError, unwritable, writing
from .inputs import Inputs, overlaps
from .merging import copy_earlier, merge
from .parts import is_database
from .sidecars import settle_shared
from .staging import Stage, StagedOutput
from .stored_styles import keep_users_styles
from .targets import Target
from .transaction import put_beside, put_in_place


def _another_output(path: Path) -> Exception:
    return unwritable(path, tr("another output of this run goes there too"))


class Batch:
    def __init__(self, run: Run) -> None:
        self._run, self._inputs = run, Inputs(run)
        self._places: dict[str, tuple[Path, str]] = {}
        self.outputs: dict[str, StagedOutput] = {}

    def claim(self, name: str, target: Target) -> None:
        if target.path is None or name in self._places:
            return
        if overlaps((target.path, target.table), self._places.values()):
            raise _another_output(target.path)
        self._places[name] = target.path, target.table

    def _refuse_input(self, path: Path, table: str = "") -> None:
        with writing(path):
            if self._inputs.include(path, table):
                raise unwritable(path, tr("it is an input of this run"))

    def refuse_to_replace_inputs(self) -> None:
        for place in self._places.values():
            self._refuse_input(*place)

    def stage(self, name: str, target: Target) -> None:
        if target.path is None:
            return
        with writing(target.path):
            self.claim(name, target)
            stages = (output.stage for output in self.outputs.values())
            shared = (
                stage for stage in stages if overlaps((stage.target, ""), [(target.path, "")])
            )
            stage = next(shared, None) or Stage(target.path)
        waiting = stage.folder / f"rows{len(self.outputs)}.gpkg"
        self.outputs[name] = StagedOutput(
            target, stage, waiting if target.is_merged else stage.path
        )

    def _written(self) -> dict[str, StagedOutput]:
        return {name: output for name, output in self.outputs.items() if output.is_written}

    def _merge(self, *, is_alone: bool) -> None:
        merged = {
            name: output for name, output in self._written().items() if output.target.is_merged
        }
        stages = dict.fromkeys(output.stage for output in merged.values())
        databases = sum(is_database(stage.target) for stage in stages)
        for stage in stages:
            with writing(stage.target):
                stage.clear()
                if not is_alone:
                    copy_earlier(stage, can_undo=databases > 1)
        for name, output in merged.items():
            with writing(output.stage.target):
                merge(self._run, name, output, is_alone=is_alone)

    def _keep_users_styles(self) -> None:
        """A merged output keeps them anyway, with all else that its file holds."""
        for output in self._written().values():
            if not output.target.is_merged:
                made = output.stage.main_file()
                with writing(output.stage.target):
                    keep_users_styles(output.stage.place_of(made), made, output.qml)

    def _refuse_clashes(self, stages: list[Stage]) -> None:
        """Only now are the sidecars known, and all that the run has read."""
        self.refuse_to_replace_inputs()
        tables = {output.stage for output in self.outputs.values() if output.target.table}
        for index, stage in enumerate(stages):
            with writing(stage.target):
                settle_shared(self._run, self._inputs, stage, stages[:index])
        written = {stage: list(map(stage.place_of, stage.files())) for stage in stages}
        for stage in stages:
            others = [
                (file, "") for other in stages if other is not stage for file in written[other]
            ]
            for place in stage.places():
                if overlaps((place, ""), others):
                    raise _another_output(place)
                if stage not in tables:
                    self._refuse_input(place)

    def deliver(self) -> dict[str, str]:
        """Returns what opens each output. If it fails, no earlier file has changed."""
        written = self._written()
        stages = list(dict.fromkeys(output.stage for output in written.values()))
        self._keep_users_styles()
        try:
            self._merge(is_alone=False)
            self._refuse_clashes(stages)
            self._run.progress(0, 1).check()
            places = put_in_place(stages)
        except InUseError as error:
            self._merge(is_alone=True)
            places = put_beside(stages)
            self._run.warn(
                tr(
                    "The file '{path}' is open in QGIS or in another program, so no earlier file "
                    "was changed. The results are in {paths}. To get the names that you chose, "
                    "close the file and run again.",
                    path=error.path,
                    paths=", ".join(f"'{place}'" for place in places.values()),
                )
            )
        return {
            name: output.target.source(places[output.stage]) for name, output in written.items()
        }

    def discard(self) -> None:
        for output in self.outputs.values():
            output.stage.discard()
