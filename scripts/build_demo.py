"""Run the whole chain on the generated demo. Usage: build_demo.py FOLDER"""

import sys
from pathlib import Path

import bootstrap


def main(folder: Path) -> None:
    from qgis.core import QgsProcessingFeedback, QgsProject

    from radiozones.algorithms.demo.project import build

    class Printed(QgsProcessingFeedback):
        def reportError(self, error: "str | None", _is_fatal: bool = False) -> None:
            print(error, file=sys.stderr)

    project = QgsProject()
    build(folder, project, Printed())
    project.clear()
    print("The demo's terrain is generated, and its stations and prices are invented.")
    for name in ("demo.qgz", "map.png", "statement.html"):
        print(folder / name)


if __name__ == "__main__":
    bootstrap.start_qgis()
    main(Path(sys.argv[1]).resolve())
    bootstrap.stop_qgis()
