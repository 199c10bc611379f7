# Looks for a swarm that does not need the optimum on a wall or at the centre: psoplug tune search-for-a-swarm.yaml --runs 12000
name: search-for-a-swarm
runs: 25
budget: {evaluations: 25000}
baseline: nsga-ii
problems:
  - {suite: zdt, shift: 0.8}
  - {suite: dtlz, shift: 0.8}
algorithms:
  - name: swarm
    preset: smpso
    particles: {between: [2, 100], log: true}
    velocity:
      among:
        - {use: inertia, w: {between: [0, 0.8]}, c1: {between: [0, 2.5]}, c2: {between: [0.5, 2.5]}}
        - bare-bones
    boundary: {among: [{use: clamp, velocity-factor: 0}, reflect]}
    update: {among: [synchronous, asynchronous]}
    archive: {use: crowding, replacement: {between: [0, 1]}}
    mutation:
      - {use: polynomial, bounded: true, index: {between: [1, 100], log: true}, coordinates: 1, chance: {between: [0, 1]}}
      - {use: cauchy, scale: {between: [1e-4, 0.3], log: true}, target: personal-best, coordinates: 1, chance: {between: [0, 1]}}
      - {use: cauchy, scale: {between: [1e-4, 0.3], log: true}, target: global-best, coordinates: 1, stage: after-particle}
  - nsga-ii
