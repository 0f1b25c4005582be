"""Lets pip install from a clone or a git URL (PEP 517), by running what `npm run wheel` runs."""
import shutil
import subprocess
from pathlib import Path


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    node = shutil.which("node")
    if node is None:
        raise SystemExit("realgas is built and run with Node.js 20.19 or later. Install it, with npm, on the path.")
    script = Path(__file__).resolve().parent.parent / "scripts" / "run.mjs"
    command = [node, str(script), "wheel", str(Path(wheel_directory).resolve())]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    return Path(output.splitlines()[-1]).name
