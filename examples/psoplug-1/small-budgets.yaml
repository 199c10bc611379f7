# Repeat with --set budget.evaluations=10000.
name: psoplug-1-small-budgets
runs: 5
budget: {evaluations: 1000}
stop: {error: 1e-8}
problems:
  - {suite: bbob, dimension: 10, instance: {first: 6}, seed: {sweep: [11, 12, 13]}}
algorithms:
  - {name: psoplug-1, preset: psoplug-1}
  - {name: covariance-alone, preset: psoplug-1, particles: 1, mutation: [none, {trials: 200}, none]}
  - {name: canonical, preset: canonical}
  - {name: spso-2011, preset: spso-2011}
