"""Times stockpyl's finite-horizon programme on normal demand with cv 0.25. Prints seconds and the cost from empty."""

import sys
import time
import warnings

from stockpyl.finite_horizon import finite_horizon_dp


def main(means: list[float]) -> None:
    warnings.simplefilter("ignore")
    times: list[float] = []
    cost = 0.0
    while len(times) < 5 and sum(times) < 1:
        start = time.perf_counter()
        cost = finite_horizon_dp(
            num_periods=len(means),
            holding_cost=1,
            stockout_cost=10,
            terminal_holding_cost=0,
            terminal_stockout_cost=0,
            purchase_cost=0,
            fixed_cost=100,
            demand_mean=means,
            demand_sd=[mean / 4 for mean in means],
        )[2]
        times.append(time.perf_counter() - start)
    print(min(times), cost)


if __name__ == "__main__":
    main([float(mean) for mean in sys.argv[1:]])
