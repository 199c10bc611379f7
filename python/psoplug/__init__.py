"""PsoPlug from Python: `minimize` finds a function's best point, and `run` runs a whole study. The tool does all the computing."""
from ._minimize import OptimizeResult, minimize
from ._study import Results, run
from ._tool import PsoPlugError, PsoPlugWarning

__all__ = ["OptimizeResult", "PsoPlugError", "PsoPlugWarning", "Results", "minimize", "run"]
