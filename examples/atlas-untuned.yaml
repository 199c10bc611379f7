# Which mutation only seems to help? The atlas's operators as papers often test them: with default settings, in an untuned swarm that
# clamps, on the classic functions with their optima where they were published.
name: atlas-untuned
runs: 30
budget: {evaluations: 10000}
audit: full
problems: [{suite: classic, dimension: 10}]
algorithms:
  - canonical
  - mutation:
      use:
        sweep: [cauchy, gaussian, levy, polynomial, uniform-step, uniform, michalewicz, bit-flip, non-uniform, fading-window, wavelet,
          group-mutation, power, self-adaptive-beta, gaussian-step, gaussian-multiplicative, multiply, sobol, mean-velocity-cauchy,
          swarm-extent, differential, adaptive-differential, covariance, cauchy-leap, shrinking-window, elitist-learning, elitism,
          tournament, restart, linear-reduction]
