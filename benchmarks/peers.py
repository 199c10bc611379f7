"""PsoPlug beside pagmo and pyswarms: same function, box, method, swarm and budget, in turns."""
import dataclasses
import functools
import subprocess
import sys
from statistics import median

import harness

PYSWARMS = [sys.executable, str(harness.HERE / "pyswarms_pso.py")]

# Runs in one turn of PsoPlug and of pagmo, by dimension. The peers' start-up is not timed, so few runs do not count against them.
RUNS = {2: (600, 30), 10: (400, 10), 30: (200, 4), 100: (100, 2), 1000: (10, 1)}


@dataclasses.dataclass
class Case:
    function: str
    method: str  # a topology of the constricted swarm, or a preset
    dimension: int = 30
    particles: int = harness.PARTICLES
    runs: tuple = None
    most_turns: int = 10**9
    iterations: int = harness.ITERATIONS

    def __post_init__(self):
        self.runs = self.runs or RUNS[self.dimension]

    @property
    def rotated(self):
        return self.function.startswith("rotated-")


CLASSICS = ["sphere", "rosenbrock", "rastrigin", "ackley", "griewank"]
CASES = {
    **{f"pagmo-{name}": [Case(name, "star"), Case(name, "von-neumann")] for name in CLASSICS},
    "pagmo-rotated": [Case("rotated-rastrigin", "von-neumann")],
    # 14 points a generation is CMA-ES's own choice in 30 dimensions. The budget ends before either side has converged.
    "pagmo-cma-es": [Case("rotated-elliptic", "cma-es", particles=14, runs=(40, 3))],
    "pagmo-fronts": [Case("zdt1", method, particles=100, runs=(400, 6), iterations=249) for method in ["smpso", "nsga-ii"]],
}


@dataclasses.dataclass
class Turn:
    nanoseconds: float
    bests: list
    nanoseconds_in_runs: float = 0


@functools.cache
def pagmo_programs():
    """
    One that runs pagmo as Debian built it, and one whose Mersenne Twister, compiled for this processor, replaces the library's.
    The linker does that unless the program hides its symbols. The results are the same, but pagmo becomes much faster.
    """
    def gcc(*arguments):
        subprocess.run(["g++", *arguments], cwd=harness.SCRATCH, check=True)

    # Eigen must allocate as it does in the library, whatever vectors this processor has.
    gcc("-c", "-std=c++17", "-O3", "-march=native", "-DEIGEN_DONT_VECTORIZE", "-I/usr/include/eigen3", harness.HERE / "pagmo_side.cpp")
    (harness.SCRATCH / "hide.map").write_text("{ local: *; };")
    gcc("pagmo_side.o", "-o", "packaged", "-Wl,--version-script=hide.map", "-lpagmo", "-lboost_serialization")
    gcc("pagmo_side.o", "-o", "native", "-lpagmo", "-lboost_serialization")
    return [str(harness.SCRATCH / "packaged")], [str(harness.SCRATCH / "native")]


def peer(command, case, runs, turn):
    arguments = [case.function, case.method, case.dimension, case.particles, case.iterations, runs, turn * runs + 1]
    output = subprocess.run(command + [str(each) for each in arguments], cwd=harness.SCRATCH, check=True, capture_output=True, text=True)
    *lines, seconds = output.stdout.splitlines()
    bests, evaluations = zip(*(map(float, line.split()) for line in lines))
    return Turn(1e9 * float(seconds) / sum(evaluations), bests)


def ours(case, runs, turn):
    settings = harness.study(case.function.removeprefix("rotated-"), case.dimension, runs, topology=case.method)
    if case.rotated:
        settings["problems"][0].update(shift=0.8, rotate=True)
    if case.method == "cma-es":
        settings.update(algorithms=["cma-es"], budget={"evaluations": case.particles * harness.ITERATIONS})
    if case.function == "zdt1":
        settings.update(algorithms=[case.method], budget={"iterations": case.iterations})
    seconds = harness.run({**settings, "seed": turn}).seconds
    rows = harness.rows()
    scale = 1e9 / sum(int(row["evaluations"]) for row in rows)
    return Turn(seconds * scale, [float(row.get("hypervolume", row["best"])) for row in rows], scale * sum(harness.seconds_in_runs().values()))


def compare(cases, most_runs, turns):
    harness.run(harness.study(runs=1))  # Fills the tool's cache.
    harness.table(
        "D", "Function", "Method", "ns PsoPlug", "ns pagmo", "ns pyswarms", "× pagmo", "in runs", "× native pagmo", "× pyswarms",
        "Best PsoPlug", "Best pagmo", "Best pyswarms")
    for case in cases:
        mine, cpp, native, python = [], [], [], []
        for turn in range(min(turns, case.most_turns)):
            mine.append(ours(case, min(case.runs[0], most_runs), turn))
            for side, program in zip([cpp, native], pagmo_programs()):
                side.append(peer(program, case, min(case.runs[1], most_runs), turn))
            if turn == 0 and case.method == "star" and case.dimension == 30:
                python.append(peer(PYSWARMS, case, min(3, most_runs), turn))

        def ratio(theirs, time=lambda turn: turn.nanoseconds):
            return f"{median(a.nanoseconds / time(b) for a, b in zip(theirs, mine)):.1f}" if theirs else ""

        sides = [mine, cpp, python]
        harness.row(
            case.dimension, case.function, case.method,
            *(f"{median(turn.nanoseconds for turn in side):,.0f}" if side else "" for side in sides),
            ratio(cpp), ratio(cpp, lambda turn: turn.nanoseconds_in_runs), ratio(native), ratio(python),
            *(f"{median(best for turn in side for best in turn.bests):.2g}" if side else "" for side in sides))


def other_dimensions():
    return [Case("rastrigin", "von-neumann", dimension, most_turns=1) for dimension in RUNS if dimension != 30]


def classics_in(dimensions):
    return [Case(name, method, dimension) for dimension in dimensions for name in CLASSICS for method in ["star", "von-neumann"]]
