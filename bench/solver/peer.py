"""Solves a QPS file with HiGHS or Clarabel, and prints the outcome as `walras qp` does.

Usage: peer.py highs|clarabel FILE.mps
"""

import sys
import time
from collections.abc import Callable
from typing import NamedTuple

import clarabel
import highspy
import numpy as np
from scipy import sparse


class Outcome(NamedTuple):
    solved: bool
    objective: float
    iterations: int


Solve = Callable[[], Outcome]


def prepare_highs(highs: highspy.Highs) -> Solve:
    highs.setOptionValue("qp_nullspace_limit", 1_000_000)

    def solve() -> Outcome:
        highs.run()
        info = highs.getInfo()
        return Outcome(
            highs.getModelStatus() == highspy.HighsModelStatus.kOptimal,
            info.objective_function_value,
            max(info.qp_iteration_count, info.simplex_iteration_count, info.ipm_iteration_count),
        )

    return solve


def typical(values: np.ndarray) -> float:
    sizes = np.abs(values[values != 0])
    return float(np.median(sizes)) if sizes.size else 1.0


def prepare_clarabel(highs: highspy.Highs) -> Solve:
    """Clarabel takes Ax + s = b with s in a cone, so every bound becomes a row."""
    model = highs.getModel()
    lp, hessian = model.lp_, model.hessian_
    n = lp.num_col_
    rows = sparse.csc_array((lp.a_matrix_.value_, lp.a_matrix_.index_, lp.a_matrix_.start_), shape=(lp.num_row_, n))
    limited = sparse.vstack([rows, sparse.eye_array(n)], format="csr")
    lower = np.concatenate([lp.row_lower_, lp.col_lower_])
    upper = np.concatenate([lp.row_upper_, lp.col_upper_])
    equal = lower == upper
    at_most, at_least = np.isfinite(upper) & ~equal, np.isfinite(lower) & ~equal
    a = sparse.vstack([limited[equal], limited[at_most], -limited[at_least]], format="csc")
    b = np.concatenate([upper[equal], upper[at_most], -lower[at_least]])
    cones = [clarabel.ZeroConeT(equal.sum()), clarabel.NonnegativeConeT(at_most.sum() + at_least.sum())]
    # HiGHS holds the lower triangle by columns, which read by rows is the upper one.
    triangle = (hessian.value_, hessian.index_, hessian.start_) if hessian.dim_ else (n, n)
    q = sparse.csr_array(triangle, shape=(n, n)).tocsc()
    cost = np.array(lp.col_cost_)
    # In the model's own units Clarabel calls the large power cases unbounded, so it gets quantities and prices near 1.
    quantity, price = typical(b), typical(cost)
    q, cost, b = q * (quantity / price), cost / price, b / quantity
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.direct_solve_method = "qdldl"

    def solve() -> Outcome:
        solution = clarabel.DefaultSolver(q, cost, a, b, cones, settings).solve()
        solved = solution.status == clarabel.SolverStatus.Solved
        return Outcome(solved, solution.obj_val * quantity * price + lp.offset_, solution.iterations)

    return solve


def main(solver: str, file: str) -> None:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    if highs.readModel(file) == highspy.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read {file}. Its name must end in .mps.")
    solve = {"highs": prepare_highs, "clarabel": prepare_clarabel}[solver](highs)
    print("status,read", flush=True)
    start = time.perf_counter()
    outcome = solve()
    print(f"solve_seconds,{time.perf_counter() - start}")
    print(f"status,{'solved' if outcome.solved else 'gave_up'}")
    print(f"objective,{outcome.objective}")
    print(f"iterations,{outcome.iterations}")


if __name__ == "__main__":
    main(*sys.argv[1:])
