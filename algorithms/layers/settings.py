"""What the user sets once, under Settings > Options > Processing > Providers."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtGui import QIcon

from ..engine.i18n import tr

# Each stands in for the parameter of this name where that is left empty.
CURVES, PRESETS = "CURVES", "PRESETS"
CACHE_MB, _USUAL_CACHE_MB = "CACHE_MB", 2000
_PREFIX = "RADIOZONES_"


def value(name: str) -> str:
    return str(QgsSettings().value(f"Processing/Configuration/{_PREFIX}{name}", "") or "")


def cache_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "cache", "radiozones")


def cache_limit_mb() -> int:
    """0 turns the cache off."""
    stored = QgsSettings().value(f"Processing/Configuration/{_PREFIX}{CACHE_MB}", _USUAL_CACHE_MB)
    try:
        return max(int(stored), 0)
    except (TypeError, ValueError):
        return _USUAL_CACHE_MB


def register(group: str, icon: QIcon) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # a script that runs without the Processing plugin has no options page
        return
    ProcessingConfig.settingIcons[group] = icon
    for name, label, usual, kind in (
        (CURVES, tr("The ITU's P.1546 curve file (CSV)"), "", Setting.FILE),
        (PRESETS, tr("Folder with your own preset tables"), "", Setting.FOLDER),
        (
            CACHE_MB,
            tr("Size of the cache of path losses, MB (0 for none)"),
            _USUAL_CACHE_MB,
            Setting.INT,
        ),
    ):
        setting = Setting(group, _PREFIX + name, label, usual, valuetype=kind)
        setting.read()
        ProcessingConfig.addSetting(setting)


def unregister() -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    for name in (CURVES, PRESETS, CACHE_MB):
        ProcessingConfig.settings.pop(_PREFIX + name, None)
