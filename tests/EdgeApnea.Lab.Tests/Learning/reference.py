"""Writes reference.json: made-up data, and what scikit-learn, LIBSVM, SciPy and NumPy make of it."""
import json
from pathlib import Path

import numpy as np
from scipy import interpolate, optimize, signal, special, stats
from scipy.spatial.distance import cdist, pdist, squareform
from sklearn import decomposition, discriminant_analysis, ensemble, metrics, model_selection, naive_bayes, neighbors
from sklearn import feature_selection, preprocessing, svm, tree

random = np.random.default_rng(1)
y = random.choice(3, 90, p=[0.5, 0.3, 0.2])
x = np.round((random.normal(size=(90, 4)) + np.outer(y, [1, -0.6, 0, 0.3])) * [1, 2, 0.5, 3] + [0, 5, -1, 2], 4)
train, labels, test = x[:60], y[:60], x[60:]
series = np.round(np.sin(np.arange(300) / 3) + 0.4 * random.normal(size=300), 4)


def deciles(column):
    return np.searchsorted(np.sort(column)[6::6], column, side="right")


def dependence(column):
    bins = deciles(column)
    gain = metrics.mutual_info_score(bins, labels)
    chi = stats.chi2_contingency(metrics.cluster.contingency_matrix(bins, labels))[0]
    return chi, gain / np.log(2), gain / stats.entropy(np.bincount(bins))


def relief(neighbours, metric, power):
    unit = preprocessing.minmax_scale(train)
    distances = cdist(unit, unit, metric) + np.diag(np.full(60, np.inf))
    priors = np.bincount(labels) / 60
    weights = np.zeros(4)
    for i, own in enumerate(labels):
        for other in range(3):
            nearest = [j for j in np.argsort(distances[i]) if labels[j] == other and j != i][:neighbours]
            share = -1 if other == own else priors[other] / (1 - priors[own])
            weights += share * (np.abs(unit[nearest] - unit[i]) ** power).mean(axis=0) / 60
    return weights


def least_redundant():
    relevance, taken = np.array([dependence(column)[1] for column in train.T]), []
    shared = np.array([[metrics.mutual_info_score(deciles(a), deciles(b)) for a in train.T] for b in train.T])
    while len(taken) < 4:
        quotient = relevance / (shared[taken].mean(axis=0) if taken else 1)
        taken.append(next(f for f in np.argsort(-quotient) if f not in taken))
    return np.minimum.accumulate(relevance[taken])[np.argsort(taken)]


def neighbourhood_loss(weights):
    distances = squareform(pdist(preprocessing.scale(train) * weights ** 2, "cityblock")) + np.diag([np.inf] * 60)
    return weights @ weights - special.softmax(-distances, axis=1)[labels[:, None] == labels].sum()


def sequential(direction):
    """scikit-learn's selection of each size in turn, up to the last that is no worse, or going forward is better."""
    nearest, folds = neighbors.KNeighborsClassifier(1), model_selection.LeaveOneOut()
    sets = [
        feature_selection.SequentialFeatureSelector(nearest, n_features_to_select=size, direction=direction, cv=folds)
        .fit(train, labels).get_support(indices=True) for size in (1, 2, 3)
    ] + [np.arange(4)]
    gains = np.diff([model_selection.cross_val_score(nearest, train[:, kept], labels, cv=folds).sum() for kept in sets])
    if direction == "forward":
        return sets[np.argmax(np.r_[gains, 0] <= 0)]
    return sets[np.flatnonzero(np.r_[1, gains] > 0)[-1]]


def newton_boost(is_logit):
    """Friedman, Hastie and Tibshirani's algorithms 3 and 4, at half steps."""
    positive, scores = labels > 0, np.zeros(90)
    for _ in range(8):
        p, sign = special.expit(2 * scores[:60]), 2 * positive - 1
        response = np.clip((positive - p) / p / (1 - p), -4, 4) / 2 if is_logit else sign
        weights = p * (1 - p) if is_logit else np.exp(-sign * scores[:60])
        scores += 0.5 * tree.DecisionTreeRegressor(max_depth=1).fit(train, response, weights).predict(x)
    return special.expit(2 * scores[60:])


def variational_modes(count):
    """Algorithm 2 of Dragomiretskiy and Zosso, without the multiplier."""
    spectrum, hz = np.fft.rfft(np.pad(series, 150, "symmetric"))[:300], np.arange(300) / 600
    modes, centres = np.zeros((count, 300), complex), np.arange(count) / count / 2
    for k in list(range(count)) * 500:
        modes[k] = (spectrum - modes.sum(axis=0) + modes[k]) / (1 + 2000 * (hz - centres[k]) ** 2)
        centres[k] = np.average(hz, weights=np.abs(modes[k]) ** 2)
    return np.fft.irfft(modes[np.argsort(centres)], 600)[:, 150:450:30].ravel()


def rhythm():
    hz = np.abs(np.fft.fftfreq(300, 1 / 4))
    analytic = signal.hilbert(np.fft.ifft(np.fft.fft(series) * ((hz >= 0.1) & (hz < 0.4))).real)
    return np.abs(analytic).mean(), np.median(np.diff(np.unwrap(np.angle(analytic)))) * 4 / 2 / np.pi


