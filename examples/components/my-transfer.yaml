name: my-transfer
runs: 30
budget: {evaluations: 20000}
scripts: [my-transfer.csx]
problems:
  - {function: {use: {sweep: [onemax, leading-ones, trap]}}, dimension: 50, shift: 1}
algorithms:
  - {name: baseline, preset: binary-pso}
  - {name: with-my-transfer, preset: binary-pso, transfer: {use: my-transfer}}
