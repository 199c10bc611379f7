# Gong et al. 2016, Genetic learning particle swarm optimization: tables II and IV. The boxes are taken to be Yao's.
name: gl-pso
runs: 30
budget: {evaluations: 300000}

problems:
  - {suite: yao}

algorithms:
  - gl-pso
