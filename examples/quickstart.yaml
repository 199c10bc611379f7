# A scripted operator against a bundled one and against none, on shifted and rotated functions.
name: quickstart
runs: 30
budget: {evaluations: 20000}
scripts: [beside-leader.csx]
problems:
  - {function: {use: {sweep: [rosenbrock, elliptic, rastrigin]}}, dimension: 10, shift: 0.4, rotate: true}
algorithms:
  - {name: no-mutation, boundary: reflect}
  - {name: cauchy, boundary: reflect, mutation: {use: cauchy, target: personal-best}}
  - {name: beside-leader, boundary: reflect, mutation: {use: beside-leader, target: personal-best}}
proposed: beside-leader
