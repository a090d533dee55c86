"""The peer: for each fit, prints the least seconds that SurPyval takes in three runs, and results to compare with.

It reads a table of lives (time, status, mode, group) and one of repairs (unit, age, event). Reading is not timed.
"""

import json
import sys
import timeit

import numpy
import surpyval
from surpyval.recurrent import CrowAMSAA
from surpyval.univariate.competing_risks import ParametricCompetingRisks


def columns(path: str) -> numpy.ndarray:
    return numpy.loadtxt(path, delimiter=",", skiprows=1, dtype=str).T


def main(lives: str, repairs: str) -> None:
    times, status, modes, groups = columns(lives)
    times, censored = times.astype(float), (status == "S").astype(int)
    causes = numpy.array([str(mode) or None for mode in modes], dtype=object)
    in_groups = [groups == name for name in numpy.unique(groups)]
    units, ages, events = columns(repairs)
    units, ages, ended = units.astype(int), ages.astype(float), (events == "end").astype(int)

    def weibull_shape(rows=slice(None), offset=False) -> float:
        return surpyval.Weibull.fit(x=times[rows], c=censored[rows], offset=offset).params[1]

    fits = {
        "two_parameter": lambda: [weibull_shape()],
        "three_parameter": lambda: [weibull_shape(offset=True)],
        "lognormal": lambda: [surpyval.LogNormal.fit(x=times, c=censored).qf(0.1)],
        "loglogistic": lambda: [surpyval.LogLogistic.fit(x=times, c=censored).qf(0.1)],
        "exponential": lambda: [surpyval.Exponential.fit(x=times, c=censored).qf(0.1)],
        "modes": lambda: ParametricCompetingRisks.fit(times, causes, censored).params[1::2],
        "groups": lambda: [*map(weibull_shape, in_groups), weibull_shape()],
        "power_law": lambda: [CrowAMSAA.fit(ages, units, ended).params[1]],
    }
    results = {
        key: {"values": [float(value) for value in fit()], "seconds": min(timeit.repeat(fit, number=1, repeat=3))}
        for key, fit in fits.items()
    }
    print(json.dumps(results))


if __name__ == "__main__":
    main(*sys.argv[1:])
