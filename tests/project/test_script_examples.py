"""The examples of docs/api.md that need QGIS. `tests/api/test_manual.py` runs the others."""

import re
import subprocess

from bootstrap import ROOT
from support.terrain import Dem

PAGE = (ROOT / "docs" / "api.md").read_text(encoding="utf-8").partition("\n## Without QGIS\n")[0]


def test_the_examples_with_processing_run(plugin, tmp_path, monkeypatch, capsys):
    Dem.flat(15, 50, cell=(1 / 300, 1 / 300), size=(420, 300)).write(tmp_path / "terrain.tif")
    monkeypatch.chdir(tmp_path)
    (script,) = re.findall(r"```python\n(.*?)```", PAGE, re.S)
    exec(script, {})
    assert "Computed: 2 Failed: 0" in capsys.readouterr().out

    (commands,) = re.findall(r"```sh\n(.*?)```", PAGE, re.S)
    commands = commands.replace("qgis_process", '"$0"')
    shell = ["sh", "-ec", commands, ROOT / "scripts" / "process"]
    done = subprocess.run(shell, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert all((tmp_path / name).exists() for name in ("field.tif", "server.tif", "fees.html"))
