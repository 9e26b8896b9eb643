"""A scenario in memory, and solving it on this machine."""

import io
import os
import shutil
import tempfile
import weakref
import zipfile
from collections.abc import Iterator, Mapping, MutableMapping
from pathlib import Path

import pandas as pd

from walras import _launcher, _tables
from walras._result import Result
from walras._tables import Setting


class Scenario(MutableMapping[str, pd.DataFrame]):
    """A scenario's tables by name. Change them in place, or assign new ones."""

    def __init__(self, tables: Mapping[str, pd.DataFrame] | None = None) -> None:
        self._tables = dict(tables or {})
        self._name = "scenario"

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> "Scenario":
        """Reads anything that Walras does: a folder, a zip, a workbook or another tool's network."""
        source = Path(path).expanduser().absolute()
        with tempfile.TemporaryDirectory(prefix="walras-") as folder:
            _launcher.run("convert", source, folder)
            files = sorted(Path(folder).glob("*.csv"))
            scenario = cls({file.stem: _tables.read_input(file.stem, file.read_bytes()) for file in files})
        scenario._name = source.resolve().stem
        return scenario

    def solve(self, **settings: Setting) -> Result:
        """Solves it as it now stands, with these settings laid over its own."""
        return _LocalResult(self._zip(), _tables.setting_texts(settings))

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._tables:
            raise KeyError(f"There is no table {name!r}. There are: {', '.join(self)}.")
        return self._tables[name]

    def __setitem__(self, name: str, table: pd.DataFrame) -> None:
        self._tables[name] = table

    def __delitem__(self, name: str) -> None:
        del self._tables[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)

    def __repr__(self) -> str:
        return f"<Scenario with {', '.join(self) or 'no tables'}>"

    def _zip(self) -> bytes:
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name, table in self.items():
                archive.writestr(f"{name}.csv", _tables.write(table))
        return content.getvalue()


class _LocalResult(Result):
    """Keeps its inputs and tables in a temporary folder for as long as it lives."""

    def __init__(self, scenario: bytes, settings: dict[str, str]) -> None:
        super().__init__()
        self._folder = Path(tempfile.mkdtemp(prefix="walras-"))
        weakref.finalize(self, shutil.rmtree, self._folder, ignore_errors=True)
        inputs = self._folder / "scenario.zip"
        inputs.write_bytes(scenario)
        self._inputs = [str(inputs), *(f"--set={name}={value}" for name, value in settings.items())]
        self._out = self._folder / "results"
        _launcher.run("solve", *self._inputs, "--out", self._out)

    def __repr__(self) -> str:
        return f"<Result with {', '.join(self)}>"

    def _names(self) -> list[str]:
        return sorted(file.stem for file in self._out.glob("*.csv"))

    def _csv(self, name: str) -> bytes:
        return (self._out / f"{name}.csv").read_bytes()

    def _drivers_csv(self, formula: str) -> bytes:
        with tempfile.TemporaryDirectory(dir=self._folder) as out:
            _launcher.run("drivers", *self._inputs, f"--of={formula}", "--out", out)
            return Path(out, "drivers.csv").read_bytes()
