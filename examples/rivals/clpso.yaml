# Liang, Qin, Suganthan and Baskar 2006, Comprehensive learning particle swarm optimizer: table IV, with its column for FIPS.
name: clpso
runs: 30
budget: {evaluations: 200000}

problems:
  - {function: sphere, dimension: 30, bounds: [-100, 100], start: [-100, 50]}
  - {function: rosenbrock, dimension: 30, bounds: [-2.048, 2.048]}
  - {function: ackley, dimension: 30, bounds: [-32.768, 32.768], start: [-32.768, 16]}
  - {function: griewank, dimension: 30, bounds: [-600, 600], start: [-600, 200]}
  - {function: rastrigin, dimension: 30, bounds: [-5.12, 5.12], start: [-5.12, 2]}
  - {function: schwefel, dimension: 30, bounds: [-500, 500]}

algorithms:
  - clpso
  - fips
