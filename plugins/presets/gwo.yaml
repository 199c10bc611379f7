summary: The grey wolf optimiser. It favours the origin, so test it on shifted problems. Not a swarm.
citation: Mirjalili, Mirjalili and Lewis 2014, Grey wolf optimizer
inferred: Built from the authors' code, in which the leaders start at the origin, and a displaced leader is dropped, not demoted.
checked: code
particles: 30
search: gwo
