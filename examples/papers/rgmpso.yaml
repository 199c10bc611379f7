# Lin and Zhang 2017, An effective hybrid particle swarm optimization with Gaussian mutation.
# The budget is assumed, and the functions are usual ones of the three kinds that the paper describes.
# The twins with shift 0.4 and the draw per coordinate are not in the paper.
name: rgmpso
seed: 2017
runs: 50
budget: {iterations: 2000}
success: {error: 1e-8}
baseline: spso
scripts: [cellular-pso.csx]

problems:
  - {function: {sweep: [bohachevsky-1, easom, goldstein-price, shubert, six-hump-camel]}, dimension: 2}
  - function: &scalable
      sweep: [sphere, schwefel-2-22, schwefel-1-2, rosenbrock, noisy-quartic, schwefel, rastrigin, ackley, griewank, penalised-1]
    dimension: {sweep: [30, 100]}
  - {function: *scalable, dimension: 30, shift: {sweep: [0.4]}}

presets:
  spso: {preset: rgmpso, mutation: none}

algorithms:
  - spso
  - {name: rgmpso, preset: rgmpso}
  - {name: cellular-reconstruction, preset: spso, mutation: cellular-pso}
  - {name: draw-per-coordinate, preset: rgmpso, mutation: {per-coordinate: true}}
  # The sensitivity analysis, about m = 2 and σ = 1.
  - {name: vary-m, preset: rgmpso, mutation: {count: {sweep: [1, 4, 10]}}}
  - {name: vary-sigma, preset: rgmpso, mutation: {sigma: {sweep: [0.5, 2, 4]}}}
