# The newcomer beside no mutation and the atlas's best operators, all in one of the atlas's tuned swarms.
name: my-mutation
runs: 30
budget: {evaluations: 10000}
audit: full
scripts: [my-mutation.csx]
problems:
  - {suite: classic, dimension: 10, shift: 0.4}
presets:
  plain: {particles: 11, topology: ring, velocity: {use: inertia, w: 0.572, c1: 1.82, c2: 1.5}, boundary: reflect}
algorithms:
  - {name: baseline, preset: plain}
  - {name: with-my-mutation, preset: plain, mutation: {use: my-mutation, rate: 1}}
  - {name: atlas-covariance, preset: plain, mutation: {use: "psoplug:covariance", chance: 0.9969}}
  - {name: atlas-differential, preset: plain, mutation: {use: "psoplug:adaptive-differential", chance: 0.316}}
proposed: with-my-mutation
