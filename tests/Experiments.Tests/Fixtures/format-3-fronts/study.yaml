# The store beside this file has the fronts that format 3 added.
name: format-3
runs: 2
budget: {evaluations: 60}
problems:
  - {function: zdt1, dimension: 3}
algorithms:
  - {name: small, preset: smpso, particles: 6}
  - {name: genetic, preset: nsga-ii, particles: 6}
proposed: small
