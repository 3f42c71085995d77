import subprocess
import sys
from pathlib import Path

SCRIPT = """
import sys
sys.modules["scipy"] = None
sys.path[:0] = ["scripts", "tests"]
import bootstrap
bootstrap.load_package()
bootstrap.start_qgis()
from support.layers import FM, layer, rows_of, run
stations = layer([{"at": (14.3, lat), **FM} for lat in (49, 49.1)])
found = run("coordinationzones", INPUT=stations, OTHERS=stations, AFFECTED="memory:")
print("listed", sum(row["kind"] == "station" for row in rows_of(found["AFFECTED"])), flush=True)
"""


def test_coordination_zones_run_without_scipy():
    root = Path(__file__).parents[2]
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT], cwd=root, capture_output=True, text=True, check=False
    )
    assert "listed 2" in done.stdout, done.stderr
