# The problems on which jMetal 7.5 was run, for comparing hypervolumes.
name: jmetal
runs: 100
budget: {evaluations: 25000}
problems:
  - {function: {sweep: [zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1, dtlz2, wfg4]}}
algorithms:
  - smpso
  - {name: smpso-without-mutation, preset: smpso, mutation: none}
  - omopso
  - nsga-ii
  - mopso
