name: my-comparison
runs: 30
budget: {evaluations: 20000}
scripts: [my-comparison.csx]
problems:
  - {suite: design}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-comparison, preset: canonical, comparison: {use: my-comparison}}
