# The store beside this file has every kind of row: a film, sweeps, an audit twin, infeasible, failed and superseded runs.
name: format-1
runs: 2
budget: {evaluations: 60}
success: {error: 5}
problems:
  - {function: sphere, dimension: 2, bounds: [-5, 5], animate: true}
  - {name: "<b>, é", function: ackley, dimension: 3, goal: maximize, shift: 0.1, constraints: [sphere]}
  - {name: broken, function: {expression: "x[5]"}, bounds: [[0, 1]], shift: 0.1}
algorithms:
  - {name: cauchy, particles: 6, mutation: {use: cauchy, rate: {sweep: [1, 2]}}}
audit: bias
