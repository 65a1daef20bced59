"""Cross-validates XGBoost on one core, and fits it to all rows, as ilp_cross_validate does.

usage: cross_validate.py FILE

FILE is CSV with a heading: a key, the fold, a target of 0 or 1, and then the features, with "nan" for
NULL. One line of CSV comes out: the number of features, the pooled held-out accuracy and AUC, and the
CPU seconds from opening the file onwards.
"""

import sys
import time

import numpy as np
import xgboost

# The defaults, but for the faster of its two ways to find splits.
SETTINGS = {"objective": "binary:logistic", "tree_method": "hist", "nthread": 1}
ROUNDS = 100


def fit(features, target):
    return xgboost.train(SETTINGS, xgboost.DMatrix(features, target, nthread=1), ROUNDS)


def area_under_curve(scores, target):
    positives, negatives = scores[target == 1], np.sort(scores[target == 0])
    below = np.searchsorted(negatives, positives, "left") + np.searchsorted(negatives, positives, "right")
    return below.sum() / (2 * len(positives) * len(negatives))


def main(path):
    start = time.process_time()
    rows = np.loadtxt(path, delimiter=",", skiprows=1, dtype=np.float32)
    folds, target, features = rows[:, 1], rows[:, 2], rows[:, 3:]
    scores = np.empty(len(rows))
    for fold in np.unique(folds):
        held_out = folds == fold
        model = fit(features[~held_out], target[~held_out])
        scores[held_out] = model.predict(xgboost.DMatrix(features[held_out], nthread=1))
    fit(features, target)
    seconds = time.process_time() - start
    accuracy = np.mean((scores > 0.5) == target)
    print(features.shape[1], accuracy, area_under_curve(scores, target), seconds, sep=",")


if __name__ == "__main__":
    main(sys.argv[1])
