# A ring keeps several minima where a star keeps one (Li 2010, Niching without niching parameters).
name: niching
budget: {iterations: 200}
scripts: [peaks.csx]
measure: {name: peaks, goal: maximize}
keep-bests: true
problems: [{function: equal-peaks}]
algorithms:
  - {name: star, particles: 100, topology: star, mutation: count-peaks}
  - {name: ring, particles: 100, topology: ring, mutation: count-peaks}