def nonlinear(dimension, strides):
    runs = np.lib.stride_tricks.sliding_window_view
    matches = [(pdist(runs(series, 3)[:, :m], "chebyshev") <= 0.2 * series.std()).sum() for m in (2, 3)]
    lengths = [np.mean([np.abs(np.diff(series[m::k])).mean() * 299 / k / k for m in range(k)]) for k in strides]
    embedded, radii = runs(series, dimension), np.sqrt(dimension) * series.std() / np.sqrt(2) ** np.arange(5)
    near = [(pdist(embedded) <= radius).mean() for radius in radii]
    plot = cdist(embedded, embedded) <= radii[0]
    edges = [np.flatnonzero(np.diff(np.r_[0, plot.diagonal(lag), 0])) for lag in range(1, len(plot))]
    lines = np.concatenate([edge[1::2] - edge[::2] for edge in edges])
    long = lines[lines >= 2]
    return [
        np.log(matches[0] / matches[1]), stats.entropy(np.histogram(series, 16)[0]),
        np.polyfit(-np.log(strides), np.log(lengths), 1)[0], np.polyfit(np.log(radii), np.log(near), 1)[0],
        near[0], long.sum() / lines.sum(), long.mean(), stats.entropy(np.bincount(long)),
    ]


def epoch(rate):
    hz, bins = np.fft.rfftfreq(300, 1 / rate), np.fft.rfft(series)
    band = (hz >= 0.3) & (hz <= 35)
    wave, hz, size = np.fft.irfft(bins * band), hz[band], np.abs(bins[band])
    median, edge = hz[np.searchsorted(np.cumsum(size ** 2) / np.sum(size ** 2), [0.5, 0.95])]
    slope, bend, windows = np.diff(wave), np.diff(wave, 2), wave.reshape(-1, 100)
    return [
        *[size[np.arange(len(size)) * 8 // len(size) == group].mean() for group in range(8)],
        median, edge, edge - median, 20 * np.log10(np.sum(size[(hz >= 8) & (hz <= 16)] ** 2)),
        wave.std(), *[np.abs(d).mean() / by for d in (slope, bend) for by in (1, wave.std())],
        wave.var(), slope.std() / wave.std(), bend.std() * wave.std() / slope.var(),
        np.hypot(windows.argmax(axis=1) - windows.argmin(axis=1), np.ptp(windows, axis=1)).sum(),
        np.sum(wave ** 2) * 100 * 17.65,
    ]


classifiers = {
    "linear SVM": svm.SVC(kernel="linear"),
    "RBF SVM": svm.SVC(C=10, gamma=0.5 / 4),
    "3-NN": neighbors.KNeighborsClassifier(3),
    "naive Bayes": naive_bayes.GaussianNB(),
    "LDA": discriminant_analysis.LinearDiscriminantAnalysis(),
}
z = preprocessing.StandardScaler().fit(train).transform(test[:1])[0]
values = {
    "features": x.ravel(),
    "classes": y,
    "series": series,
    **{name: model.fit(train, labels).predict(test) for name, model in classifiers.items()},
    **{
        f"{name} margins": classifiers[name].fit(train, labels == 0).decision_function(test)
        for name in ("linear SVM", "RBF SVM")
    },
    "z-score": z,
    "softmax": stats.logistic.cdf(z),
    "min-max": preprocessing.MinMaxScaler().fit(train).transform(test[:1])[0],
    "PCA": np.abs(decomposition.PCA(2).fit(train).transform(test[:1])[0]),
    **dict(zip(["chi-squared", "information gain", "gain ratio"], np.transpose([dependence(c) for c in train.T]))),
    "ReliefF": relief(10, "cityblock", 1),
    "Chebyshev ReliefF": relief(1, "chebyshev", 2),
    "MRMR": least_redundant(),
    "NCA": np.abs(optimize.minimize(neighbourhood_loss, np.ones(4)).x),
    "forward": sequential("forward"),
    "backward": sequential("backward"),
    "Box-Cox": [stats.boxcox(column)[1] for column in special.expit(preprocessing.scale(train)).T],
    "PCHIP": interpolate.pchip_interpolate([1, 2, 4, 7, 8], series[[1, 2, 4, 7, 8]], [3, 6]),
    "ROC area": [metrics.roc_auc_score(labels > 0, np.round(train[:, 0]))],
    "tree": tree.DecisionTreeClassifier(max_leaf_nodes=4).fit(train, labels).predict_proba(test)[:, 1],
    "AdaBoost": ensemble.AdaBoostClassifier(n_estimators=8, learning_rate=0.5, algorithm="SAMME")
    .fit(train, labels).predict(test),
    "LogitBoost": newton_boost(is_logit=True),
    "GentleBoost": newton_boost(is_logit=False),
    "modes": variational_modes(3),
    "rhythm": rhythm(),
    "nonlinear": nonlinear(4, np.arange(1, 7)),
    "epoch": epoch(rate=80),
}
rows = [f" {json.dumps(name)}: {json.dumps(np.round(row, 9).tolist())}" for name, row in values.items()]
Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(rows) + "\n}\n")
