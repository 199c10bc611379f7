summary: The seven functions of Deb, Thiele, Laumanns and Zitzler, with three objectives.
citation: Deb, Thiele, Laumanns and Zitzler 2002, Scalable multi-objective optimization test problems.
problems:
  - {function: dtlz1}
  - {function: dtlz2}
  - {function: dtlz3}
  - {function: dtlz4}
  - {function: dtlz5}
  - {function: dtlz6}
  - {function: dtlz7}
