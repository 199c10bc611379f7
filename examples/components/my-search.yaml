name: my-search
runs: 30
budget: {evaluations: 20000}
audit: full
scripts: [my-search.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-search, search: {use: my-search}}
