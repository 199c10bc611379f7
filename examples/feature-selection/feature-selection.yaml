# Each bit says whether a column is used. The search's loss flatters its choice, so features.py also judges it on unseen rows.
name: feature-selection
runs: 10
budget: {evaluations: 1500}
problems:
  - {function: {python: "features.py:loss"}, dimension: 60, binary: true}
algorithms:
  - random-search
  - binary-pso
