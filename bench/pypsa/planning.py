"""Times planning models, each command from its start to its exit, and prints tables.

usage, from the project's root, with the environment that compare.py describes and GNU time:

    target/pypsa/bin/python bench/pypsa/planning.py CASES [--hours 8760] [--patience SECONDS] [--only PART ...]

CASES is the folder of the reference cases. The parts are:

    peer     expansion-8760 against PyPSA with HiGHS, at the setting that is fastest on 336 hours
    growth   the same case over a tenth of the hours, and over all of them
    units    energy-system with 32 orders in whole units
    rules    the Swedish year with ten rules over all periods, and without
"""

import argparse
import csv
import functools
import json
import math
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

HOURS_A_YEAR = 8760
TRIAL_HOURS = 336
AGREEMENT = 1e-6
TARGET_RATIO = 10
TIMED_OUT = 124
SETTINGS = {
    "interior point": {"solver": "ipm", "run_crossover": "off"},
    "HiPO": {"solver": "hipo", "run_crossover": "off"},
    "dual simplex": {"solver": "simplex"},
}
# Eleven assets order in three years, but for one line that takes too long to build in the last: 32 orders.
WHOLE_UNITS = {
    "plants": "plant,build_size\nwind,200\nsolar,150\npeaker,100\n",
    "processes": "process,build_size,build_cost\nheat pump,50,\nelectrolyser,50,\nchp,200,60000\nsteelworks,10,400000\n",
    "lines": "line,build_size\nSouth-City,200\nNorth-City,250\n",
    "storage_units": "storage_unit,build_size\nbattery,400\ncavern,500\n",
}
# Each is held to this share of its value in the plain solve.
RULES = {
    "generation.emissions": 0.8,
    "generation.output[technology=nuclear]": 0.9,
    "generation.output[firm=Fortum]": 0.9,
    "generation.output[technology=chp_biomass]": 0.8,
    "consumption.quantity[place=SE2]": 0.95,
    "generation.output[node=SE1]": 0.8,
    "generation.output[firm=Vattenfall]": 0.85,
    "consumption.quantity[place=SE4]": 0.85,
    "flows.flow[link=SE2-SE3]": 0.7,
    "stocks.level[node=SE2]": 0.7,
}


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float
    status: int
    measures: dict[str, str]

    def number(self, measure: str) -> float:
        return float(self.measures.get(measure, "nan"))


