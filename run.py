"""Run a command in this checkout's own environment, setting that up first if need be.

python run.py quakespan check examples/bent-10m.yaml --out out
python run.py pytest
"""

import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Quakespan needs Python 3.11 or later.")
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    scripts = sysconfig.get_path("scripts", "venv", {"base": str(ENVIRONMENT)})
    stamp = ENVIRONMENT / "installed"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if not stamp.exists() or stamp.read_text(encoding="ascii") != wanted:
        print(f"Installing Quakespan into {ENVIRONMENT}. This happens once.", file=sys.stderr)
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
        install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[test]"]
        if subprocess.call([Path(scripts, "python"), *install], cwd=ROOT, stdout=sys.stderr):
            return 3
        stamp.write_text(wanted, encoding="ascii")
    path = scripts + os.pathsep + os.environ.get("PATH", "")
    program = shutil.which(sys.argv[1], path=path) or sys.exit(f"There is no command '{sys.argv[1]}'.")
    try:
        return subprocess.call([program, *sys.argv[2:]], env=os.environ | {"PATH": path})
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
