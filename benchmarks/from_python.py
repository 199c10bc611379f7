"""psoplug.minimize beside pyswarms and SciPy, on one NumPy Rastrigin in 30 dimensions. Each side's whole call is timed."""
import importlib
import logging.config
import os
import pathlib
import sys
import time
from statistics import median
from typing import Any, Callable

import numpy as np

BOUNDS = [(-5.12, 5.12)] * 30


def rastrigin(x: Any) -> Any:
    return (x * x - 10 * np.cos(2 * np.pi * x) + 10).sum(axis=-1)


def seconds_each(call: Callable[[], int]) -> float:
    start = time.perf_counter()
    evaluations = call()
    return (time.perf_counter() - start) / evaluations


def measure(tool: str, is_smoke: bool, turns: int) -> list[list[str]]:
    """The rows of the table."""
    os.environ["PSOPLUG_TOOL"] = tool
    sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / "python"))
    minimize = importlib.import_module("psoplug").minimize

    # Otherwise pyswarms writes report.log into the working folder.
    logging.config.dictConfig = lambda config: None
    from pyswarms.single import GlobalBestPSO
    from scipy.optimize import differential_evolution

    iterations, generations = (10, 1) if is_smoke else (25_000, 200)

    def ours(evaluations: int, **options: Any) -> Callable[[], int]:
        return lambda: int(minimize(rastrigin, BOUNDS, evaluations=evaluations, **options).nfev)

    def pyswarms() -> int:
        swarm = GlobalBestPSO(40, 30, {"w": 0.7298, "c1": 1.496, "c2": 1.496}, bounds=tuple(np.transpose(BOUNDS)))
        swarm.optimize(rastrigin, iterations, verbose=False)
        return 40 * iterations

    def scipy() -> int:
        return int(differential_evolution(rastrigin, BOUNDS, maxiter=generations, tol=0, polish=False).nfev)

    synchronous = {"topology": "star", "update": "synchronous"}
    cases = [
        ("Vectorised, a synchronous swarm", ours(40 * iterations, algorithm=synchronous, vectorized=True), "pyswarms", pyswarms),
        ("Plain, `psoplug-2`", ours(450 * generations), "SciPy's DE", scipy),
        ("Plain, an asynchronous swarm", ours(450 * generations, algorithm="canonical"), "SciPy's DE", scipy),
    ]
    ours(1)()  # Fills the tool's cache.
    rows = [["A call of one evaluation", f"{median(seconds_each(ours(1)) for _ in range(turns)):.2f} s", "", "", ""]]
    for name, mine, peer, theirs in cases:
        own_times, peer_times = zip(*((seconds_each(mine), seconds_each(theirs)) for _ in range(turns)))
        ratio = median(a / b for a, b in zip(peer_times, own_times))
        rows.append([name, f"{1e6 * median(own_times):.1f} µs", peer, f"{1e6 * median(peer_times):.1f} µs", f"{ratio:.1f}"])
    return rows
