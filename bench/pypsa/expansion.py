"""Solves the expansion case, or a slice of it, with PyPSA and HiGHS, and prints its cost.

usage: expansion.py SCENARIO OPTIONS_OF_HIGHS_AS_JSON
"""

import json
import logging
import sys
import warnings
from pathlib import Path

import pandas as pd
import pypsa

HOURS_A_YEAR = 8760


def network_of(folder: Path) -> pypsa.Network:
    """With the components that a user of PyPSA would choose."""

    def table(name: str) -> pd.DataFrame:
        return pd.read_csv(folder / f"{name}.csv", index_col=0)

    def bus(node: str, commodity: str = "electricity") -> str:
        return node if commodity == "electricity" else f"{node} {commodity}"

    def extendable(nominal: str, yearly_cost: float) -> dict[str, float]:
        return {f"{nominal}_extendable": True, "capital_cost": yearly_cost * len(series) / HOURS_A_YEAR}

    series = table("series").reset_index(drop=True)
    flows = table("process_flows")
    network = pypsa.Network()
    network.set_snapshots(series.index)
    network.add("Bus", sorted({*table("nodes").index, *map(bus, flows.node, flows.commodity)}))
    for place, demand in table("demand").iterrows():
        network.add("Load", place, bus=place, p_set=series[demand.quantity])
    for name, plant in table("plants").iterrows():
        network.add("Carrier", name, co2_emissions=plant.emissions)
        available = series[plant.availability] if plant.availability in series else float(plant.availability)
        operation = {"bus": plant.node, "carrier": name, "p_max_pu": available, "marginal_cost": plant.cost}
        network.add("Generator", name, **operation, **extendable("p_nom", plant.build_cost))
    for name, line in table("lines").iterrows():
        ends = {"bus0": line["from"], "bus1": line["to"], "p_min_pu": -1, "p_nom_min": line.capacity}
        network.add("Link", name, **ends, **extendable("p_nom", line.build_cost))
    for name, process in table("processes").fillna(0).iterrows():
        (_, used), (_, made) = flows.loc[name].sort_values("amount").iterrows()
        ends = {"bus0": bus(used.node, used.commodity), "bus1": bus(made.node, made.commodity)}
        operation = {"efficiency": made.amount, "marginal_cost": process.cost}
        network.add("Link", name, **ends, **operation, **extendable("p_nom", process.build_cost))
    for name, unit in table("storage_units").iterrows():
        place = bus(unit.node, unit.commodity)
        if pd.isna(unit.charge_rate):
            network.add("Store", name, bus=place, e_cyclic=True, **extendable("e_nom", unit.build_cost))
        else:
            hours = 1 / unit.charge_rate
            losses = {"efficiency_store": unit.charge_efficiency, "efficiency_dispatch": unit.discharge_efficiency}
            size = {"max_hours": hours, **extendable("p_nom", unit.build_cost * hours)}
            network.add("StorageUnit", name, bus=place, cyclic_state_of_charge=True, **losses, **size)
    network.add("GlobalConstraint", "cap", sense="<=", constant=float(table("settings").value["CarbonCap"]))
    return network


def main() -> None:
    logging.disable(logging.CRITICAL)
    warnings.simplefilter("ignore")
    network = network_of(Path(sys.argv[1]))
    options = json.loads(sys.argv[2]) | {"output_flag": False}
    _, condition = network.optimize(include_objective_constant=False, io_api="direct", solver_options=options)
    if condition != "optimal":
        sys.exit(f"PyPSA ended with {condition}.")
    print(f"cost,{network.objective - (network.links.p_nom_min * network.links.capital_cost).sum()}")


if __name__ == "__main__":
    main()
