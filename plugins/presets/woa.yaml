summary: The whale optimisation algorithm. It favours the origin, so test it on shifted problems. Not a swarm.
citation: Mirjalili and Lewis 2016, The whale optimization algorithm
inferred: Built from the authors' code, in which its random factors are drawn once for each member, not for each coordinate.
checked: code
particles: 30
search: woa
