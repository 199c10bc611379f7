"""Chooses the columns of a table for a classifier. Run this file to have the choice judged on rows that the search never saw."""
from typing import Any

import numpy as np
from sklearn.datasets import make_classification
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.model_selection import cross_val_score, train_test_split

COLUMNS = 60

# Eight columns tell the classes apart, and the rest are noise.
table, labels = make_classification(
    n_samples=2150, n_features=COLUMNS, n_informative=8, n_redundant=0, n_clusters_per_class=1, random_state=1)
seen, unseen, seen_labels, unseen_labels = train_test_split(table, labels, train_size=150, random_state=1)


def loss(bits: Any) -> float:
    """The cross-validated share of wrong answers on the seen rows, plus a little for each column."""
    chosen = np.flatnonzero(bits)
    if chosen.size == 0:
        return 1.0
    wrong = 1 - cross_val_score(LinearDiscriminantAnalysis(), seen[:, chosen], seen_labels, cv=3).mean()
    return float(wrong + 0.1 * chosen.size / COLUMNS)


def unseen_loss(bits: Any) -> float:
    chosen = np.flatnonzero(bits)
    classifier = LinearDiscriminantAnalysis().fit(seen[:, chosen], seen_labels)
    return float(1 - classifier.score(unseen[:, chosen], unseen_labels))


def main() -> None:
    import psoplug

    runs = psoplug.run(__file__.replace("features.py", "feature-selection.yaml")).runs
    print(f"all columns: {COLUMNS} columns, loss on unseen rows {unseen_loss(np.ones(COLUMNS)):.3f}")
    for name, own in runs.groupby("algorithm", sort=False):
        choices = [np.array(position.lstrip("'").split(), dtype=float) for position in own["position"]]
        print(
            f"{name}: {np.mean([sum(bits) for bits in choices]):.0f} columns, loss in the search {own['best'].mean():.3f}, "
            f"loss on unseen rows {np.mean([unseen_loss(bits) for bits in choices]):.3f}")


if __name__ == "__main__":
    main()
