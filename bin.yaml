runs: 30
budget: {iterations: 499}
success: {error: 0}
problems: [{function: onemax, dimension: 100}, {function: leading-ones, dimension: 100}, {function: knapsack, dimension: 100, instance: 50}]
algorithms:
  - binary-pso
  - {name: s2, preset: binary-pso, velocity: {w: {from: 0.9, to: 0.4}}, velocity-limit: 6}
  - {name: v4, preset: binary-pso, velocity: {w: {from: 0.9, to: 0.4}}, velocity-limit: 6, transfer: v4}
  - {preset: binary-pso, transfer: v4, mutation: bit-flip, name: flip}
