summary: Social learning. Each coordinate follows that of a random particle which is better now.
citation: Cheng and Jin 2015, A social learning particle swarm optimization algorithm for scalable optimization
inferred: Built from a third party's copy of Cheng's code.
checked: code
particles: {base: 100, per-dimension: 0.1}
topology: star
velocity: sl-pso
boundary: {use: clamp, velocity-factor: 1}
update: synchronous
