"""QGIS in a process of its own: without a display, or the real desktop under Xvfb."""

import os
import subprocess
import sys

LOAD = "import radiozones\nplugin = radiozones.classFactory(None)\nplugin.initProcessing()\n"
# Nothing that QGIS would fetch by itself.
_QUIET = r"""[qgis]
checkVersion=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[PythonPlugins]
processing=true
"""


def python(code, folder):
    """With only this folder to find the plugin in."""
    start = (
        "from qgis.core import *\napp = QgsApplication([], False)\napp.initQgis()\n"
        f"import os, sys\nsys.path.insert(0, {str(folder)!r})\n"
    )
    settings = {"QT_QPA_PLATFORM": "offscreen", "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile")}
    done = subprocess.run(
        [sys.executable, "-u", "-c", f"{start}{code}\nos._exit(0)"],
        cwd=folder,
        env={**os.environ, **settings, "LC_ALL": "C.UTF-8"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def desktop(script, folder, language="en_US", **environment):
    """Runs the script once QGIS is up. Where the system allows, QGIS has no network at all."""
    settings = folder / "profiles" / "default" / "QGIS"
    settings.mkdir(parents=True, exist_ok=True)
    locale = f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={language}\n"
    (settings / "QGIS3.ini").write_text(_QUIET + locale)
    offline = ["unshare", "--net"]
    offline *= subprocess.run([*offline, "true"], capture_output=True, check=False).returncode == 0
    # `timeout` ends QGIS and its display too, where Python's own would leave them running.
    command = ["timeout", "500", *offline, "xvfb-run", "-a", "-s", "-screen 0 1600x1050x24", "qgis"]
    command += ["--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script]
    own = {
        "QT_QPA_PLATFORM": "xcb",
        "PATH": "/usr/bin:" + os.environ["PATH"],
        "XDG_RUNTIME_DIR": str(folder),
        # QGIS does not tell a script where it is.
        "RADIOZONES_DESKTOP_TESTS": str(script.parent),
    }
    inherited = {key: value for key, value in os.environ.items() if not key.startswith("QGIS_")}
    return subprocess.run(
        command,
        cwd=folder,
        env={**inherited, **own, **environment},
        capture_output=True,
        text=True,
        check=False,
    )
