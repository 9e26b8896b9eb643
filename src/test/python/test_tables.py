import pandas as pd
import pytest

from walras import _launcher, _tables


@pytest.mark.parametrize("name", ["NA", "001", "1e5", "nan", "1.0", "-5", "=A1", "'=A1", "'t Zand", 'a,"b"\nc'])
def test_a_name_survives_the_trip(name: str) -> None:
    table = pd.DataFrame({"node": [name]})

    assert list(_tables.read_input("nodes", _tables.write(table))["node"]) == [name]


@pytest.mark.parametrize("number", [0, -2.5, 0.1 + 0.2, 1e-300, 1e22, float("inf")])
def test_a_number_keeps_every_digit(number: float) -> None:
    table = pd.DataFrame({"cost": [number]})

    assert list(_tables.read_input("roads", _tables.write(table))["cost"]) == [number]


def test_pandas_own_types_are_written_as_walras_reads_them() -> None:
    hours = pd.date_range("2030-01-01", periods=2, freq="60min", name="period")
    table = pd.DataFrame({"year": [2030.0, None], "count": pd.array([None, 3], dtype="Int64")}, index=hours)

    assert _tables.write(table).decode().splitlines() == [
        "period,year,count",
        "2030-01-01,2030,",
        "2030-01-01 01:00,,3",
    ]


def test_an_empty_table_keeps_its_columns() -> None:
    assert list(_tables.read_input("roads", b"road,cost,driver's note\n")) == ["road", "cost", "driver's note"]


@pytest.mark.parametrize(
    ("line", "place", "message"),
    [
        ("roads, row 4, column to: A: b.", ("roads", 4, "to"), "A: b."),
        ("roads, column cost: Missing.", ("roads", 0, "cost"), "Missing."),
        ("my model.xls: Damaged.", ("my model.xls", 0, ""), "Damaged."),
        ("--set: Unknown.", ("settings", 0, ""), "Unknown."),
        ("The model is too large: about 9 rows.", ("", 0, ""), "The model is too large: about 9 rows."),
    ],
)
def test_a_message_gives_its_place(line: str, place: tuple[str, int, str], message: str) -> None:
    assert tuple(_launcher._problem(line).values()) == (*place, message)
