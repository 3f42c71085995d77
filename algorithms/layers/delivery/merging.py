"""Outputs that go into a file whose other contents stay: a table, or rows that are appended.

Their rows wait in a GeoPackage of their own, and join a copy of that file at delivery.
"""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsFields, QgsProcessingContext
from qgis.PyQt import sip

from ..compat import ProcessingException
from ..run import Run
from .database import Database
from .errors import require, unwritable
from .parts import is_database, parts_read_with
from .sidecars import store_metadata
from .sink import Counts, Sink, make_names_inert, storable
from .staging import Stage, StagedOutput
from .stored_styles import store_style
from .transaction import noticing_locks
from .vector_checks import (
    check_appended,
    check_vector,
    features_of,
    foreign_rows,
    opened_layer,
    stored_rows,
)


def copy_earlier(stage: Stage, *, can_undo: bool) -> None:
    """Start from what the target holds now, which may differ from when the run began."""
    target = stage.target
    if not target.exists() or not target.stat().st_size:
        return
    if is_database(target):
        stage.database = Database(target)
        stage.database.copy_to(stage.path)
        if can_undo:
            shutil.copyfile(stage.path, stage.earlier / target.name)
    elif target.is_dir():
        shutil.copytree(target, stage.path)
    else:
        for part in parts_read_with(target):
            with noticing_locks(part):
                shutil.copyfile(part, stage.new / part.name)


def _copy_rows(run: Run, name: str, layer: Any, value: Any, label: Path) -> Counts:
    fields = QgsFields(layer.fields())
    fields.remove(0)  # the waiting GeoPackage's key
    make_names_inert(fields, label.suffix)
    fields = storable(fields, label.suffix)
    # To append, QGIS opens the file as a layer, which lives as long as the context does.
    context = QgsProcessingContext()
    context.copyThreadSafeSettings(run.context)
    sink = None
    try:
        shape = fields, layer.wkbType(), layer.crs()
        sink = Sink(
            run.algorithm.parameterAsSink({name: value}, name, context, *shape)[0],
            fields,
            str(label),
        )
        with features_of(layer) as features:
            for feature in run.progress(0, 1).checked(features):
                sink.add(feature.geometry(), feature.attributes()[1:])
        sink.flush()
    except ProcessingException as error:
        raise unwritable(label, error) from error
    finally:
        if sink is not None:
            sink.close()
        sip.delete(context)
    return sink.counts


def merge(run: Run, name: str, output: StagedOutput, *, is_alone: bool) -> None:
    """Add the waiting rows to the stage's file. If that `is_alone`, it lacks the earlier rows."""
    target, stage, progress = output.target, output.stage, run.progress(0, 1)
    is_appended = target.is_appended and not is_alone and stage.target.exists()
    before = foreign_rows(stage.path, target.table, progress) if is_appended else 0
    value = target.redirected(target.destination(stage.path), is_appended=is_appended)
    with opened_layer(str(output.path)) as layer:
        require(layer.isValid())
        counts = _copy_rows(run, name, layer, value, stage.target)
    require(counts.rows == stored_rows(output.path))
    if is_appended:
        # The layer's metadata describes its earlier rows, and it may have no index.
        check_appended(stage.main_file(), target.table, before, counts.rows, progress)
        return
    store_metadata(stage.main_file(), output.metadata, target.table)
    store_style(stage.main_file(), output.qml, target.table)
    check_vector(stage.main_file(), counts, target.table, progress)
