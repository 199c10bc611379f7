runs: 20
budget: {evaluations: 40000}
floor: 0
problems: [{function: sphere, dimension: 30, bounds: [-20,180]}, {function: rastrigin, dimension: 30, bounds: [-2,8]}]
algorithms: [hclpso, gl-pso, dms-pso, {name: dms-it, preset: dms-pso, velocity: {w: {from: 0.9, to: 0.2, by: iterations}}}]
