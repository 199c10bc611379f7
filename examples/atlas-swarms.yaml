# Tunes the two swarms of atlas.yaml, without any mutation: psoplug tune atlas-swarms.yaml --runs 10000
name: atlas-swarms
runs: 15
budget: {evaluations: 10000}
problems: [{suite: bbob}]
algorithms:
  - name: star
    particles: &size {between: [10, 100], log: true}
    topology: star
    velocity: &rule {use: inertia, w: {between: [0.2, 0.9]}, c1: {between: [0.5, 2.5]}, c2: {between: [0.5, 2.5]}}
    boundary: reflect
  - name: ring
    particles: *size
    topology: ring
    velocity: *rule
    boundary: reflect
