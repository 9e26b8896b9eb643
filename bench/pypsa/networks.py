"""Small random PyPSA networks that use what is linear in it.

They leave out what PyPSA 1.1.2 gets wrong: ramps where any unit of the kind is extendable, the sign of loads, static
set points, unlimited sizes, a limit on a technology without an investment period, and limits on growth or use that
cover an asset for only a part of the horizon.
"""

import random
from typing import Any

import pandas as pd
import pypsa

YEARS = [2030, 2035, 2045]
FUELS = ["wind", "gas", "coal"]
Attributes = dict[str, Any]


class RandomNetwork:
    """The same network for the same seed."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.network = pypsa.Network()
        self.years = YEARS[: self.random.randint(2, 3)] if self.chance(0.4) else []
        # HiGHS takes whole units or squares, but not both.
        self.whole_units = self.chance(0.25)
        self.squares = not self.whole_units and self.chance(0.15)
        self.add_time()
        self.electric = [f"bus {i}" for i in range(self.random.randint(1, 4))]
        self.buses = self.electric + self.random.sample(["heat", "gas", "H2"], self.random.randint(0, 3))
        self.add_buses()
        for i in range(self.random.randint(2, 4)):
            self.add_generator(f"generator {i}")
        for i in range(self.random.randint(0, 4) if len(self.electric) > 1 else 0):
            self.add_branch(f"branch {i}")
        for i in range(self.random.randint(0, 3) if len(self.buses) > 1 else 0):
            self.add_link(f"link {i}")
        for i in range(self.random.randint(0, 2)):
            (self.add_store if self.chance(0.5) else self.add_storage_unit)(f"storage {i}")
        if self.chance(0.3):
            self.network.add("GlobalConstraint", "cap", sense="<=", constant=self.number(20, 300))
        for i in range(self.random.randint(0, 3)):
            self.random.choice([self.limit_use, self.limit_use, self.limit_transmission, self.limit_sizes])(f"limit {i}")
        for kind in ("generators", "links"):
            self.drop_faulty_ramps(self.network.components[kind])

    @staticmethod
    def drop_faulty_ramps(units: pypsa.Components) -> None:
        if not units.extendables.empty:
            for ramp in ("ramp_limit_up", "ramp_limit_down"):
                units.static[ramp] = float("nan")
                units.dynamic[ramp] = units.dynamic[ramp].iloc[:, :0]

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def number(self, low: float, high: float) -> float:
        return round(self.random.uniform(low, high), 3)

    def series(self, low: float, high: float) -> pd.Series:
        return pd.Series([self.number(low, high) for _ in self.network.snapshots], self.network.snapshots)

    def varying(self, low: float, high: float) -> float | pd.Series:
        return self.series(low, high) if self.chance(0.4) else self.number(low, high)

    def points(self, low: float, high: float) -> pd.Series:
        """Set points for a few snapshots."""
        return self.series(low, high).where(self.series(0, 1) < 0.4)

    def some(self, probability: float, **attributes: object) -> Attributes:
        return {name: value for name, value in attributes.items() if self.chance(probability)}

    def add_time(self) -> None:
        count = self.random.randint(2, 5)
        dated = pd.date_range("2030-01-01", periods=count, freq="h")
        self.network.set_snapshots(dated if self.chance(0.5) else list(range(count)))
        if self.years:
            self.network.investment_periods = self.years
            weightings = self.network.investment_period_weightings
            weightings["objective"] = [self.number(0.5, 10) for _ in self.years]
            weightings["years"] = [self.number(0.5, 10) for _ in self.years] if self.chance(0.5) else 1.0
        if self.chance(0.6):
            alike = self.series(0.5, 4)
            for column in ("objective", "stores", "generators"):
                self.network.snapshot_weightings[column] = self.series(0.5, 6) if self.chance(0.4) else alike

    def add_buses(self) -> None:
        carriers = ["AC", "heat", "H2", *FUELS]
        self.network.add("Carrier", carriers, co2_emissions=[0, 0, 0, 0, 0.2, 0.35], water=[0, 0, 0.1, 0, 1, 2])
        for bus in self.buses:
            self.network.add("Bus", bus, carrier="AC" if bus in self.electric else bus, v_nom=20)
            self.network.add("Load", bus, bus=bus, p_set=self.varying(5, 80))
            self.network.add("Generator", f"shed {bus}", bus=bus, p_nom=2000, marginal_cost=self.number(200, 400))
            if self.chance(0.7):
                cost = -self.number(5, 50)
                self.network.add(
                    "Generator", f"dump {bus}", bus=bus, p_nom=500, p_min_pu=-1, p_max_pu=0, marginal_cost=cost
                )

    def size(self, nominal: str) -> Attributes:
        size: Attributes = {nominal: self.number(10, 100)} | self.some(0.05, active=False)
        if self.years and self.chance(0.6):
            size |= {"build_year": self.random.choice([2020, *self.years]), "lifetime": self.number(3, 30)}
        if self.chance(0.5):
            size |= {f"{nominal}_extendable": True, "capital_cost": self.number(5, 200)}
            size |= self.some(0.3, **{f"{nominal}_min": self.number(0, 20), "fom_cost": self.number(0, 10)})
            size |= {f"{nominal}_max": self.number(50, 150)} if self.chance(0.6) else {}
            size |= self.some(0.1, capital_cost=-self.number(1, 30)) if f"{nominal}_max" in size else {}
            size |= {f"{nominal}_mod": self.number(5, 25)} if self.whole_units else {}
            if not self.years and self.chance(0.2):
                size |= {"overnight_cost": self.number(1e5, 1e6), "discount_rate": self.random.choice([0, 0.07])}
                size |= {"lifetime": 25}
        return size

    def operation(self) -> Attributes:
        """Of a generator or a link."""
        unit = self.size("p_nom") | self.some(0.4, p_max_pu=self.varying(0.4, 1.1))
        unit |= self.some(0.25, p_min_pu=self.varying(-0.5, 0.2))
        unit |= self.some(0.5 * self.squares, marginal_cost_quadratic=self.varying(0.01, 0.3))
        if self.chance(0.08):
            unit |= {"p_min_pu": -0.8, "p_max_pu": self.series(-0.3, 0.6)}
        if "p_nom_extendable" in unit:
            unit |= self.some(0.15, p_set=self.points(2, 12))
        else:
            unit |= self.some(0.25, ramp_limit_up=self.varying(0.2, 0.6), ramp_limit_down=self.varying(0.2, 0.6))
            unit |= self.some(0.15, up_time_before=0, p_init=0.3 * unit["p_nom"])
            unit |= self.some(0.1, p_set=self.points(0.2, 0.4) * unit["p_nom"])
        return unit

    def add_generator(self, name: str) -> None:
        unit = self.operation() | self.some(0.5, efficiency=self.varying(0.3, 1)) | self.some(0.1, sign=0.5)
        unit |= {"carrier": self.random.choice(FUELS), "marginal_cost": self.varying(0, 60)}
        unit |= self.some(0.12, e_sum_min=self.number(0, 30), e_sum_max=self.number(30, 120))
        self.network.add("Generator", name, bus=self.random.choice(self.buses), **unit)

    def add_branch(self, name: str) -> None:
        bus0, bus1 = self.random.sample(self.electric, 2)
        branch = self.size("s_nom")
        branch |= self.some(0.5, s_max_pu=self.varying(0.3, 1))
        kind = "Line" if self.chance(0.75) else "Transformer"
        branch |= {"length": self.number(1, 5)} if kind == "Line" else {}
        self.network.add(kind, name, bus0=bus0, bus1=bus1, x=self.number(0.05, 0.5), **branch)

    def add_link(self, name: str) -> None:
        ports = self.random.sample(self.buses, min(len(self.buses), self.random.choice([2, 2, 3, 4])))
        link = {f"bus{i}": bus for i, bus in enumerate(ports)} | self.operation()
        link |= self.some(0.5, marginal_cost=self.varying(0, 10), efficiency=self.varying(0.4, 1.2))
        link |= self.some(0.7, length=self.number(1, 5), carrier="H2")
        link |= {f"efficiency{i}": self.varying(-0.3, 0.5) for i in range(2, len(ports))}
        if self.chance(0.2):
            link |= {"p_min_pu": -0.9, "p_max_pu": 0.9}
        # A loop of links with a gain would otherwise have no optimum.
        self.network.add("Link", name, **({"p_nom_max": 300} | link))

    def add_storage_unit(self, name: str) -> None:
        unit = self.size("p_nom") | self.some(
            0.4,
            max_hours=self.number(0.5, 8),
            efficiency_store=self.varying(0.7, 1),
            efficiency_dispatch=self.varying(0.7, 1),
            standing_loss=self.varying(0, 0.1),
            inflow=self.varying(0, 10),
            marginal_cost=self.varying(0, 5),
            p_min_pu=self.varying(-1, 0),
            p_max_pu=self.varying(0.3, 1),
            cyclic_state_of_charge=True,
            state_of_charge_initial=self.number(0, 4),
        )
        unit |= self.some(
            0.15,
            marginal_cost_storage=self.varying(0, 1),
            spill_cost=self.varying(0, 30),
            sign=0.5,
            state_of_charge_set=self.points(0, 5),
            p_set=self.points(-2, 1),
            p_store_set=self.points(0, 2),
            p_dispatch_set=self.points(0, 1),
        )
        unit |= self.some(0.5 * self.squares, marginal_cost_quadratic=self.varying(0.01, 0.3))
        unit |= self.some(0.3, cyclic_state_of_charge_per_period=True, state_of_charge_initial_per_period=True)
        unit |= self.some(0.4, carrier=self.random.choice(FUELS))
        self.network.add("StorageUnit", name, bus=self.random.choice(self.buses), **unit)

    def add_store(self, name: str) -> None:
        store = self.size("e_nom")
        store |= self.some(
            0.4,
            e_max_pu=self.varying(0.6, 1),
            e_min_pu=self.varying(-0.1, 0.3),
            standing_loss=self.varying(0, 0.1),
            e_cyclic=True,
            e_initial=self.number(0, 6),
        )
        store |= self.some(
            0.15,
            marginal_cost=self.varying(0, 5),
            marginal_cost_storage=self.varying(0, 1),
            e_set=self.points(3, 6),
            p_set=self.points(-2, 1),
        )
        store |= self.some(0.3, e_cyclic_per_period=True, e_initial_per_period=True)
        store |= self.some(0.4, carrier=self.random.choice(FUELS))
        self.network.add("Store", name, bus=self.random.choice(self.buses), **store)

    def add_constraint(self, name: str, kind: str, attribute: str, most: float, **more: object) -> None:
        sense = self.random.choice(["<=", "<=", "<=", "<=", ">=", "=="])
        constraint = {"type": kind, "carrier_attribute": attribute, "sense": sense}
        constraint |= self.some(0.5, investment_period=self.random.choice(self.years)) if self.years else {}
        constraint |= {"constant": self.number(0.1, 1 if sense == "<=" else 0.3) * most}
        self.network.add("GlobalConstraint", name, **(constraint | more))

    def limit_use(self, name: str) -> None:
        if self.chance(0.5):
            self.add_constraint(name, "primary_energy", self.random.choice(["co2_emissions", "water"]), 150)
        else:
            self.add_constraint(name, "operational_limit", self.random.choice(FUELS), 150)

    def limit_transmission(self, name: str) -> None:
        if self.chance(0.5):
            self.add_constraint(name, "transmission_volume_expansion_limit", "AC, H2", 100)
        else:
            self.add_constraint(name, "transmission_expansion_cost_limit", "[AC, H2]", 5000)

    def limit_sizes(self, name: str) -> None:
        generators = self.network.generators.query("p_nom_extendable and active")
        if generators.empty:
            return
        carrier, bus = generators.loc[self.random.choice(list(generators.index)), ["carrier", "bus"]]
        if self.years and self.chance(0.5):
            where = {"investment_period": self.random.choice(self.years)} | self.some(0.3, bus=bus)
            self.add_constraint(name, "tech_capacity_expansion_limit", carrier, 60, **where)
        elif self.years and self.chance(0.7):
            growth = [self.number(15, 40), self.random.choice([0, 0.5])]
            self.network.carriers.loc[carrier, ["max_growth", "max_relative_growth"]] = growth
        else:
            self.network.buses.loc[bus, f"nom_{self.random.choice(['min', 'max'])}_{carrier}"] = self.number(15, 40)
