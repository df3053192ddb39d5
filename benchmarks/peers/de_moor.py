"""Times mdpax's value iteration on one De Moor case, after compiling it. Prints seconds and the cost from empty."""

import os
import sys
import time

os.environ["JAX_PLATFORMS"] = "cpu"

DISCOUNT = 0.99


def main(life: int, lead: int, issuing: str) -> None:
    import jax

    jax.config.update("jax_enable_x64", True)
    from mdpax.problems.perishable_inventory.de_moor_single_product import (
        DeMoorSingleProductPerishable,
    )
    from mdpax.solvers.value_iteration import ValueIteration

    problem = DeMoorSingleProductPerishable(max_useful_life=life, lead_time=lead, issue_policy=issuing)
    solver = ValueIteration(problem=problem, gamma=DISCOUNT, epsilon=1e-4, verbose=0)
    initial = solver.values
    solver.solve(max_iterations=2)
    times: list[float] = []
    while len(times) < 5 and sum(times) < 1:
        solver.values, solver.iteration = initial, 0
        start = time.perf_counter()
        solver.solve(max_iterations=5000).policy.block_until_ready()
        times.append(time.perf_counter() - start)
    # The span test stops once values are right up to a constant, which one more step reveals.
    before = float(solver.values[0])
    after = float(solver.solve(max_iterations=1).values[0])
    print(min(times), -(before + (after - before) / (1 - DISCOUNT)))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
