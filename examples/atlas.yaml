# Which mutation helps? Every bundled operator, with the same tuning effort, in two tuned swarms:
#   psoplug tune atlas.yaml --runs 90000 --out atlas
# Each is judged here against plain-star. benchmarks/atlas.py then judges each against its own swarm.
# Left out are exemplar-breeding, which acts only with the velocity rule gl-pso, and the searches, which are no operators.
name: atlas
runs: 15
budget: {evaluations: 10000}
audit: full
baseline: plain-star
problems: [{suite: bbob}]

# The winners of atlas-swarms.yaml. They reflect, as a swarm that sticks to the walls makes any mutation look good.
presets:
  plain-star: {particles: 38, topology: star, velocity: {use: inertia, w: 0.385, c1: 1.39, c2: 1.65}, boundary: reflect}
  plain-ring: {particles: 11, topology: ring, velocity: {use: inertia, w: 0.572, c1: 1.82, c2: 1.5}, boundary: reflect}

x-scale: &scale {between: [1e-4, 1], log: true}
x-where: &where
  target: {among: [particles, personal-best, global-best]}
  coordinates: {among: [1, 3, 10]}
  chance: &chance {between: [0.01, 1], log: true}

algorithms:
  - plain-star
  - plain-ring
  - {name: cauchy-star, preset: plain-star, mutation: &cauchy {use: cauchy, scale: *scale, <<: *where}}
  - {name: cauchy-ring, preset: plain-ring, mutation: *cauchy}
  - {name: gaussian-star, preset: plain-star, mutation: &gaussian {use: gaussian, scale: *scale, <<: *where}}
  - {name: gaussian-ring, preset: plain-ring, mutation: *gaussian}
  - {name: levy-star, preset: plain-star, mutation: &levy {use: levy, scale: *scale, alpha: {between: [0.5, 1.9]}, <<: *where}}
  - {name: levy-ring, preset: plain-ring, mutation: *levy}
  - {name: polynomial-star, preset: plain-star, mutation: &polynomial {use: polynomial, index: {between: [1, 1000], log: true}, <<: *where}}
  - {name: polynomial-ring, preset: plain-ring, mutation: *polynomial}
  - {name: uniform-step-star, preset: plain-star, mutation: &uniform-step {use: uniform-step, reach: {between: [0.001, 10], log: true}, <<: *where}}
  - {name: uniform-step-ring, preset: plain-ring, mutation: *uniform-step}
  - {name: uniform-star, preset: plain-star, mutation: &uniform {use: uniform, <<: *where}}
  - {name: uniform-ring, preset: plain-ring, mutation: *uniform}
  - {name: michalewicz-star, preset: plain-star, mutation: &michalewicz {use: michalewicz, <<: *where}}
  - {name: michalewicz-ring, preset: plain-ring, mutation: *michalewicz}
  - {name: bit-flip-star, preset: plain-star, mutation: &bit-flip {use: bit-flip, <<: *where}}
  - {name: bit-flip-ring, preset: plain-ring, mutation: *bit-flip}
  - {name: non-uniform-star, preset: plain-star, mutation: &non-uniform {use: non-uniform, decay: {between: [0.5, 20], log: true}, <<: *where}}
  - {name: non-uniform-ring, preset: plain-ring, mutation: *non-uniform}
  - {name: fading-window-star, preset: plain-star, mutation: &fading-window {use: fading-window, power: {between: [0.5, 20], log: true}, <<: *where}}
  - {name: fading-window-ring, preset: plain-ring, mutation: *fading-window}
  - {name: wavelet-star, preset: plain-star, mutation: &wavelet {use: wavelet, shape: {between: [0.1, 10], log: true}, <<: *where}}
  - {name: wavelet-ring, preset: plain-ring, mutation: *wavelet}
  - {name: group-mutation-star, preset: plain-star, mutation: &group-mutation {use: group-mutation, <<: *where}}
  - {name: group-mutation-ring, preset: plain-ring, mutation: *group-mutation}
  - {name: power-star, preset: plain-star, mutation: &power {use: power, index: {between: [0.01, 1], log: true}, <<: *where}}
  - {name: power-ring, preset: plain-ring, mutation: *power}
  - {name: self-adaptive-beta-star, preset: plain-star, mutation: &self-adaptive-beta {use: self-adaptive-beta, scale: *scale, centred: {among: [false, true]}, <<: *where}}
  - {name: self-adaptive-beta-ring, preset: plain-ring, mutation: *self-adaptive-beta}
  - {name: gaussian-step-star, preset: plain-star, mutation: &gaussian-step {use: gaussian-step, sigma: {between: [0.001, 1], log: true}, <<: *where}}
  - {name: gaussian-step-ring, preset: plain-ring, mutation: *gaussian-step}
  - {name: gaussian-multiplicative-star, preset: plain-star, mutation: &gaussian-multiplicative {use: gaussian-multiplicative, scale: *scale, <<: *where}}
  - {name: gaussian-multiplicative-ring, preset: plain-ring, mutation: *gaussian-multiplicative}
  - {name: multiply-star, preset: plain-star, mutation: &multiply {use: multiply, spread: {between: [0.01, 1], log: true}, <<: *where}}
  - {name: multiply-ring, preset: plain-ring, mutation: *multiply}
  - {name: sobol-star, preset: plain-star, mutation: &sobol {use: sobol, <<: *where}}
  - {name: sobol-ring, preset: plain-ring, mutation: *sobol}
  - {name: mean-velocity-cauchy-star, preset: plain-star, mutation: &mean-velocity-cauchy {use: mean-velocity-cauchy, limit: {between: [0.01, 10], log: true}, <<: *where}}
  - {name: mean-velocity-cauchy-ring, preset: plain-ring, mutation: *mean-velocity-cauchy}
  - {name: swarm-extent-star, preset: plain-star, mutation: &swarm-extent {use: swarm-extent, centred: {among: [false, true]}, <<: *where}}
  - {name: swarm-extent-ring, preset: plain-ring, mutation: *swarm-extent}
  - {name: differential-star, preset: plain-star, mutation: &differential {use: differential, weight: {between: [0.1, 1.5], log: true}, <<: *where}}
  - {name: differential-ring, preset: plain-ring, mutation: *differential}
  # These choose their own targets.
  - {name: adaptive-differential-star, preset: plain-star, mutation: &adaptive-differential {use: adaptive-differential, chance: *chance}}
  - {name: adaptive-differential-ring, preset: plain-ring, mutation: *adaptive-differential}
  - {name: covariance-star, preset: plain-star, mutation: &covariance {use: covariance, chance: *chance}}
  - {name: covariance-ring, preset: plain-ring, mutation: *covariance}
  - {name: cauchy-leap-star, preset: plain-star, mutation: &cauchy-leap {use: cauchy-leap, chance: *chance}}
  - {name: cauchy-leap-ring, preset: plain-ring, mutation: *cauchy-leap}
  - {name: shrinking-window-star, preset: plain-star, mutation: &shrinking-window {use: shrinking-window, chance: *chance, mu: {between: [0.02, 2], log: true}}}
  - {name: shrinking-window-ring, preset: plain-ring, mutation: *shrinking-window}
  - {name: elitist-learning-star, preset: plain-star, mutation: &elitist-learning {use: elitist-learning, chance: *chance, scale: *scale, always: {among: [false, true]}}}
  - {name: elitist-learning-ring, preset: plain-ring, mutation: *elitist-learning}
  - {name: elitism-star, preset: plain-star, mutation: &elitism {use: elitism, chance: *chance, share: {between: [0.1, 0.5]}}}
  - {name: elitism-ring, preset: plain-ring, mutation: *elitism}
  - {name: tournament-star, preset: plain-star, mutation: &tournament {use: tournament, chance: *chance}}
  - {name: tournament-ring, preset: plain-ring, mutation: *tournament}
  - {name: restart-star, preset: plain-star, mutation: &restart {use: restart, stagnation: {between: [3, 100], log: true}}}
  - {name: restart-ring, preset: plain-ring, mutation: *restart}
  - {name: linear-reduction-star, preset: plain-star, mutation: &linear-reduction {use: linear-reduction, chance: *chance}}
  - {name: linear-reduction-ring, preset: plain-ring, mutation: *linear-reduction}
