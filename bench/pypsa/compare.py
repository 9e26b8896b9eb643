"""Compares the cost that Walras finds with that of PyPSA's optimize(), on random small networks.

usage, from the project's root, once ./walras has built it:

    micromamba create -y -p target/pypsa -c conda-forge pypsa=1.1.2 'xarray<2026' 'pandas<3' 'linopy<0.7' openpyxl
    target/pypsa/bin/python bench/pypsa/compare.py target/networks 300

The networks are kept in the folder, as CSV, netCDF and Excel by turns, with PyPSA's costs, and are used again.
"""

import argparse
import logging
import math
import subprocess
import sys
import warnings
from collections import Counter
from pathlib import Path

import pypsa

from networks import RandomNetwork

NOMINALS = {
    "generators": "p_nom",
    "links": "p_nom",
    "storage_units": "p_nom",
    "stores": "e_nom",
    "lines": "s_nom",
    "transformers": "s_nom",
}
TOLERANCE = 2e-6


def standing_cost(network: pypsa.Network) -> float:
    """The capital cost of the least sizes, which Walras takes as standing."""
    weights = dict(network.investment_period_weightings.objective) or {None: 1.0}
    total = 0.0
    for kind, nominal in NOMINALS.items():
        component = network.components[kind]
        for name in component.extendables:
            least, module = component.static.loc[name, [f"{nominal}_min", f"{nominal}_mod"]]
            standing = module * math.ceil(least / module) if module else least
            weight = sum(w for year, w in weights.items() if component.get_active_assets(year)[name])
            total += standing * weight * float(component.periodized_cost.sel(name=name))
    return total


def optimum(network: pypsa.Network) -> str:
    """The cost, or else why there is none."""
    # PyPSA 1.1.2 keeps an inactive line in its cycles, so what is inactive goes before it solves.
    for kind in NOMINALS:
        component = network.components[kind]
        network.remove(component.name, component.static.index[~component.static.active.astype(bool)])
    try:
        _, condition = network.optimize(
            multi_investment_periods=not network.investment_periods.empty,
            include_objective_constant=False,
            solver_options={"mip_rel_gap": 1e-9, "output_flag": False, "time_limit": 5.0},
        )
    except (ValueError, KeyError, IndexError, NotImplementedError) as failure:
        return type(failure).__name__
    return repr(float(network.objective - standing_cost(network))) if condition == "optimal" else str(condition)


def prepare(folder: Path, seed: int) -> tuple[Path, str]:
    path = folder / f"{seed}{['', '.nc', '.xlsx'][seed % 3]}"
    answer = folder / f"{seed}.cost"
    if not answer.exists():
        network = RandomNetwork(seed).network
        [network.export_to_csv_folder, network.export_to_netcdf, network.export_to_excel][seed % 3](path)
        answer.write_text(optimum(network))
    return path, answer.read_text()


def verdict(expected: str, found: str) -> str:
    if "is not supported" in found or "something from nothing" in found:
        return "refused by name"
    if expected == "infeasible":
        if "is above availability" in found or "cannot be met: what it covers" in found:
            return "infeasible in PyPSA, bad input in Walras"
        return "both infeasible" if found.startswith("INFEASIBLE") else "DIFFERENT"
    if expected[0].isalpha():
        return "no answer from PyPSA"
    same = not found[0].isalpha() and math.isclose(float(found), float(expected), rel_tol=TOLERANCE, abs_tol=1e-4)
    return "same cost" if same else "DIFFERENT"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("count", type=int)
    parser.add_argument("--classpath", default="target/app/walras.jar:target/app/lib/*")
    arguments = parser.parse_args()
    logging.disable(logging.CRITICAL)
    warnings.simplefilter("ignore")
    arguments.folder.mkdir(parents=True, exist_ok=True)
    cases = [prepare(arguments.folder, seed) for seed in range(arguments.count)]
    command = ["java", "-cp", arguments.classpath, str(Path(__file__).with_name("Costs.java"))]
    solved = subprocess.run(command + [str(path) for path, _ in cases], stdout=subprocess.PIPE, text=True, check=True)
    tally: Counter[str] = Counter()
    for (path, expected), found in zip(cases, solved.stdout.splitlines(), strict=True):
        outcome = verdict(expected, found)
        tally[outcome] += 1
        if outcome in ("DIFFERENT", "refused by name"):
            print(f"{path.name}: {outcome}: PyPSA {expected}, Walras {found}")
    print(", ".join(f"{outcome}: {count}" for outcome, count in tally.most_common()))
    return 1 if tally["DIFFERENT"] else 0


if __name__ == "__main__":
    sys.exit(main())
