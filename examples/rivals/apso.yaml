# Zhan, Zhang, Li and Chung 2009, Adaptive particle swarm optimization: table VI, with its column for HPSO-TVAC.
name: apso
runs: 30
budget: {evaluations: 200000}

problems:
  - {function: {sweep: [sphere, schwefel-2-22, schwefel-1-2]}, dimension: 30}
  - {function: rosenbrock, dimension: 30, bounds: [-10, 10]}
  - {function: {sweep: [schwefel, rastrigin, ackley, griewank, penalised-1]}, dimension: 30}

algorithms:
  - apso
  - {preset: hpso-tvac, particles: 20}
