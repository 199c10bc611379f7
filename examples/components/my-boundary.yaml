name: my-boundary
runs: 30
budget: {evaluations: 20000}
audit: full
scripts: [my-boundary.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-boundary, preset: canonical, boundary: {use: my-boundary}}
