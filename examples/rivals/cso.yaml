# The setting of Cheng's code for the competitive swarm: 100 dimensions and 5,000 evaluations for each.
# The functions are the first six of CEC 2008, with PsoPlug's shifts in place of the competition's.
name: cso
runs: 25
budget: {evaluations: 500000}

problems:
  - {function: {sweep: [sphere, schwefel-2-21, griewank, ackley]}, dimension: 100, shift: 0.8}
  - {function: rosenbrock, dimension: 100, bounds: [-100, 100], shift: 0.8}
  - {function: rastrigin, dimension: 100, bounds: [-5, 5], shift: 0.8}

algorithms:
  - canonical
  - cso
