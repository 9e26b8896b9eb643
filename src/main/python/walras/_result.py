"""The results of a solve, wherever it ran."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping

import pandas as pd

from walras import _tables


class Result(Mapping[str, pd.DataFrame]):
    """The result tables by name. Each is read when it is first asked for."""

    # Mapping would compare whole tables, and so could not be hashed.
    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __init__(self) -> None:
        self._tables: dict[str, pd.DataFrame] = {}

    @property
    def summary(self) -> dict[str, float | str]:
        """The table `summary` by measure, as in `summary["welfare"]`."""
        table = self["summary"].dropna(subset="value")
        return {
            measure: _tables.number_or_text(str(value))
            for measure, value in zip(table["measure"], table["value"], strict=True)
        }

    def drivers(self, formula: str) -> pd.DataFrame:
        """The derivative of a formula, such as `summary.welfare`, by each input; the largest elasticity first."""
        return _tables.read_result("drivers", self._drivers_csv(formula))

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._tables:
            if name not in self:
                raise KeyError(f"There is no result table {name!r}. There are: {', '.join(self)}.")
            self._tables[name] = _tables.read_result(name, self._csv(name))
        return self._tables[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names()

    def __iter__(self) -> Iterator[str]:
        return iter(self._names())

    def __len__(self) -> int:
        return len(self._names())

    @abstractmethod
    def _names(self) -> list[str]: ...

    @abstractmethod
    def _csv(self, name: str) -> bytes: ...

    @abstractmethod
    def _drivers_csv(self, formula: str) -> bytes: ...