def row(*cells: object) -> None:
    print("|", " | ".join(f"{cell:,.1f}" if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def pairs(text: str) -> dict[str, str]:
    return dict(line.split(",", 1) for line in text.splitlines() if "," in line)


class Benchmark:
    def __init__(self, cases: Path, scratch: Path, hours: int, patience: float | None) -> None:
        self.cases = cases
        self.scratch = scratch
        self.hours = hours
        self.patience = patience
        self.launcher = shlex.split(os.environ.get("WALRAS", "./walras"))
        self.of_slice = functools.cache(lambda hours: self.walras(self.slice(hours), runs=1 if hours > 2000 else 3))

    def timed(self, command: list[str], limit: float = 0) -> Timing:
        usage = self.scratch / "usage"
        timer = ["time", "-q", "-o", str(usage), "-f", "%e %M", "timeout", str(limit)]
        process = subprocess.run(timer + command, capture_output=True, text=True, check=False)
        seconds, kilobytes = map(float, usage.read_text().split())
        return Timing(seconds, kilobytes / 1024, process.returncode, pairs(process.stdout) | {"said": process.stderr})

    def walras(self, *layers: Path, runs: int = 1, limit: float = 0, tables: str = "summary,prices") -> Timing:
        """The median run. One that is stopped in a search still writes its results."""
        out = self.scratch / "results"
        shutil.rmtree(out, ignore_errors=True)
        command = [*self.launcher, "solve", *map(str, layers), "--out", str(out), "--tables", tables]
        median = sorted((self.timed(command, limit) for _ in range(runs)), key=lambda run: run.seconds)[runs // 2]
        if median.status not in (0, TIMED_OUT):
            sys.exit(median.measures["said"])
        return Timing(median.seconds, median.megabytes, median.status, pairs((out / "summary.csv").read_text()))

    def pypsa(self, hours: int, setting: str, limit: float) -> Timing:
        script = Path(__file__).with_name("expansion.py")
        return self.timed([sys.executable, str(script), str(self.slice(hours)), json.dumps(SETTINGS[setting])], limit)

    def folder(self, name: str, tables: dict[str, str]) -> Path:
        folder = self.scratch / name
        folder.mkdir(exist_ok=True)
        for table, text in tables.items():
            (folder / f"{table}.csv").write_text(text)
        return folder

    def slice(self, hours: int) -> Path:
        """The first hours of the expansion case, with CarbonCap in proportion."""
        tables = {file.stem: file.read_text() for file in (self.cases / "expansion-8760/scenario").glob("*.csv")}
        for name in ("periods", "series"):
            tables[name] = "".join(tables[name].splitlines(keepends=True)[: hours + 1])
        cap = pairs(tables["settings"])["CarbonCap"]
        tables["settings"] = tables["settings"].replace(cap, repr(float(cap) * hours / HOURS_A_YEAR))
        return self.folder(f"expansion-{hours}", tables)

    def compare(self, hours: int, setting: str, limit: float) -> float:
        """Prints a row, and returns the peer's seconds if it found our cost."""
        ours, peer = self.of_slice(hours), self.pypsa(hours, setting, limit)
        start = (hours, f"{ours.number('cost'):,.0f}", ours.seconds, round(ours.megabytes), setting)
        difference = abs(peer.number("cost") / ours.number("cost") - 1)
        ratio = peer.seconds / ours.seconds
        if peer.status == TIMED_OUT:
            row(*start, f"over {peer.seconds:.1f}", round(peer.megabytes), f"over {ratio:.1f}", "stopped: a lower bound")
        elif peer.status != 0:
            row(*start, "", "", "", "failed")
        else:
            verdict = "agrees to" if difference <= AGREEMENT else "DIFFERS by"
            row(*start, peer.seconds, round(peer.megabytes), ratio, f"{verdict} {difference:.0e}")
        return peer.seconds if difference <= AGREEMENT else math.inf

    def peer(self) -> None:
        heading("hours", "cost", "Walras, s", "MB", "HiGHS's setting", "PyPSA, s", "MB", "÷ Walras", "its cost")
        trials: dict[str, float] = {}
        for setting in SETTINGS:
            trials[setting] = self.compare(TRIAL_HOURS, setting, min([120, *trials.values()]))
        if self.hours != TRIAL_HOURS:
            limit = self.patience or max(60, TARGET_RATIO * self.of_slice(self.hours).seconds)
            self.compare(self.hours, min(trials, key=trials.__getitem__), limit)

    def growth(self) -> None:
        heading("hours", "command, s", "solve_seconds", "peak MB")
        short, long = self.of_slice(self.hours // 10), self.of_slice(self.hours)
        for hours, run in ((self.hours // 10, short), (self.hours, long)):
            row(hours, run.seconds, run.number("solve_seconds"), round(run.megabytes))
        row("ratio", long.seconds / short.seconds, long.number("solve_seconds") / short.number("solve_seconds"), "")

    def units(self) -> None:
        heading("whole-unit orders", "command, s", "build_gap")
        run = self.walras(self.cases / "energy-system/scenario", self.folder("units", WHOLE_UNITS), limit=60)
        row(32, run.seconds, f"{run.number('build_gap'):.1e}" + (", stopped" if run.status else ""))

    def rules(self) -> None:
        year = (self.cases / "sweden-2018/scenario", self.cases / "sweden-2018/variants/full-year")

        def ruled(limits: list[object], runs: int) -> tuple[Timing, list[dict[str, str]]]:
            rows = "".join(f'{k},"{formula}",all,{limits[k]}\n' for k, formula in enumerate(RULES))
            variant = self.folder("rules", {"rules": "rule,formula,over,max\n" + rows})
            run = self.walras(*year, variant, runs=runs, tables="summary,prices,rules")
            return run, list(csv.DictReader((self.scratch / "results/rules.csv").read_text().splitlines()))

        plain = self.walras(*year, runs=3)
        _, free = ruled([""] * len(RULES), runs=1)
        run, held = ruled([share * float(rule["value"]) for share, rule in zip(RULES.values(), free, strict=True)], 1)
        heading("Swedish year", "command, s", "solve_seconds", "peak MB")
        binding = sum(float(rule["price"]) != 0 for rule in held)
        for name, each in (("plain", plain), (f"{len(RULES)} rules, of which {binding} bind", run)):
            row(name, each.seconds, each.number("solve_seconds"), round(each.megabytes))
        ratios = (run.seconds / plain.seconds, run.number("solve_seconds") / plain.number("solve_seconds"))
        row("ratio", *(f"{ratio:.2f}" for ratio in ratios), "")


def main() -> None:
    parts = ["growth", "units", "rules", "peer"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", type=Path)
    parser.add_argument("--hours", type=int, default=HOURS_A_YEAR, help="the length of the slice")
    parser.add_argument("--patience", type=float, help="PyPSA's seconds; by default ten times Walras's, and at least 60")
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        benchmark = Benchmark(arguments.cases, Path(scratch), arguments.hours, arguments.patience)
        # The launcher builds its jar and its archive of classes at the first solve.
        benchmark.walras(benchmark.slice(24))
        for part in arguments.only:
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
