summary: The five real-valued functions of Zitzler, Deb and Thiele, with two objectives.
citation: Zitzler, Deb and Thiele 2000, Comparison of multiobjective evolutionary algorithms, Evolutionary Computation 8(2).
problems:
  - {function: zdt1}
  - {function: zdt2}
  - {function: zdt3}
  - {function: zdt4}
  - {function: zdt6}
