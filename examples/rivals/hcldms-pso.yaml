# Table 10 of Wang and others 2020, Heterogeneous comprehensive learning and dynamic multi-swarm particle swarm optimizer with two
# mutation operators; and jSO's entry to CEC 2017.
name: hcldms-pso
runs: 31
budget: {evaluations: 300000}

problems:
  - {function: {use: cec2017, id: {sweep: [1, 4, 5, 7, 9, 10, 12]}}, dimension: 30}

algorithms:
  - hcldms-pso
  - {preset: gwo, particles: 100}
  - {preset: woa, particles: 100}
  - jso
