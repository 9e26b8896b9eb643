"""Walras's scenarios and results as pandas tables, solved here or on a team's server."""

from walras._client import Client, Run, SharedScenario
from walras._problems import InputError, NoEquilibrium
from walras._result import Result
from walras._scenario import Scenario

__all__ = ["Client", "InputError", "NoEquilibrium", "Result", "Run", "Scenario", "SharedScenario"]
