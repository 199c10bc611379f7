"""Judges each tuned operator of examples/atlas.yaml against its own swarm, prints the table of docs/evidence/atlas.md and draws its figure.

usage: atlas.py FOLDER FIGURE.png

FOLDER is the --out of `psoplug tune`. It needs the psoplug command, PyYAML and Matplotlib.
"""
import json
import subprocess
import sys
from pathlib import Path
from statistics import mean
from typing import Any

import matplotlib.pyplot as plt
import yaml

SWARMS = ["star", "ring"]
UNSEEN = {"runs": 30, "seed": 2, "problems": [{"suite": "bbob", "instance": {"first": 101}}]}
KINDS = {
    "separable": range(1, 6), "mild valleys": range(6, 10), "sharp valleys": range(10, 15),
    "rippled funnels": range(15, 20), "no structure": range(20, 25)}
TARGETS = {"particles": "moves", "personal-best": "bests", "global-best": "leader"}


def judge(folder: Path, swarm: str) -> dict[str, dict[str, Any]]:
    """By operator: its verdict, bias, settings, share of targets, and chance of a better run on each kind of landscape."""
    study = yaml.safe_load((folder / "tuned.yaml").read_text())
    plain = f"plain-{swarm}"
    entries = [entry for entry in study["algorithms"] if isinstance(entry, dict) and entry["preset"] == plain]
    path = folder / f"{swarm}.yaml"
    path.write_text(json.dumps({**study, **UNSEEN, "baseline": plain, "algorithms": [plain, *entries]}))
    out = folder / swarm
    subprocess.run(["psoplug", "run", path, "--out", out, "--no-report"], check=True, stdout=subprocess.DEVNULL)
    export = json.loads(subprocess.run(["psoplug", "export", out, "--format", "json"], check=True, capture_output=True).stdout)
    verdicts = {entry["algorithm"]: entry.get("verdict") for entry in export["ranking"]}
    biases = {entry["algorithm"]: entry["verdict"] for entry in export["audit"]}
    cells = {(cell["algorithm"], cell["problem"]): cell for cell in export["cells"]}

    def share(name: str) -> float:
        return float(mean(cells[name, f"f{i}"]["bbob_targets"] for i in range(1, 25)))

    print(f"{plain} reaches {share(plain):.3f} of the targets.", file=sys.stderr)
    return {
        entry["mutation"]["use"]: {
            **verdicts[entry["name"]], "biased": biases[entry["name"]] == "biased", "share": share(entry["name"]),
            "target": TARGETS.get(entry["mutation"].get("target"), "its own"),
            "kinds": [mean(cells[entry["name"], f"f{i}"]["rank_sum"]["effect"] for i in ids) for ids in KINDS.values()]}
        for entry in entries}


def draw(results: list[dict[str, dict[str, Any]]], operators: list[str], path: str) -> None:
    figure, panels = plt.subplots(1, len(SWARMS), figsize=(8.5, 9), sharey=True, layout="constrained")
    for panel, swarm, own in zip(panels, SWARMS, results):
        chances = [[*own[name]["kinds"], own[name]["chance"]] for name in operators]
        image = panel.imshow(chances, cmap="RdBu", vmin=0, vmax=1, aspect="auto")
        for row, name in enumerate(operators):
            for column, chance in enumerate(chances[row]):
                is_whole = column == len(KINDS)
                mark = {"better": "+", "worse": "−"}.get(own[name]["word"], "") + "!" * own[name]["biased"] if is_whole else ""
                colour = "white" if abs(chance - 0.5) > 0.3 else "black"
                panel.text(column, row, f"{chance:.2f}{mark}", ha="center", va="center", size=8, color=colour, weight=700 if mark else 400)
        panel.axvline(len(KINDS) - 0.5, color="black", linewidth=1)
        panel.set_xticks(range(len(KINDS) + 1), [*KINDS, "all"], rotation=35, ha="right")
        panel.set_yticks(range(len(operators)), operators)
        panel.set_title(f"in the {swarm} swarm")
    figure.colorbar(image, ax=panels, shrink=0.4, label="chance of a better run than without mutation")
    figure.savefig(path, dpi=100)


def main(folder: str, figure: str) -> None:
    results = [judge(Path(folder), swarm) for swarm in SWARMS]
    operators = sorted(results[0], key=lambda name: -float(sum(own[name]["chance"] for own in results)))
    draw(results, operators, figure)
    print("| Operator |" + "".join(f" {swarm.capitalize()}: mutates | Verdict | Error ratio | Targets |" for swarm in SWARMS))
    print("|---|" + "---|---|--:|--:|" * len(SWARMS))
    for name in operators:
        rows = [own[name] for own in results]
        print(f"| `{name}` |" + "".join(
            f" {row['target']} | {row['word']}{', biased' * row['biased']} | {row['ratio']:.2g} | {row['share']:.3f} |" for row in rows))


if __name__ == "__main__":
    main(*sys.argv[1:])
