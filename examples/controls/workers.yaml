# One run on a program that sleeps. docs/evidence/controls.md times it with 1 and 8 workers, and a longer sleep.
name: workers
runs: 1
budget: {evaluations: 1000}
problems:
  - {name: sleep, function: {command: [python3, sleep.py, "0"]}, dimension: 5, bounds: [-5, 5], workers: 8}
algorithms: [cma-es]
