"""Take the manual's pictures from the tests that follow it in the real desktop."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from bootstrap import ROOT

_IMAGES = ROOT / "docs" / "images"


def keep_those_in_use(shots: Path) -> None:
    pages = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    text = "".join(page.read_text(encoding="utf-8") for page in pages)
    for shot in sorted(shots.rglob("*.png")):
        name = shot.relative_to(shots).as_posix()
        if f"images/{name})" in text:
            (target := _IMAGES / name).parent.mkdir(exist_ok=True)
            # With 256 colours they take a third of the room in the plugin's zip.
            command = [shutil.which("pngquant") or "pngquant", "--force", "--nofs", "--strip"]
            subprocess.run([*command, "--output", str(target), str(shot)], check=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        test = [str(ROOT / "scripts" / "test"), "--long", str(ROOT / "tests" / "desktop")]
        subprocess.run(test, env={**os.environ, "RADIOZONES_SHOTS": folder}, check=True)
        keep_those_in_use(Path(folder))
