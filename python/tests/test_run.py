import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import psoplug
from psoplug import _tool

SPHERE = {"function": "sphere", "dimension": 3}


def guess(f, lower, upper, budget, seed):
    random = np.random.default_rng(seed)
    while True:
        try:
            f(random.uniform(lower, upper, (7, len(lower))))
        except Exception:
            pass


def test_a_study_gives_the_command_lines_numbers_and_a_verdict(command_line):
    rows = command_line(
        "runs: 12\nbudget: {evaluations: 2000}\nproblems: [{function: sphere, dimension: 3}]\nalgorithms: [random-search, de]")
    as_dict = {"runs": np.int64(12), "budget": {"evaluations": 2000}, "problems": [SPHERE], "algorithms": ["random-search", "de"]}
    for study in ("study.yaml", as_dict):
        results = psoplug.run(study)
        assert list(results.runs.best) == [float(row["best"]) for row in rows]
    assert results.verdict.startswith("de is better than random-search")
    assert list(results.summary.runs) == [12, 12]
    assert results.ranking.set_index("algorithm").word["de"] == "better"
    assert "&lt;html" in results._repr_html_()


def test_a_search_and_its_objective_may_both_be_callables(tmp_path):
    for offset in (0, 100):
        values = []

        def cost(rate, layers, kernel):
            values.append(offset + rate + layers + len(kernel))
            assert isinstance(layers, int)
            return values[-1]

        variables = {"rate": [0, 1], "layers": {"bounds": [1, 3], "integer": True}, "kernel": {"choices": ["rbf", "linear"]}}
        study = {"runs": 1, "budget": {"evaluations": 50}, "problems": [{"function": cost, "variables": variables}]}
        run, = psoplug.run({**study, "algorithms": [{"search": guess}]}, out=tmp_path / "out").runs.itertuples()
        assert (run.algorithm, run.evaluations, len(values), run.best) == ("guess", 50, 50, min(values))


def test_an_objectives_exception_passes_a_search_that_catches_everything():
    with pytest.raises(ZeroDivisionError):
        psoplug.run({"problems": [{"function": lambda x: 1 / 0, "bounds": [[0, 1]]}], "algorithms": [{"search": guess}]})


def test_failures_can_be_ranked_worst():
    def half(x):
        assert (x[:, 0] > 0).all()
        return x[:, 0]

    problem = {"function": {"python": half, "vectorized": True}, "bounds": [[-1, 1]], "on-failure": "worst"}
    with pytest.warns(psoplug.PsoPlugWarning, match="failed"):
        results = psoplug.run({"runs": 1, "budget": {"evaluations": 400}, "problems": [problem], "algorithms": ["random-search"]})
    run, = results.runs.itertuples()
    assert 150 < run.failed_evaluations < 250
    assert 0 < run.best < 0.1


@pytest.mark.skipif(sys.platform != "linux", reason="Needs Linux.")
def test_ctrl_c_leaves_no_process(tmp_path):
    (tmp_path / "slow.py").write_text(
        "import os, time\ndef cost(x):\n    open('part', 'w').write(f'{os.getpid()} {os.getppid()}')\n"
        "    os.rename('part', 'ids')\n    time.sleep(200)")
    study = {"runs": 1, "problems": [{"function": {"python": "slow.py:cost"}, "bounds": [[0, 1]]}]}
    code = f"import psoplug, signal; signal.signal(signal.SIGINT, signal.default_int_handler); psoplug.run({study})"
    session = subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE)
    while not (tmp_path / "ids").exists():
        assert session.poll() is None
        time.sleep(0.02)
    session.send_signal(signal.SIGINT)
    assert b"KeyboardInterrupt" in session.communicate()[1]
    for process in (tmp_path / "ids").read_text().split():
        assert not os.path.exists(f"/proc/{process}") or ") Z" in open(f"/proc/{process}/stat").read()


def test_the_packages_own_command_is_not_taken_for_the_tool(tmp_path, monkeypatch):
    (tmp_path / "psoplug").write_text("from psoplug._tool import main")
    (tmp_path / "psoplug").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert _tool.find_on_path() is None


@pytest.mark.parametrize("choices", [[False, "auto", None, 1, 0.5], ["01", "02"], ["1.10", "1.1"], [1, np.inf]])
def test_each_choice_arrives_as_it_was_given(choices):
    seen = set()

    def cost(option):
        seen.add(repr(option))
        return 0.0

    problem = {"function": cost, "variables": {"option": {"choices": choices}}}
    psoplug.run({"runs": 1, "budget": {"evaluations": 80}, "problems": [problem], "algorithms": ["random-search"]})
    assert seen == {repr(choice) for choice in choices}


def test_a_search_may_ask_from_several_threads():
    wrong = []

    def threaded(f, lower, upper, budget, seed):
        points = np.random.default_rng(seed).uniform(lower, upper, (budget - 1, len(lower)))
        with ThreadPoolExecutor(4) as pool:
            wrong.append(sum(not np.isclose(value, x @ x) for x, value in zip(points, pool.map(f, points))))
        f(lower)

    problem = {"function": "sphere", "dimension": 2}
    psoplug.run({"runs": 1, "budget": {"evaluations": 200}, "problems": [problem], "algorithms": [{"search": threaded}]})
    assert wrong == [0]
