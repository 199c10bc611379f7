summary: For several objectives. The genetic algorithm NSGA-II. A control, not a swarm.
citation: "Deb, Pratap, Agarwal and Meyarivan 2002, A fast and elitist multiobjective genetic algorithm: NSGA-II"
checked: code
search: nsga-ii
