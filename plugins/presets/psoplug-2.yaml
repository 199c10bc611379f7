summary: The recommended optimiser. Gradient, axis, covariance and differential searches take turns. It is not a swarm.
citation: >-
  Composed for PsoPlug from BFGS, Swarzberg et al. 1994, Hansen 2016, Stanovov and Semenkin 2024, and Tanabe and Fukunaga 2014
checked: own
particles: 1
search:
  use: sequence
  repeat: true
  stages:
    - {search: quasi-newton, per-dimension: 150, share-of-rest: 0.8}
    - {search: axis-search, per-dimension: 400, share-of-rest: 0.4}
    - {search: quasi-newton, per-dimension: 800, share-of-rest: 0.1}
    - {search: {use: cma-es, scale: 0.15, growth: 1, mirrored: true}, per-dimension: 1500, share-of-rest: 0.95, effort: 15}
    - search: {use: srtde, crossover-rate: 0.6}
      per-dimension: 800
      per-square-dimension: 250
      share-of-rest: 0.8
      effort: 18
      final-size: 4
      keep-best: false
    - {search: shade, per-square-dimension: 600, share-of-rest: 0.9, effort: 45, final-size: 4}
    - {search: {use: cma-es, scale: 0.002, growth: 1}, per-dimension: 2000, effort: 100}
