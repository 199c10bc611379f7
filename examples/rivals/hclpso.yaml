# The setting of Lynn and Suganthan's code: 30 dimensions, 300,000 evaluations and 30 runs.
# It runs CEC 2005. These are six of that suite's functions, with PsoPlug's shifts and rotations in place of the competition's.
name: hclpso
runs: 30
budget: {evaluations: 300000}

problems:
  - {function: {sweep: [sphere, schwefel-1-2]}, dimension: 30, shift: 0.8}
  - {function: rosenbrock, dimension: 30, bounds: [-100, 100], shift: 0.8}
  - {function: rastrigin, dimension: 30, bounds: [-5, 5], shift: 0.8, rotate: {sweep: [false, true]}}
  - {function: elliptic, dimension: 30, shift: 0.8, rotate: true}

algorithms:
  - clpso
  - hclpso
