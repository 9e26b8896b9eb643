"""Runs Walras's command line, and turns what it says into exceptions and warnings."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from walras._problems import InputError, NoEquilibrium, Problem, describe, general, warn

_BAD_INPUT = 2
_NO_EQUILIBRIUM = 3

# A place is a table or a file, then perhaps a row and a column. A sentence with a colon in it is none.
_PLACED = re.compile(
    r"(?P<table>[\w-]+|[^:,\"]+\.\w+|[^:,\"]+(?=, (?:row|column) ))"
    r"(?:, row (?P<row>\d+))?(?:, column (?P<column>.+?))?: (?P<message>.*)"
)


def run(*arguments: str | Path) -> None:
    # Java 17 would write its messages in the system's own encoding.
    options = [*os.environ.get("JAVA_OPTS", "").split(), "-Dfile.encoding=UTF-8"]
    finished = subprocess.run(
        [*_command(options), *arguments],
        env={**os.environ, "JAVA_OPTS": " ".join(options)},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    lines = finished.stderr.splitlines()
    errors = _problems(lines, "error: ")
    verdict = "\n".join(line for line in lines if not line.startswith(("error: ", "warning: ", "note: ")))
    warn(_problems(lines, "warning: "))
    if finished.returncode == _BAD_INPUT:
        raise InputError(errors or [general(verdict)])
    if finished.returncode:
        failure = NoEquilibrium if finished.returncode == _NO_EQUILIBRIUM else RuntimeError
        raise failure(f"{verdict}\n{describe(errors)}".strip() or f"Walras ended with status {finished.returncode}.")


def _command(java_options: list[str]) -> list[str | Path]:
    named = os.environ.get("WALRAS") or "walras"
    program = Path(shutil.which(named) or named).expanduser()
    if not program.is_file():
        raise FileNotFoundError(
            f"{named} was not found. Set WALRAS to the launcher or to walras.jar, or put the launcher on the PATH."
        )
    if program.suffix.lower() != ".jar":
        # The launcher finds the rest of Walras beside itself, so a link to it has to be followed.
        return [program.resolve()]
    home = os.environ.get("JAVA_HOME")
    return [Path(home, "bin", "java") if home else "java", *java_options, "-jar", program]


def _problems(lines: list[str], prefix: str) -> list[Problem]:
    return [_problem(line.removeprefix(prefix)) for line in lines if line.startswith(prefix)]


def _problem(text: str) -> Problem:
    placed = _PLACED.fullmatch(text)
    if placed is None:
        return general(text)
    return Problem(
        table="settings" if placed["table"] == "--set" else placed["table"],
        row=int(placed["row"] or 0),
        column=placed["column"] or "",
        message=placed["message"],
    )
