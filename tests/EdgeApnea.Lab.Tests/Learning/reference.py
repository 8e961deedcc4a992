"""Writes reference.json: made-up data, and what scikit-learn, LIBSVM, SciPy and NumPy make of it."""
import json
from pathlib import Path

import numpy as np
from scipy import stats
from scipy.spatial.distance import cdist, pdist
from sklearn import decomposition, discriminant_analysis, metrics, naive_bayes, neighbors, preprocessing, svm

random = np.random.default_rng(1)
y = random.choice(3, 90, p=[0.5, 0.3, 0.2])
x = np.round((random.normal(size=(90, 4)) + np.outer(y, [1, -0.6, 0, 0.3])) * [1, 2, 0.5, 3] + [0, 5, -1, 2], 4)
train, labels, test = x[:60], y[:60], x[60:]
series = np.round(np.sin(np.arange(300) / 3) + 0.4 * random.normal(size=300), 4)


def dependence(column):
    bins = np.searchsorted(np.sort(column)[6::6], column, side="right")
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
    "nonlinear": nonlinear(4, np.arange(1, 7)),
    "epoch": epoch(rate=80),
}
rows = [f" {json.dumps(name)}: {json.dumps(np.round(row, 9).tolist())}" for name, row in values.items()]
Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(rows) + "\n}\n")
