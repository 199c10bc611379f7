summary: Orthogonal learning on a ring (OLPSO-L). For the global form, add topology star.
citation: Zhan, Zhang, Li and Shi 2011, Orthogonal learning particle swarm optimization
inferred: >-
  No code of the authors was found. The flowchart lowers w with the generations, but its table is repeated only if w follows the
  evaluations, as here. The first velocity, uniform within the limit, is assumed.
checked: table
particles: 40
initialiser: {use: uniform, velocity: uniform, velocity-factor: 0.4}
topology: ring
velocity: {use: olpso, w: {from: 0.9, to: 0.4}}
velocity-limit: 0.4
boundary: unevaluated
