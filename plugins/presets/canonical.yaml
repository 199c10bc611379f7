summary: Constriction on a von Neumann grid. Whatever an algorithm does not give comes from here.
citation: Clerc and Kennedy 2002; Kennedy and Mendes 2002
checked: equations
search: swarm
particles: 40
initialiser: uniform
topology: von-neumann
velocity: constriction
velocity-limit: none
boundary: clamp
mutation: none
update: asynchronous
