# Does SMPSO's lead over NSGA-II hold when the optimum moves?
name: zdt
runs: 25
budget: {evaluations: 25000}
audit: bias
problems:
  - {suite: zdt}
algorithms:
  - nsga-ii
  - smpso
