summary: Active CMA-ES that restarts with ever larger generations (IPOP). A control, not a swarm.
citation: >-
  Hansen 2016, The CMA evolution strategy: a tutorial; Auger and Hansen 2005, A restart CMA evolution strategy with increasing
  population size
inferred: The one particle gives the first search its start, and then holds the best point.
checked: table
particles: 1
search: cma-es
