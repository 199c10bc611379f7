import csv
import subprocess

import pytest

from psoplug import _tool


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def command_line(tmp_path):
    """Runs a study with the tool alone, and gives the rows of runs.csv."""
    def run(study):
        (tmp_path / "study.yaml").write_text(study)
        subprocess.run([*_tool.command(), "run", "study.yaml", "--out", "cli", "--no-report"], check=True, env=_tool.environment())
        with open(tmp_path / "cli/runs.csv", newline="") as table:
            return list(csv.DictReader(table))

    return run
