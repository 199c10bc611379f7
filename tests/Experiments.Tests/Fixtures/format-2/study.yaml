# The store beside this file has what format 2 added: variables, constraints' values, exact times, and imported runs and means.
name: format-2
runs: 2
budget: {evaluations: 60}
problems:
  - {function: {use: bbob, id: 1}, dimension: 2}
  - {function: sphere, dimension: 3, start: [-1, 1]}
  - name: named
    function: {expression: "rate + count"}
    variables: {rate: {bounds: [0.001, 1], log: true}, count: {bounds: [1, 9], integer: true}, kind: {choices: [thin, thick]}}
    equalities: [{expression: "count - 3"}]
algorithms:
  - {name: small, particles: {sweep: [4, 6]}}
  - {name: theirs, results: theirs.csv}
  - {name: paper, results: paper.csv}
