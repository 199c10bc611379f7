summary: Classic differential evolution, DE/rand/1/bin. A control, not a swarm.
citation: Storn and Price 1997, Differential evolution - a simple and efficient heuristic for global optimization over continuous spaces
inferred: >-
  The source sets the size, F and CR for each function, and has no walls. Here they are 100, 0.5 and 0.9, and a coordinate
  outside the box is drawn again.
checked: table
particles: 100
search: de
boundary: random
