# Three rivals that are not bundled, under the same budget. It needs SciPy, pyswarms and Octave.
runs: 10
budget: {evaluations: 4000}
problems:
  - {function: rastrigin, dimension: 5, shift: 0.4}
algorithms:
  - canonical
  - {name: scipy-de, search: {python: "rivals.py:scipy_de"}}
  - {name: pyswarms, search: {python: "rivals.py:pyswarms_pso"}}
  - {name: octave, search: {command: [octave, -q, swarm.m]}}
