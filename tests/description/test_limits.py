import json
import os
from pathlib import Path

import pytest

import quakespan
from benchmarks.oversized import CASES
from benchmarks.viaduct import long_viaduct
from tests.support import VIADUCT, problems, run


@pytest.mark.parametrize("what", CASES)
def test_a_file_past_a_limit_is_refused_for_it(tmp_path, what):
    path = CASES[what].write(tmp_path)
    result = run(CASES[what].command, path)
    path.unlink()
    assert result.exit_code == 2 and CASES[what].words in result.stderr


def test_a_long_viaduct_is_within_the_limits(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(long_viaduct(200), indent=4), encoding="utf-16")
    bridge = quakespan.load(tmp_path / "a.json")
    assert (len(bridge.description.piers), bridge.warnings) == (201, ())


def test_too_many_records_and_time_histories():
    records = [{"artificial": 20, "seed": seed} for seed in range(26)]
    angles = {"angles": [f"{5 * k} deg" for k in range(72)]}
    found = problems(VIADUCT | {"records": records, "analysis/time_history": angles})
    assert [problem.key for problem in found] == ["analysis.time_history", "records"]


def test_a_pack_of_too_many_files(tmp_path):
    for number in range(201):
        (tmp_path / f"{number}.yaml").touch()
    assert "200 files" in run("rules", "show", tmp_path).stderr


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes")
@pytest.mark.parametrize("command", ["validate", "record", "direction", "ida"])
def test_a_pipe_or_a_device_is_not_waited_for(tmp_path, command):
    os.mkfifo(tmp_path / "pipe")
    for path in (tmp_path / "pipe", Path(os.devnull)):
        assert "a pipe or a device" in run(command, path).stderr
