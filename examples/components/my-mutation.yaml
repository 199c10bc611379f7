name: my-mutation
runs: 30
budget: {evaluations: 20000}
audit: full
scripts: [my-mutation.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-mutation, preset: canonical, mutation: {use: my-mutation, rate: 1}}
