summary: The binary swarm, in which a velocity is the log-odds of a bit being 1. It is for binary problems.
citation: Kennedy and Eberhart 1997, A discrete binary version of the particle swarm algorithm
inferred: The source limits the velocity to 6, and later work mostly to 4, as here. The size and the synchronous star are assumed.
checked: equations
particles: 30
topology: star
velocity: {use: inertia, w: 1, c1: 2, c2: 2}
velocity-limit: 4
transfer: s2
update: synchronous
