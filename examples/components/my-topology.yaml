name: my-topology
runs: 30
budget: {evaluations: 20000}
audit: full
scripts: [my-topology.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
algorithms:
  - {name: baseline, preset: canonical}
  - {name: with-my-topology, preset: canonical, topology: {use: my-topology}}
