"""Minimises one function, with SciPy's conventions."""
from __future__ import annotations

import csv
import secrets
import tempfile
from pathlib import Path
from typing import Any, Callable, Dict, Mapping

import numpy as np

from ._bridge import Function, as_numbers
from ._study import run_dict

EQUALITY_TOLERANCE = 1e-4
LONGEST_CELL = 2**31 - 1


class OptimizeResult(Dict[str, Any]):
    """x, fun, nfev, nit, success, message and maxcv, as in SciPy."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


def minimize(
    f: Function,
    bounds: Any,
    algorithm: str | Mapping[str, Any] = "psoplug-2",
    evaluations: int = 20_000,
    seed: int | None = 1,
    vectorized: bool = False,
    *,
    args: tuple[Any, ...] = (),
    constraints: Any = (),
    integrality: Any = None,
    x0: Any = None,
    objectives: int = 1,
) -> OptimizeResult:
    """Finds the smallest value of f(x, *args) in a box.

    bounds: a (min, max) pair for each coordinate, or SciPy's Bounds.
    algorithm: a preset's name, or an entry of a study's algorithms.
    seed: None draws a new one for each call.
    vectorized: f gets a row for each point, and returns a value for each. Constraints still get single points.
    constraints: SciPy's LinearConstraint, NonlinearConstraint, Bounds or dicts, of which "ineq" means at least 0.
    integrality: true for each coordinate that is a whole number. If all are, from 0 to 1, the problem is binary.
    x0: a point of the first population.
    objectives: how many values f returns. With several, name an algorithm such as "nsga-ii"; x and fun then have a row for each point
        of the front.
    """
    if not isinstance(args, tuple):
        raise TypeError(f"args must be a tuple, such as (data,), but is {args!r:.200}.")
    if seed is None:
        seed = secrets.randbits(31)

    lower, upper = read_box(bounds, x0)
    problem: dict[str, Any] = {"bounds": {"min": lower, "max": upper}, "dimension": len(lower)}
    if integrality is not None:
        problem["integers"] = np.flatnonzero(np.broadcast_to(integrality, lower.shape))
        if len(problem["integers"]) == len(lower) and not lower.any() and (upper == 1).all():
            problem = {"dimension": len(lower), "binary": True}
    if x0 is not None:
        problem["guess"] = np.asarray(x0, dtype=float)

    def objective(x: Any) -> Any:
        return f(x, *args)

    function: dict[str, Any] = {"python": objective if args else f, "vectorized": vectorized, "objectives": objectives}
    excesses = [read_constraint(each) for each in (constraints if isinstance(constraints, (list, tuple)) else [constraints])]

    def excess(x: Any) -> Any:
        return np.concatenate([np.empty(0), *(each(x.copy()) for each in excesses)])

    def with_constraints(x: Any) -> Any:
        broken = np.array([excess(row) for row in x]) if vectorized else excess(x)
        values = objective(x)
        return (*values, broken) if isinstance(values, tuple) else (values, broken)

    if excesses:
        sample = problem.get("guess", (lower + upper) / 2)
        sample = np.where(False if integrality is None else integrality, sample.round(), sample)
        function.update(python=with_constraints, constraints=len(excess(sample)))

    study = {"runs": 1, "seed": seed, "budget": {"evaluations": evaluations}, "problems": [{"function": function, **problem}]}
    with tempfile.TemporaryDirectory(prefix="psoplug-") as folder:
        run_dict({**study, "algorithms": [algorithm]}, Path(folder), "--no-report")
        rows = read_rows(Path(folder) / "runs.csv")
        front = read_rows(Path(folder) / "fronts.csv") if objectives > 1 else []
    if len(rows) != 1:
        raise ValueError("minimize takes one algorithm, without sweeps. Use psoplug.run to compare several.")

    if objectives > 1:
        return OptimizeResult(
            x=np.array([row["position"].split() for row in front], dtype=float).reshape(-1, len(lower)),
            fun=np.array([[row[f"f{m + 1}"] for m in range(objectives)] for row in front], dtype=float).reshape(-1, objectives),
            nfev=int(rows[0]["evaluations"]), nit=int(rows[0]["iterations"]), success=bool(front),
            message="The best front that the budget allowed was found." if front else "No feasible point with values was found.")

    x, fun = np.array(rows[0]["position"].split(), dtype=float), float(rows[0]["best"])
    is_feasible = float(rows[0].get("violation") or 0) == 0 and fun < np.inf
    message = "The best point that the budget allowed was found." if is_feasible else "No feasible point with a value was found."
    return OptimizeResult(
        x=x, fun=fun, nfev=int(rows[0]["evaluations"]), nit=int(rows[0]["iterations"]), success=is_feasible, message=message,
        maxcv=0.0 if is_feasible else float(np.max(excess(x), initial=0)))


def read_rows(path: Path) -> list[dict[str, str]]:
    former = csv.field_size_limit(LONGEST_CELL)
    try:
        with path.open(newline="", encoding="utf-8-sig") as table:
            # The mark keeps a spreadsheet from taking a position for a formula.
            return [{key: cell.lstrip("'") for key, cell in row.items()} for row in csv.DictReader(table)]
    finally:
        csv.field_size_limit(former)


def read_box(bounds: Any, x0: Any) -> tuple[Any, Any]:
    if hasattr(bounds, "lb"):
        shaped = np.broadcast_arrays(np.ravel(bounds.lb), np.ravel(bounds.ub), np.zeros(1 if x0 is None else np.shape(x0)[-1:]))
        bounds = np.column_stack(shaped[:2])
    elif isinstance(bounds, tuple) and len(bounds) == 2 and all(isinstance(part, np.ndarray) for part in bounds):
        raise ValueError("A tuple of two arrays may be two corners or two pairs. Write list(zip(lower, upper)), or a list of the pairs.")
    pairs = np.array(bounds, dtype=float)
    if pairs.ndim != 2 or pairs.shape[1] != 2 or not np.isfinite(pairs).all():
        raise ValueError(f"bounds must have a finite (min, max) pair for each coordinate, such as [(-5, 5)] * 3, but is {bounds!r:.200}.")
    return pairs[:, 0], pairs[:, 1]


def read_constraint(constraint: Any) -> Callable[[Any], Any]:
    """A function of numbers that must be at most 0."""
    value: Function
    if isinstance(constraint, Mapping) and constraint.get("type") in ("eq", "ineq"):
        value, low, high = lambda x: constraint["fun"](x, *constraint.get("args", ())), 0, 0 if constraint["type"] == "eq" else np.inf
    elif hasattr(constraint, "lb") and not np.any(constraint.keep_feasible):
        value = getattr(constraint, "fun", lambda x: constraint.A @ x if hasattr(constraint, "A") else x)
        low, high = constraint.lb, constraint.ub
    else:
        raise TypeError(
            "A constraint must be a dict with the type 'ineq' or 'eq', or SciPy's LinearConstraint, NonlinearConstraint or Bounds "
            f"without keep_feasible, but is {constraint!r:.200}.")

    def excess(x: Any) -> Any:
        values, lows, highs = np.broadcast_arrays(as_numbers(value(x)).ravel(), low, high)
        equal = lows == highs
        below, above = np.isfinite(lows) & ~equal, np.isfinite(highs) & ~equal
        return np.concatenate([lows[below] - values[below], values[above] - highs[above], abs(values - lows)[equal] - EQUALITY_TOLERANCE])

    return excess
