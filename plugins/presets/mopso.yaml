summary: For several objectives. Leaders from a grid over the front, and a mutation that fades over the run.
citation: Coello Coello, Pulido and Lechuga 2004, Handling multiple objectives with particle swarm optimization
inferred: No code or table was at hand to check it. The random weights are drawn for each coordinate, and the sizes are as recalled.
checked: none
particles: 100
topology: star
velocity: {use: inertia, w: 0.4, c1: 1, c2: 1}
boundary: {use: clamp, velocity-factor: -1}
mutation: {use: fading-window, coordinates: 1}
update: synchronous
archive: grid
