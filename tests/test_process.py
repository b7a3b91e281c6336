"""The command as a process: its streams' encodings, and Ctrl-C."""

import os
import subprocess
import sys

import pytest

SCRIPT = """
import signal, sys
from quakespan.cli import main

@main.app.command()
def say():
    for stream in (sys.stdout, sys.stderr):
        print("\\u6865 m\\xb2", end="", file=stream)

@main.app.command()
def stop():
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt as error:
        raise SystemError("as compiled code reports it") from error

main.main()
"""


def started(command, **variables):
    return subprocess.run(
        [sys.executable, "-c", SCRIPT, command], capture_output=True, env=os.environ | variables
    )


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}, "桥 m²".encode()),
        ({"PYTHONIOENCODING": "gbk"}, "桥 m^2".encode("gbk")),
        ({"PYTHONIOENCODING": "ascii"}, rb"\u6865 m^2"),
    ],
)
def test_text_survives_a_locale_that_is_not_utf_8(variables, expected):
    done = started("say", **variables)
    assert (done.returncode, done.stdout, done.stderr) == (0, expected, expected)


def test_ctrl_c_gives_130_and_one_line():
    done = started("stop")
    assert done.returncode == 130
    assert done.stderr.decode().splitlines() == ["Interrupted. No file is left half written."]
