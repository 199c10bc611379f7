# psoplug-2 without each of its phases, on problems of its design. It needs `psoplug data cec2022`.
name: psoplug-2-ablation
budget: {evaluations: 100000}
stop: {error: 1e-8}
baseline: psoplug-2
problems:
  - {suite: bbob, runs: 10, instance: {first: 1, last: 5}, budget: {evaluations: {sweep: [1000, 10000, 100000]}}}
  - {name: 10-D, suite: cec2022, dimension: 10, runs: 20, budget: {evaluations: 100000}}
  - {name: 20-D, suite: cec2022, dimension: 20, runs: 10, budget: {evaluations: 200000}}
  - {suite: design, runs: 25, budget: {evaluations: 30000}}
algorithms:
  - psoplug-2
  - name: no-descent
    preset: psoplug-2
    search:
      stages:
        - &axes {search: axis-search, per-dimension: 400, share-of-rest: 0.4}
        - &descents {search: quasi-newton, per-dimension: 800, share-of-rest: 0.1}
        - &wide {search: {use: cma-es, scale: 0.15, growth: 1, mirrored: true}, per-dimension: 1500, share-of-rest: 0.95, effort: 15}
        - &srtde
          search: {use: srtde, crossover-rate: 0.6}
          per-dimension: 800
          per-square-dimension: 250
          share-of-rest: 0.8
          effort: 18
          final-size: 4
          keep-best: false
        - &shade {search: shade, per-square-dimension: 600, share-of-rest: 0.9, effort: 45, final-size: 4}
        - &polish {search: {use: cma-es, scale: 0.002, growth: 1}, per-dimension: 2000, effort: 100}
  - name: no-axes
    preset: psoplug-2
    search:
      stages: [&descent {search: quasi-newton, per-dimension: 150, share-of-rest: 0.8}, *descents, *wide, *srtde, *shade, *polish]
  - {name: no-descents, preset: psoplug-2, search: {stages: [*descent, *axes, *wide, *srtde, *shade, *polish]}}
  - {name: no-wide, preset: psoplug-2, search: {stages: [*descent, *axes, *descents, *srtde, *shade, *polish]}}
  - {name: no-srtde, preset: psoplug-2, search: {stages: [*descent, *axes, *descents, *wide, *shade, *polish]}}
  - {name: no-shade, preset: psoplug-2, search: {stages: [*descent, *axes, *descents, *wide, *srtde, *polish]}}
  - {name: no-polish, preset: psoplug-2, search: {stages: [*descent, *axes, *descents, *wide, *srtde, *shade]}}
