summary: L-SHADE, adaptive differential evolution whose population shrinks over the budget. A control, not a swarm.
citation: Tanabe and Fukunaga 2014, Improving the search performance of SHADE using linear population size reduction
inferred: Where the paper and the authors' corrected C++ code, version 1.0.1, differ, the code is followed.
checked: table
particles: {per-dimension: 18}
search: {use: shade, final-size: 4}
