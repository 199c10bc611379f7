summary: Comprehensive learning in two subswarms, of 15 particles that explore and 25 that exploit.
citation: >-
  Lynn and Suganthan 2015, Heterogeneous comprehensive learning particle swarm optimization with enhanced exploration and
  exploitation
inferred: Built from the authors' code, whose schedules count iterations, also those in which particles are outside the box.
checked: code
particles: 40
initialiser: {use: uniform, velocity: uniform, velocity-factor: 0.4}
topology: star
velocity:
  use: hclpso
  w: {from: 0.99, to: 0.2, by: iterations}
  c: {from: 3, to: 1.5, by: iterations}
  c1: {from: 2.5, to: 0.5, by: iterations}
  c2: {from: 0.5, to: 2.5, by: iterations}
velocity-limit: 0.4
boundary: unevaluated
update: synchronous
