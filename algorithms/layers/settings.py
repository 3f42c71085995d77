"""What the user sets once, under Settings > Options > Processing > Providers."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from ..engine.i18n import tr

# Each stands in for the parameter of this name where that is left empty.
CURVES, PRESETS = "CURVES", "PRESETS"
_PREFIX = "RADIOZONES_"


def value(name: str) -> str:
    return str(QgsSettings().value(f"Processing/Configuration/{_PREFIX}{name}", "") or "")


def register(group: str, icon: QIcon) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # a script that runs without the Processing plugin has no options page
        return
    ProcessingConfig.settingIcons[group] = icon
    for name, label, kind in (
        (CURVES, tr("The ITU's P.1546 curve file (CSV)"), Setting.FILE),
        (PRESETS, tr("Folder with your own preset tables"), Setting.FOLDER),
    ):
        setting = Setting(group, _PREFIX + name, label, "", valuetype=kind)
        setting.read()
        ProcessingConfig.addSetting(setting)


def unregister() -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    for name in (CURVES, PRESETS):
        ProcessingConfig.settings.pop(_PREFIX + name, None)
