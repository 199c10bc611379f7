summary: The competitive swarm. Particles meet in pairs, and only the loser moves, towards the winner.
citation: Cheng and Jin 2015, A competitive swarm optimizer for large scale optimization
inferred: >-
  Built from Cheng's code, with its settings for up to 100 dimensions. In 1,000 dimensions it has 500 particles and a phi of 0.1
  or 0.15.
checked: code
particles: 100
topology: star
velocity: cso
boundary: {use: clamp, velocity-factor: 1}
update: synchronous
