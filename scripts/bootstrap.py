"""Load this checkout as the package `radiozones`, and start QGIS without a display."""

from __future__ import annotations

import atexit
import gc
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("RADIOZONES_DATA", ROOT.parent / "shared" / "data"))

# QGIS crashes if Python frees these before the layers that depend on them.
_alive: list[Any] = []


def load_package() -> None:
    """The checkout's folder can have any name."""
    spec = importlib.util.spec_from_file_location("radiozones", ROOT / "__init__.py")
    if "radiozones" not in sys.modules and spec is not None and spec.loader is not None:
        sys.modules["radiozones"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["radiozones"])


def start_qgis() -> Any:
    """With Processing and the plugin, in a throwaway profile. Returns the plugin."""
    profile = tempfile.mkdtemp(prefix="radiozones-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile)
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    # QGIS would leave a file of statistics beside every raster that it opens.
    os.environ["GDAL_PAM_ENABLED"] = "NO"
    from qgis.core import QgsApplication, QgsSettings

    _alive.append(QgsApplication([], True))
    QgsApplication.initQgis()
    # The tests and the reference read the English texts, whatever the system speaks.
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", "en_US")
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    load_package()
    _alive.append(sys.modules["radiozones"].classFactory(None))
    _alive[-1].initProcessing()
    return _alive[-1]


def stop_qgis() -> None:
    """A layer that outlives QGIS's providers would crash the process as it ends."""
    from qgis.core import QgsMapLayer, QgsProcessingContext
    from qgis.PyQt import sip

    for item in gc.get_objects():
        is_holder = issubclass(type(item), (QgsMapLayer, QgsProcessingContext))
        if is_holder and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)
    _alive[0].exitQgis()
