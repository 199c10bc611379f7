# What BBOB does not show: extreme dimensions, uneven ranges and integers.
name: psoplug-2-other-problems
seed: 1
runs: 10
budget: {evaluations: 100000}
stop: {error: 1e-8}
problems:
  - {name: rastrigin, function: rastrigin, dimension: {sweep: [1, 100, 1000]}, shift: 0.4}
  - {name: sphere, function: sphere, dimension: 1000, shift: 0.4}
  - name: uneven-ranges # Rosenbrock's function in three very different units
    function:
      expression: 100 * Pow(x[1] - Pow(x[0] * 1e6, 2), 2) + Pow(x[0] * 1e6 - 1, 2) + 100 * Pow(x[2] / 1e6 - x[1] * x[1], 2) + Pow(x[1] - 1, 2)
    dimension: 3
    bounds: [[-5e-6, 5e-6], [-5, 5], [-5e6, 5e6]]
    optimum: 0
  - {name: half-integer, function: schwefel-1-2, dimension: 10, integers: [0, 2, 4, 6, 8]}
algorithms:
  - {name: psoplug-2, preset: psoplug-2}
  - {name: psoplug-1, preset: psoplug-1}
  - {name: canonical, preset: canonical}
  - {name: spso-2011, preset: spso-2011}
