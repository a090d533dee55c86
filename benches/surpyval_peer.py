"""The peer: prints SurPyval's shape and the seconds that its fit alone takes, for two parameters and for three."""

import json
import sys
import time

import numpy
import surpyval


def main(path: str) -> None:
    rows = numpy.loadtxt(path, delimiter=",", skiprows=1, dtype=str)
    times, censored = rows[:, 0].astype(float), (rows[:, 1] == "S").astype(int)
    fits = {}
    for key, offset in ("two_parameter", False), ("three_parameter", True):
        start = time.perf_counter()
        model = surpyval.Weibull.fit(x=times, c=censored, offset=offset)
        fits[key] = {"seconds": time.perf_counter() - start, "shape": model.params[1]}
    print(json.dumps(fits))


if __name__ == "__main__":
    main(sys.argv[1])
