summary: Many groups of three, dealt again every five iterations, and one swarm for the last tenth of the run.
citation: Liang and Suganthan 2005, Dynamic multi-swarm particle swarm optimizer
inferred: >-
  The paper gives no c1 or c2, and these are the ones that Zhan et al. 2009 ran it with. The first velocity and the boundary are
  those of the authors' other swarms, and so is lowering w by iterations. This is not the later DMS-L-PSO, which adds a local search.
checked: table
particles: 30
initialiser: {use: uniform, velocity: uniform, velocity-factor: 0.4}
topology: regrouping
velocity: {use: inertia, w: {from: 0.9, to: 0.2, by: iterations}, c1: 2, c2: 2}
velocity-limit: 0.4
boundary: unevaluated
