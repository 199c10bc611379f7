# The store beside this file has what format 3 added for one objective: true values, final bests, stops and a proposed algorithm.
name: format-3
runs: 2
budget: {evaluations: 60}
problems:
  - {function: sphere, dimension: 2, noise: 0.5, rotate: true, keep-bests: true}
  - {function: rastrigin, dimension: 2, stop: {error: 5}}
algorithms:
  - {name: small, particles: 6}
  - {name: control, search: de, particles: 6}
proposed: small
