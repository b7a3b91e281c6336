"""How soon, and in how much memory, a whole command refuses a file that is past a limit."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, process
from benchmarks.oversized import CASES


def _refusal(command: str, path: Path, words: str) -> tuple[float, float, float]:
    """Seconds, seconds of processor time, and peak megabytes."""
    start = time.perf_counter()
    arguments = [sys.executable, "-m", "quakespan", command, str(path)]
    with subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as run:
        errors = run.stderr.read()
        _, status, usage = os.wait4(run.pid, 0)
    if os.waitstatus_to_exitcode(status) != 2 or words not in errors:
        raise RuntimeError(f"{path.name} was not refused for '{words}': {errors}")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def limits() -> Iterator[Figure]:
    """A child's peak memory starts from its parent's, so another process writes the files."""
    with tempfile.TemporaryDirectory() as folder:
        process("-m", "benchmarks.oversized", folder)
        process("-m", "quakespan", "rules", "list")  # the built-in packs are parsed once
        for what, case in CASES.items():
            seconds, busy, memory = _refusal(case.command, Path(folder) / case.file, case.words)
            measured = f"{seconds:.1f} s ({busy:.1f} s of CPU), {memory:.0f} MB"
            yield Figure(f"Refused: {what}", measured, "2 s, 300 MB", seconds <= 2 and memory <= 300)


if __name__ == "__main__":
    for figure in limits():
        print(f"{figure.what:44}{figure.measured:36}{'' if figure.met else 'MISSED'}", flush=True)
