summary: For several objectives. Leaders by crowding, with a third of the particles each under non-uniform, uniform and no mutation.
citation: >-
  Reyes Sierra and Coello Coello 2005, Improving PSO-based multi-objective optimization using crowding, mutation and ε-dominance
inferred: >-
  The settings are jMetal's. The result is the archive of leaders, and not the paper's second archive by ε-dominance, which has no
  limit on its size and does not affect the search.
checked: code
particles: 100
topology: star
velocity: {use: random-constants, w-max: 0.5, c-max: 2}
boundary: {use: clamp, velocity-factor: -1}
mutation:
  - {use: non-uniform, decay: 0.5, one-in: 3}
  - {use: uniform-step, one-in: 3, first-particle: 1}
update: synchronous
archive: crowding
