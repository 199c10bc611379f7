# The column for DMS-PSO in table VI of Zhan, Zhang, Li and Chung 2009, Adaptive particle swarm optimization.
name: dms-pso
runs: 30
budget: {evaluations: 200000}

problems:
  - {function: {sweep: [sphere, schwefel-2-22, schwefel-1-2]}, dimension: 30}
  - {function: rosenbrock, dimension: 30, bounds: [-10, 10]}
  - {function: {sweep: [schwefel, rastrigin, ackley, griewank, penalised-1]}, dimension: 30}

algorithms:
  - {preset: dms-pso, particles: 20}
