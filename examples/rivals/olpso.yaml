# Table V of Zhan, Zhang, Li and Shi 2011, Orthogonal learning particle swarm optimization.
name: olpso
runs: 25
budget: {evaluations: 200000}

problems:
  - {function: sphere, dimension: 30, start: [-100, 50]}
  - {function: rosenbrock, dimension: 30, bounds: [-10, 10]}
  - {function: schwefel, dimension: 30}
  - {function: rastrigin, dimension: 30, start: [-5.12, 2]}
  - {function: griewank, dimension: 30, start: [-600, 200]}

algorithms:
  - {name: local, preset: olpso}
  - {name: global, preset: olpso, topology: star}
