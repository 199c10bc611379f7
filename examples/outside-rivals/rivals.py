"""Two rivals from Python's libraries. Each gets the objective, the box, the budget and a seed."""
import logging.config
from typing import Any, Callable

import numpy as np


def scipy_de(f: Callable[[Any], Any], lower: Any, upper: Any, budget: int, seed: int) -> None:
    from scipy.optimize import differential_evolution

    # The tool stops it when the budget is spent, so its own limits are set out of the way.
    differential_evolution(f, list(zip(lower, upper)), seed=seed, maxiter=budget, tol=0, polish=False)


def pyswarms_pso(f: Callable[[Any], Any], lower: Any, upper: Any, budget: int, seed: int) -> None:
    # Otherwise pyswarms writes report.log beside the study.
    logging.config.dictConfig = lambda config: None
    from pyswarms.single import GlobalBestPSO

    np.random.seed(seed)
    swarm = GlobalBestPSO(40, len(lower), {"w": 0.7298, "c1": 1.496, "c2": 1.496}, bounds=(lower, upper))
    swarm.optimize(f, iters=budget, verbose=False)
