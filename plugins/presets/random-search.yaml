summary: Independent uniform points in the box. The control that every algorithm should beat.
citation: Brooks 1958, A discussion of random methods for seeking maxima
checked: equations
particles: 40
search: random-search
