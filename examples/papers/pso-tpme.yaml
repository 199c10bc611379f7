# Shaqarin and Noack 2023, A fast-converging particle swarm optimization through targeted, position-mutated, elitism: figure 3.
# The twins with shift 0.4 and the other forms of the mutation are not in the paper.
name: pso-tpme
seed: 2023
runs: 20
budget: {iterations: 2000}
success: {error: 1e-12}
baseline: ldw-pso
scripts: [awmpso.csx]
# The paper compares every digit.
floor: 0

problems:
  - {function: {sweep: [griewank, rastrigin, rosenbrock]}, dimension: 30, bounds: [-100, 100], shift: {sweep: [0, 0.4]}}

presets:
  # The paper gives no boundary. The presets that it is compared with reflect, so it does too.
  reflecting: {preset: pso-tpme, boundary: reflect}

algorithms:
  - {name: ldw-pso, preset: ldw-pso, velocity: {w: {from: 0.9, to: 0.1}, c1: 1.4962, c2: 1.4962}, velocity-limit: none}
  - {name: epsom, preset: epsom}
  - {name: pso-m, preset: pso-m}
  - {name: m-pso, preset: m-pso}
  - {name: awmpso-reconstruction, preset: ldw-pso, mutation: awmpso}
  - {name: pso-tpme, preset: reflecting}
  # Each of these changes one assumption.
  - {name: clamped, preset: pso-tpme}
  - {name: factor-per-coordinate, preset: reflecting, mutation: {per-coordinate: true}}
  - {name: ne-per-particle, preset: reflecting, mutation: {streak: 3}}
  - {name: elite-is-best-position, preset: reflecting, mutation: {source: best-position}}
  - name: epsom-positive
    preset: epsom
    mutation: [{use: elitism, every: 10}, {use: multiply, noise: positive, target: global-best}]
