summary: Comprehensive learners beside small groups that are dealt again and again, and mutated towards the walls.
citation: >-
  Wang et al. 2020, Heterogeneous comprehensive learning and dynamic multi-swarm particle swarm optimizer with two mutation
  operators
inferred: >-
  Built from the authors' code, in which the second mutation, a Gaussian step of the global best, never runs. It is left out here too.
  In 10 dimensions they use 20 particles.
checked: table
particles: 40
initialiser: {use: uniform, velocity: uniform}
topology: star
velocity: hcldms-pso
velocity-limit: 1
boundary: unevaluated
mutation: {use: group-mutation, probability: 0.1}
update: synchronous
