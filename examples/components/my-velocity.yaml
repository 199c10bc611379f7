name: my-velocity
runs: 30
budget: {evaluations: 20000}
audit: full
scripts: [my-velocity.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-velocity, preset: canonical, velocity: {use: my-velocity}}
