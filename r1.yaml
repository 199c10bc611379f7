runs: 10
budget: {iterations: 499}
floor: 0
problems: [{function: sphere, dimension: 30}, {name: s2, function: sphere, dimension: 30, bounds: [-20,180]}, {function: rastrigin, dimension: 30, bounds: [-2,8]}]
algorithms: [gwo, woa]
