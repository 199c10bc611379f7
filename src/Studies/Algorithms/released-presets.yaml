# How 0.2 spelt the presets that are not swarms. See ReleasedSpelling.cs.
de:
  topology: star
  velocity: still
  mutation: de
l-shade:
  topology: star
  velocity: still
  mutation: [linear-reduction, shade]
cma-es:
  topology: star
  velocity: still
  mutation: cma-es
random-search:
  topology: star
  velocity: {use: inertia, w: 0, c1: 0, c2: 0}
  mutation: {use: uniform, probability: 1}
  update: synchronous
psoplug-2:
  topology: star
  velocity: still
  mutation:
    - {use: phase, search: quasi-newton, per-dimension: 150, share: 0.8}
    - {use: phase, search: axis-search, per-dimension: 400, share: 0.4}
    - {use: phase, search: quasi-newton, per-dimension: 800, share: 0.1}
    - {use: phase, search: {use: cma-es, scale: 0.15, growth: 1, mirrored: true}, per-dimension: 1500, share: 0.95, effort: 15}
    - use: phase
      search: {use: srtde, crossover-rate: 0.6}
      per-dimension: 800
      per-square-dimension: 250
      share: 0.8
      effort: 18
      final-size: 4
      keep-best: false
    - {use: phase, search: shade, per-dimension: 0, per-square-dimension: 600, share: 0.9, effort: 45, final-size: 4}
    - {use: phase, search: {use: cma-es, scale: 0.002, growth: 1}, per-dimension: 2000, effort: 100}
