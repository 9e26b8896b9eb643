"""Scenarios and runs on a team's server, through its API."""

import time
from http import HTTPStatus
from typing import Any

import requests

from walras import _tables
from walras._problems import InputError, NoEquilibrium, Problem, describe, general, warn
from walras._result import Result
from walras._scenario import Scenario
from walras._tables import Setting

_SECONDS_TO_CONNECT = 30
_SECONDS_TO_ANSWER = 600
_FIRST_PAUSE = 0.05
_LONGEST_PAUSE = 2.0


class Client:
    """A Walras server, such as `http://127.0.0.1:8080`, with the rights of an API token."""

    def __init__(self, url: str, token: str) -> None:
        self._api = url.rstrip("/").removesuffix("/api/v1") + "/api/v1"
        self._token = token.strip()

    def upload(self, scenario: Scenario, name: str | None = None) -> "SharedScenario":
        """Stores a copy of the scenario in the token's own team."""
        files = {"file": (f"{scenario._name}.zip", scenario._zip())}
        created = self._call("POST", "/scenarios", files=files, data={"name": name}).json()
        warn(created["warnings"])
        return SharedScenario(self, created["id"], created["url"])

    def _call(self, method: str, path: str, **content: Any) -> requests.Response:  # noqa: ANN401
        answer = requests.request(
            method, self._api + path, auth=self._sign, timeout=(_SECONDS_TO_CONNECT, _SECONDS_TO_ANSWER), **content
        )
        if answer.ok:
            return answer
        document = answer.json() if "json" in answer.headers.get("Content-Type", "") else {}
        detail = document.get("detail", answer.reason)
        if answer.status_code == HTTPStatus.UNPROCESSABLE_ENTITY:
            warn(document.get("warnings", []))
            raise InputError(document.get("problems") or [general(detail)])
        raise requests.HTTPError(f"{answer.status_code} from {answer.url}: {detail}", response=answer)

    def _sign(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        """As a plain header, the token would give way to a password in ~/.netrc."""
        request.headers["Authorization"] = f"Bearer {self._token}"
        return request


class SharedScenario:
    """A scenario on the server. `url` is its page."""

    def __init__(self, client: Client, identifier: str, url: str) -> None:
        self._client = client
        self._path = f"/scenarios/{identifier}"
        self.url = url

    def run(self, **settings: Setting) -> "Run":
        """Queues a run for the team's workers, with these settings laid over the scenario's own."""
        body = {"settings": _tables.setting_texts(settings)}
        queued = self._client._call("POST", f"{self._path}/runs", json=body).json()
        return Run(self._client, queued["id"], queued["url"])

    def __repr__(self) -> str:
        return f"<SharedScenario {self.url}>"


class Run(Result):
    """A run on the server. `url` is its page. Asking for a result waits for it."""

    def __init__(self, client: Client, identifier: str, url: str) -> None:
        super().__init__()
        self._client = client
        self._path = f"/runs/{identifier}"
        self._table_names: list[str] | None = None
        self.url = url

    def wait(self) -> "Run":
        """Returns this run once it is solved, and raises if it ends in any other way."""
        if self._table_names is None:
            pause = _FIRST_PAUSE
            while (state := self._get("").json())["status"] in ("queued", "running"):
                time.sleep(pause)
                pause = min(1.5 * pause, _LONGEST_PAUSE)
            self._report(state["status"], state["message"])
            self._table_names = sorted(table["name"] for table in self._get("/tables").json())
        return self

    def __repr__(self) -> str:
        return f"<Run {self.url}>"

    def _report(self, status: str, message: str) -> None:
        findings: dict[str, list[Problem]] = {"error": [], "warning": []}
        for finding in self._get("/findings").json():
            findings.setdefault(finding.pop("severity"), []).append(finding)
        warn(findings["warning"])
        told = f"{message}\n{describe(findings['error'])}".strip()
        if status == "infeasible":
            raise NoEquilibrium(told)
        if status == "failed" and any(problem["table"] for problem in findings["error"]):
            raise InputError(findings["error"])
        if status != "solved":
            raise RuntimeError(f"The run at {self.url} ended as {status}. {told}".strip())

    def _get(self, path: str, **query: str) -> requests.Response:
        return self._client._call("GET", self._path + path, params=query)

    def _names(self) -> list[str]:
        return self.wait()._table_names or []

    def _csv(self, name: str) -> bytes:
        return self._get(f"/tables/{name}.csv").content

    def _drivers_csv(self, formula: str) -> bytes:
        return self.wait()._get("/drivers.csv", of=formula).content
