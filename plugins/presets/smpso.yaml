summary: For several objectives. Speed-constrained PSO, with leaders by crowding, and polynomial mutation of every sixth particle.
citation: >-
  Nebro, Durillo, García-Nieto, Coello Coello, Luna and Alba 2009, SMPSO: a new PSO-based metaheuristic for multi-objective optimization
inferred: >-
  As in jMetal, the constriction factor is negative half the time, and a wall reverses the velocity. Its longest step leads from a
  wall to the box's centre, so test it on shifted problems.
checked: code
particles: 100
topology: star
velocity: random-constants
velocity-limit: 1
boundary: {use: clamp, velocity-factor: -1}
mutation: {use: polynomial, bounded: true, one-in: 6}
update: synchronous
archive: crowding
