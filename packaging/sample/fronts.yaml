# Several objectives, which must give the same bits on each system too.
runs: 1
budget: {evaluations: 1500}
problems: [{function: {sweep: [zdt3, dtlz4, wfg9]}, shift: 0.4}]
algorithms: [smpso, omopso, mopso, nsga-ii]
