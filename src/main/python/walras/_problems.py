"""What Walras has to say about its input, as exceptions and warnings."""

import inspect
import warnings
from collections.abc import Sequence
from typing import TypedDict

_MOST_LISTED = 20


class Problem(TypedDict):
    """As in the API: the table and column are blank, and the row is 0, where a problem is of more than one."""

    table: str
    row: int
    column: str
    message: str


class InputError(ValueError):
    """The input was refused. `problems` has the table, row, column and message of each fault."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(problems)
        self.problems = list(problems)

    def __str__(self) -> str:
        return describe(self.problems)


class NoEquilibrium(Exception):  # noqa: N818
    """The input is sound, but no prices clear its markets. The message names the limits that conflict."""


def general(message: str) -> Problem:
    return Problem(table="", row=0, column="", message=message)


def describe(problems: Sequence[Problem]) -> str:
    lines = [_line(problem) for problem in problems[:_MOST_LISTED]]
    if len(problems) > _MOST_LISTED:
        lines.append(f"... and {len(problems) - _MOST_LISTED} more")
    return "\n".join(lines)


def warn(problems: Sequence[Problem]) -> None:
    """Points at the caller's own line, however deep in this package the warning arose."""
    if problems:
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_globals.get("__name__", "").startswith("walras."):
            frame, level = frame.f_back, level + 1
        warnings.warn(describe(problems), stacklevel=level)


def _line(problem: Problem) -> str:
    row = f", row {problem['row']}" if problem["row"] else ""
    column = f", column {problem['column']}" if problem["column"] else ""
    return f"{problem['table']}{row}{column}: {problem['message']}" if problem["table"] else problem["message"]
