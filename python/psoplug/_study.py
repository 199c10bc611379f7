"""Runs a study, and reads its results."""
from __future__ import annotations

import html
import json
import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any, Mapping

from ._callables import Callables
from ._tool import call

if TYPE_CHECKING:
    import pandas


class Results:
    """What a study found.

    runs, summary: the tables runs.csv and summary.csv.
    verdict: the sentences that head the report.
    ranking: a row for each algorithm, with its verdict's word, chance, low, high and ratio.
    fronts: the table fronts.csv, or None if every problem has one objective.
    report: the report as HTML, which a notebook shows.
    """

    def __init__(self, folder: Path) -> None:
        import pandas  # Only here, as minimize would take twice as long to start.

        exported = json.loads(call(["export", str(folder), "--format", "json"]))
        self.runs = read_table(folder / "runs.csv")
        self.summary = read_table(folder / "summary.csv")
        self.fronts = read_table(folder / "fronts.csv") if (folder / "fronts.csv").exists() else None
        self.verdict: str = "\n".join(exported["findings"])
        verdicts = [{"algorithm": entry["algorithm"], **(entry.get("verdict") or {})} for entry in exported["ranking"]]
        self.ranking = pandas.DataFrame(verdicts)
        self.report = (folder / "report.html").read_text(encoding="utf-8")

    def __repr__(self) -> str:
        return self.verdict

    def _repr_html_(self) -> str:
        return f'<iframe sandbox="allow-scripts" srcdoc="{html.escape(self.report)}" style="width:100%;height:40em;border:0"></iframe>'


def run(study: str | os.PathLike[str] | Mapping[str, Any], out: str | os.PathLike[str] | None = None) -> Results:
    """Runs a study file, or a dict in which functions, constraints and searches may be callables.

    The results are kept in the folder `out`, if one is given. A study with callables always starts afresh, as they may have changed.
    """
    with tempfile.TemporaryDirectory(prefix="psoplug-") as scratch:
        folder = Path(os.path.abspath(scratch if out is None else out))
        if isinstance(study, Mapping):
            run_dict(study, folder, may_fail=True)
        else:
            call(["run", os.path.abspath(study), "--out", str(folder)], may_fail=True)
        return Results(folder)


def run_dict(study: Mapping[str, Any], folder: Path, *options: str, may_fail: bool = False) -> None:
    callables = Callables()
    text = json.dumps({"name": "study", **callables.replace_in(dict(study))}, indent=1, ensure_ascii=False, default=plain)
    if callables:
        options += ("--threads", "1", *(["--rerun"] if (folder / "results.db").exists() else []))
    call(["run", "-", "--out", str(folder), *options], text, callables, may_fail)


def plain(value: Any) -> Any:
    """What JSON lacks: paths, ranges and NumPy's numbers."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, range):
        return list(value)
    raise TypeError(f"A study cannot hold {value!r:.100}. Use numbers, text, lists, dicts and callables.")


def read_table(path: Path) -> pandas.DataFrame:
    import pandas

    text = {"problem": str, "algorithm": str, "position": str}
    return pandas.read_csv(path, dtype=text, float_precision="round_trip", keep_default_na=False, na_values=["", "NaN"])
