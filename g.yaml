runs: 3
budget: {evaluations: 5000}
problems:
  - {name: guess, function: {expression: "(x[0]-1)^2+10*(x[1]-2)^2+abs(x[2])"}, dimension: 3, bounds: [-1e12,1e12], guess: [5,5,5]}
algorithms: [cma-es, psoplug-2, {search: quasi-newton}]
