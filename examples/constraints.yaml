# Four ways to compare points that break constraints. Every run is judged by its best feasible point.
name: constraints
budget: {evaluations: 20000}
problems: [{suite: design}]
algorithms:
  - {name: deb}
  - {name: epsilon, comparison: epsilon}
  - {name: penalty, comparison: penalty}
  - {name: stochastic, comparison: stochastic}
