summary: The nine functions of the Walking Fish Group, with two objectives, 4 position and 20 distance coordinates.
citation: Huband, Hingston, Barone and While 2006, A review of multiobjective test problems and a scalable test problem toolkit.
problems:
  - {function: wfg1}
  - {function: wfg2}
  - {function: wfg3}
  - {function: wfg4}
  - {function: wfg5}
  - {function: wfg6}
  - {function: wfg7}
  - {function: wfg8}
  - {function: wfg9}
