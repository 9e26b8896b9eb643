"""A solve here and a run on the server give the same answers, and fail in the same way."""

import os
from collections.abc import Callable
from pathlib import Path

import pandas as pd
import pytest
import requests

import walras

Solve = Callable[..., walras.Result]


@pytest.fixture(params=["here", "server"])
def solve(request: pytest.FixtureRequest, client: walras.Client) -> Solve:
    if request.param == "here":
        return walras.Scenario.solve
    return lambda scenario, **settings: client.upload(scenario).run(**settings).wait()


def test_names_come_back_as_they_went(solve: Solve, towns: walras.Scenario) -> None:
    towns["roads"]["cost"] *= 1.5
    towns["suppliers"].loc[0, "node"] = "na"

    with pytest.warns(UserWarning, match='suppliers, row 2, column node: "na" is read as "NA"'):
        result = solve(towns, FoodDistrCap=False)

    prices = result["prices"]
    assert dict(zip(prices["node"], prices["price"], strict=True)) == pytest.approx({"NA": 10, "001": 13})
    assert set(prices["commodity"]) == {"ጤፍ"}
    assert set(prices["period"]) == {"1"}
    assert "=1" in result["flows"].to_numpy()
    assert result.summary["cost"] == pytest.approx(65)
    with pytest.raises(KeyError, match="prices"):
        result["price"]


def test_drivers_answer_and_refuse_alike(solve: Solve, towns: walras.Scenario) -> None:
    result = solve(towns)

    drivers = result.drivers("prices.price[node=001]").set_index(["table", "column"])

    assert drivers.loc[[("roads", "cost"), ("suppliers", "cost")], "derivative"].tolist() == pytest.approx([1, 1])
    with pytest.raises(walras.InputError, match="Did you mean"):
        result.drivers("summary.welfair")


def test_bad_input_names_its_cell(solve: Solve, towns: walras.Scenario) -> None:
    towns["roads"].loc[0, "to"] = "ደሴ"

    with pytest.raises(walras.InputError, match="roads, row 2, column to") as refusal:
        solve(towns)

    message = '"ደሴ" is not in nodes. Add it there, or correct the name.'
    assert refusal.value.problems == [{"table": "roads", "row": 2, "column": "to", "message": message}]


def test_no_equilibrium_names_the_limit(solve: Solve, towns: walras.Scenario) -> None:
    towns["roads"]["capacity"] = 4

    with pytest.raises(walras.NoEquilibrium, match="roads, row 2, column capacity"):
        solve(towns, FoodDistrCap="on")


def test_drivers_are_a_table(towns: walras.Scenario) -> None:
    drivers = towns.solve().drivers("summary.cost").set_index(["table", "name", "column"])

    assert drivers["derivative"]["suppliers", "7", "cost"] == pytest.approx(5)


def test_the_server_refuses_an_unknown_setting(client: walras.Client, towns: walras.Scenario) -> None:
    with pytest.raises(walras.InputError, match='Did you mean "FoodDistrCap"'):
        client.upload(towns).run(FoodDistCap="on")


def test_a_wrong_token_is_told(towns: walras.Scenario) -> None:
    with pytest.raises(requests.HTTPError, match="401"):
        walras.Client(os.environ["WALRAS_URL"] + "/", "wrong").upload(towns)


def test_a_missing_launcher_is_told(towns: walras.Scenario, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("WALRAS", str(tmp_path / "walras.jar"))

    with pytest.raises(FileNotFoundError, match="Set WALRAS"):
        towns.solve()


def test_reading_tells_names_from_numbers(tmp_path: Path) -> None:
    (tmp_path / "plants.csv").write_text("Plant;Node;Capacity (GW);Availability\n1;001;1,5;50%\n2;NA;;wind\n")
    (tmp_path / "series.csv").write_text("period,wind\n2030,0.25\n")

    scenario = walras.Scenario.read(tmp_path)

    assert scenario["plants"].fillna({"capacity": -1}).to_dict("list") == {
        "plant": ["1", "2"],
        "node": ["001", "NA"],
        "capacity": [1500, -1],
        "availability": [0.5, "wind"],
    }
    assert pd.api.types.is_float_dtype(scenario["plants"]["capacity"])
    assert scenario["series"].to_dict("list") == {"period": ["2030"], "wind": [0.25]}
