name: my-initialiser
runs: 30
budget: {evaluations: 20000}
audit: full
scripts: [my-initialiser.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-initialiser, preset: canonical, initialiser: {use: my-initialiser}}
