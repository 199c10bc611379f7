summary: The fully informed swarm on a ring, in which both neighbours pull a particle and its own best does not.
citation: "Mendes, Kennedy and Neves 2004, The fully informed particle swarm: simpler, maybe better"
inferred: >-
  The source has several topologies and weightings. This is the unweighted ring, in which a particle does not inform itself. The
  swarm size is that of canonical. The table is that of Liang et al. 2006, whose code never puts a particle on a wall.
checked: table
topology: ring
velocity: fips
boundary: unevaluated
