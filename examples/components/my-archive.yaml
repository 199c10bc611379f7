name: my-archive
runs: 25
budget: {evaluations: 25000}
scripts: [my-archive.csx]
problems:
  - {function: {use: {sweep: [zdt1, zdt3, dtlz2]}}, shift: 0.8}
algorithms:
  - {name: baseline, preset: omopso}
  - {name: with-my-archive, preset: omopso, archive: {use: my-archive}}
