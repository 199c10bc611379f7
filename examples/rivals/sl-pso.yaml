# Social learning PSO in the setting of cso.yaml, which is that of the same authors' competitive swarm.
name: sl-pso
runs: 25
budget: {evaluations: 500000}

problems:
  - {function: {sweep: [sphere, schwefel-2-21, griewank, ackley]}, dimension: 100, shift: 0.8}
  - {function: rosenbrock, dimension: 100, bounds: [-100, 100], shift: 0.8}
  - {function: rastrigin, dimension: 100, bounds: [-5, 5], shift: 0.8}

algorithms:
  - canonical
  - sl-pso
