# The best swarm that search-for-a-swarm.yaml found, on shifts that the search never saw.
name: moved-optima
runs: 25
budget: {evaluations: 25000}
problems:
  - {suite: zdt, shift: 0.8}
  - {suite: dtlz, shift: 0.8}
algorithms:
  - nsga-ii
  - smpso
  - name: swarm
    preset: smpso
    particles: 13
    velocity: {use: inertia, w: 0.13, c1: 0.665, c2: 1.41}
    boundary: {use: clamp, velocity-factor: 0}
    update: asynchronous
    archive: {use: crowding, replacement: 0.292}
    mutation:
      - {use: polynomial, bounded: true, index: 43.6, coordinates: 1, chance: 0.0132}
      - {use: cauchy, scale: 0.028, target: personal-best, coordinates: 1, chance: 0.354}
      - {use: cauchy, scale: 0.0382, target: global-best, coordinates: 1, stage: after-particle}
