"""Walras's CSV to DataFrames and back. Only the columns that Walras declares as numbers become numbers."""

import io
import json
import re
from collections.abc import Collection
from importlib import resources
from typing import Any, cast

import pandas as pd

Setting = str | float | bool

# Generated from the tables' schemas by ReferencePagesTest.
_NUMBER_COLUMNS = json.loads(resources.files("walras").joinpath("number_columns.json").read_text(encoding="utf-8"))
_DRIVER_NUMBERS = ("layer", "row", "value", "derivative", "elasticity")

# Walras puts an apostrophe before a text that a spreadsheet would run, and takes one off again.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)", re.ASCII)
_NUMBER = re.compile(rf"{_DECIMAL.pattern}([eE][+-]?\d+)?|[+-]?inf", re.ASCII)


def read_input(name: str, csv: bytes) -> pd.DataFrame:
    numbers = _NUMBER_COLUMNS["inputs"].get(name, ())
    if name == "series":
        numbers = [column for column in _parse(csv, rows=0) if column not in ("period", "remove")]
    return _read(csv, numbers)


def read_result(name: str, csv: bytes) -> pd.DataFrame:
    return _read(csv, _DRIVER_NUMBERS if name == "drivers" else _NUMBER_COLUMNS["results"].get(name, ()))


def write(table: pd.DataFrame) -> bytes:
    """An index with a name is a column. One without only counts the rows."""
    named = [level for level in table.index.names if level is not None and level not in table.columns]
    flat = table.reset_index(level=named) if named else table
    cells = ([_cell(value) for value in row] for row in flat.itertuples(index=False, name=None))
    header = [_cell(column) for column in flat.columns]
    return pd.DataFrame(cells, columns=header, dtype=object).to_csv(index=False, lineterminator="\n").encode()


def number_or_text(cell: str) -> float | str:
    """A number cell may also name a series, or hold a mistake."""
    share = cell.removesuffix("%")
    if share != cell and _DECIMAL.fullmatch(share):
        return float(share + "e-2")
    return float(cell) if _NUMBER.fullmatch(cell) else cell


def setting_texts(settings: dict[str, Setting]) -> dict[str, str]:
    return {
        name: ("on" if value else "off") if isinstance(value, bool) else _text(value)
        for name, value in settings.items()
    }


def _parse(csv: bytes, rows: int | None = None) -> pd.DataFrame:
    if not csv.strip():
        return pd.DataFrame()
    return pd.read_csv(io.BytesIO(csv), dtype=object, keep_default_na=False, na_values=[""], nrows=rows)


def _read(csv: bytes, numbers: Collection[str]) -> pd.DataFrame:
    table = _parse(csv).rename(columns=_unguard)
    if b"'" in csv:
        table = table.apply(lambda cells: cells.map(_unguard, na_action="ignore")).astype(object)
    return pd.DataFrame({name: _numbers(table[name]) if name in numbers else table[name] for name in table.columns})


def _numbers(cells: "pd.Series[Any]") -> "pd.Series[Any]":
    values = cells.map(number_or_text, na_action="ignore")
    return values.astype(object if any(isinstance(value, str) for value in values.unique()) else float)


def _unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _cell(value: object) -> str:
    if isinstance(value, str):
        return "'" + value if _FORMULA.match(value) else value
    return "" if pd.isna(cast("float", value)) else _text(value)


def _text(value: object) -> str:
    if isinstance(value, pd.Timestamp):
        return value.strftime("%Y-%m-%d %H:%M:%S").removesuffix(":00").removesuffix(" 00:00")
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)
