# The preset, its parts and two baselines on BBOB instances 6 to 10, which its design never saw.
name: psoplug-1-ablation
runs: 5
budget: {evaluations: 100000}
stop: {error: 1e-8}
problems:
  - {suite: bbob, dimension: {sweep: [5, 10, 20]}, instance: {first: 6}, seed: {sweep: [11, 12, 13]}}
algorithms:
  - {name: psoplug-1, preset: psoplug-1}
  # The preset's operators are adaptive-differential, covariance and restart.
  - {name: no-covariance, preset: psoplug-1, mutation: [{}, none, {}]}
  - {name: no-differential, preset: psoplug-1, mutation: [none, {}, {}]}
  - {name: no-restart, preset: psoplug-1, mutation: [{}, {}, none]}
  # The particles stand still but are still evaluated, so the other parts keep their shares of the budget.
  - {name: no-flight, preset: psoplug-1, velocity: {w: 0, c: 0}}
  - {name: flight-alone, preset: psoplug-1, mutation: [none, none, {}]}
  - {name: covariance-alone, preset: psoplug-1, particles: 1, mutation: [none, {trials: 200}, none]}
  - {name: canonical, preset: canonical}
  - {name: spso-2011, preset: spso-2011}
