summary: jSO, the variant of L-SHADE that came second at CEC 2017. A control, not a swarm.
citation: "Brest, Maučec and Bošković 2017, Single objective real-parameter optimization: algorithm jSO"
inferred: >-
  Built from Brest's code, in which the memory of F starts at 0.3, the share of leading members falls, and the fifth memory always
  reads 0.9. It starts with 25·√D·ln D members.
checked: table
search: jso
