"""Prints AutoETS's mean pinball loss from a rolling origin: as it forecasts, and rounded to whole units.

Each line of the file is one series: the days of history, then all daily quantities. The model is chosen afresh at
every eighth day, so that origins fall on all weekdays, and is scored one to seven days ahead.
"""

import sys
import warnings
from pathlib import Path

import numpy as np
from statsforecast.models import AutoETS

DAYS_AHEAD = 7
QUANTILES = {"lo-90": 0.05, "lo-80": 0.1, "lo-50": 0.25, "mean": 0.5, "hi-50": 0.75, "hi-80": 0.9, "hi-90": 0.95}


def main(path: Path) -> None:
    warnings.simplefilter("ignore")
    losses = np.zeros(2)
    scored = 0
    for line in path.read_text(encoding="utf-8").splitlines():
        history, *quantities = line.split()
        sales = np.array(quantities, dtype=float)
        for origin in range(int(history), len(sales), DAYS_AHEAD + 1):
            actual = sales[origin : origin + DAYS_AHEAD]
            forecast = AutoETS(season_length=7).fit(sales[:origin]).predict(h=len(actual), level=[50, 80, 90])
            for name, share in QUANTILES.items():
                level = np.maximum(0, np.asarray(forecast[name]))
                errors = actual - np.array([level, np.round(level)])
                losses += np.maximum(share * errors, (share - 1) * errors).sum(axis=1)
                scored += len(actual)
    print(*(losses / scored))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
