"""Prints the mean daily cost of ordering by a global LightGBM quantile model, for each critical ratio given.

Arguments: the bakery chain's file, the first day to score, and the ratios. Shortage and waste cost 10 together. One
model for each ratio learns from all series, with every column of the file, and is trained again every 75 days. Sales are
scaled by their recent mean and weighted by it, so that the loss is the cost itself.
"""

import sys

import lightgbm as lgb
import numpy as np
import pandas as pd

RETRAIN_DAYS = 75
TREES = 400
SETTINGS = {
    "objective": "quantile",
    "learning_rate": 0.05,
    "num_leaves": 63,
    "min_data_in_leaf": 40,
    "feature_fraction": 0.6,
    "max_bin": 127,
    "deterministic": True,
    "force_col_wise": True,
    "seed": 1,
    "num_threads": 1,
    "verbose": -1,
}


def describe(sales: pd.DataFrame) -> tuple[pd.DataFrame, pd.Series]:
    """Gives what is known on each day's morning, and the scale of that day's sales."""
    series = [sales["store"], sales["item"]]
    weekday = sales["date"].dt.day_of_week
    sold = sales["quantity"].groupby(series)
    open_days = sales["quantity"].where(sales["quantity"] > 0).groupby(series)
    scale = open_days.transform(lambda each: each.shift(1).ewm(span=42).mean()).fillna(0) + 1
    known = sales[["holiday", "school_holiday", "promotion", "rain_mm", "temp_c"]].assign(
        store=sales["store"].astype("category"),
        item=sales["item"].astype("category"),
        weekday=weekday,
        day=sales["date"].dt.day,
        day_of_year=sales["date"].dt.day_of_year,
        scale=scale,
    )
    for lag in (1, 2, 3, 4, 5, 6, 7, 14, 21, 28, 364, 365):
        known[f"lag{lag}"] = sold.shift(lag) / scale
    for span in (4, 10, 28, 120):
        known[f"mean{span}"] = open_days.transform(lambda each, n=span: each.shift(1).ewm(span=n).mean()) / scale
    ordinary = sales["quantity"].where(sales["holiday"] == 0).groupby([*series, weekday])
    for weeks in (4, 12, 26):
        median = ordinary.transform(lambda each, n=weeks: each.shift(1).rolling(n, min_periods=1).median())
        known[f"weekday{weeks}"] = median / scale
    on_holidays = (sales["quantity"] / scale).where(sales["holiday"] == 1).groupby(series)
    known["holidays"] = on_holidays.transform(lambda each: each.shift(1).expanding().mean())
    for ahead in (-2, -1, 1, 2, 3):
        known[f"holiday{ahead}"] = sales["holiday"].groupby(series).shift(-ahead)
    easter = pd.to_datetime(sales["date"].dt.year.astype(str)).map(lambda day: day + pd.offsets.Easter())
    known["from_easter"] = (sales["date"] - easter).dt.days
    return known, scale


def main(path: str, first: pd.Timestamp, ratios: list[float]) -> None:
    sales = pd.read_csv(path, parse_dates=["date"]).sort_values("date", kind="stable")
    known, scale = describe(sales)
    costs = np.zeros(len(ratios))
    for start in pd.date_range(first, sales["date"].max(), freq=f"{RETRAIN_DAYS}D"):
        past = sales["date"] < start
        scored = ~past & (sales["date"] < start + pd.Timedelta(days=RETRAIN_DAYS))
        examples = lgb.Dataset(known[past], (sales["quantity"] / scale)[past], weight=scale[past])
        for at, ratio in enumerate(ratios):
            model = lgb.train({**SETTINGS, "alpha": ratio}, examples, TREES)
            orders = np.maximum(0, np.round(model.predict(known[scored]) * scale[scored]))
            short = sales["quantity"][scored] - orders
            costs[at] += 10 * np.maximum(ratio * short, (ratio - 1) * short).sum()
    print(*(costs / (sales["date"] >= first).sum()))


if __name__ == "__main__":
    main(sys.argv[1], pd.Timestamp(sys.argv[2]), [float(ratio) for ratio in sys.argv[3:]])
