"""Requests to the service: their JSON, their retries, and the service's faults and warnings."""

import datetime
import email.utils
import inspect
import json
import time
import uuid
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import httpx
import pandas as pd

# An answer as the service gives it. openapi/openapi.yaml has the fields of each.
Json = dict[str, Any]

_TRY_AGAIN = (httpx.codes.TOO_MANY_REQUESTS, httpx.codes.SERVICE_UNAVAILABLE)


class Stored:
    """A set or a dataset. In a request it stands for its id. `info` is all that the service says of it."""

    def __init__(self, info: Json) -> None:
        self.info = info
        self.id: str = info["id"]


class ScengenWarning(UserWarning):
    """What the service warns of in a set or an answer."""


class ScengenError(Exception):
    """A refused request or a failed set. `errors` has each fault with its place, and `problem` all the details."""

    def __init__(self, problem: Json) -> None:
        super().__init__(problem)
        self.problem = problem
        self.status: int | None = problem.get("status")
        self.errors: list[Json] = problem.get("errors", [])

    def __str__(self) -> str:
        return "\n".join(map(_located, self.errors)) or str(self.problem.get("detail"))


def _located(fault: Json) -> str:
    line = fault.get("line") and f"line {fault['line']}"
    places = (fault.get("pointer"), fault.get("parameter"), fault.get("file"), line, fault.get("column"))
    return ": ".join(filter(None, [", ".join(str(place) for place in places if place), fault["detail"]]))


def warn_of(answer: Json) -> Json:
    """Issues an answer's warnings at the line of the user's code that caused them."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for text in answer.get("warnings", []):
        warnings.warn(text, ScengenWarning, stacklevel=level)
    return answer


def _plain(value: object) -> object:
    """The value in the types that JSON has. A Series is a map, and a DataFrame a list of records or else a matrix."""
    if isinstance(value, Stored):
        return value.id
    if isinstance(value, pd.DataFrame):
        is_matrix = value.index.equals(value.columns)
        return _plain(value.to_numpy() if is_matrix else value.to_dict("records"))
    if isinstance(value, Mapping | pd.Series):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, datetime.date):
        return value.strftime("%Y-%m-%d")
    if hasattr(value, "tolist"):
        return _plain(value.tolist())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_plain(item) for item in value]
    return value


def _fields(given: Mapping[str, object]) -> dict[str, object]:
    """A name that Python keeps for itself is written with an underscore after it, as with_ and from_."""
    return {name.removesuffix("_"): _plain(value) for name, value in given.items() if value is not None}


def _spelled(value: object) -> str:
    """As a query spells it: a list with commas, and a map as name:value pairs."""
    if isinstance(value, dict):
        return ",".join(f"{key}:{_spelled(item)}" for key, item in value.items())
    if isinstance(value, list):
        return ",".join(map(_spelled, value))
    return value if isinstance(value, str) else json.dumps(value)


def _seconds_to_wait(response: httpx.Response) -> float:
    after = response.headers.get("Retry-After", "1")
    if after.isdigit():
        return float(after)
    return max(0.0, email.utils.parsedate_to_datetime(after).timestamp() - time.time())


def _problem(response: httpx.Response) -> Json:
    if response.headers.get("Content-Type", "").startswith("application/problem+json"):
        return dict(response.json())
    return {"status": response.status_code, "detail": f"{response.url} answered {response.status_code}."}


class Transport:
    def __init__(self, url: str, key: str | None, patience: float) -> None:
        headers = {} if key is None else {"Authorization": f"Bearer {key}"}
        # An analysis of a large set may take minutes, so only the connection has a time limit.
        self.http = httpx.Client(base_url=url, headers=headers, timeout=httpx.Timeout(None, connect=30))
        self._patience = patience

    @contextmanager
    def open(
        self,
        path: str,
        *,
        method: str = "GET",
        query: Mapping[str, object] | None = None,
        body: Mapping[str, object] | None = None,
        files: Sequence[Path] = (),
        wait: int = 0,
    ) -> Iterator[httpx.Response]:
        """A successful answer, not yet read. Every try has the same idempotency key, so no set is made twice."""
        headers = {"Prefer": f"wait={wait}", "Idempotency-Key": str(uuid.uuid4())}
        if body is not None:
            headers["Content-Type"] = "application/json"
        params = {name: _spelled(value) for name, value in _fields(query or {}).items()}
        content = None if body is None else json.dumps(_fields(body))
        deadline = time.monotonic() + self._patience
        while True:
            with ExitStack() as stack:
                parts = [("file", (file.name, stack.enter_context(file.open("rb")))) for file in files]
                response = stack.enter_context(
                    self.http.stream(method, path, params=params, headers=headers, content=content, files=parts or None)
                )
                if response.is_success:
                    yield response
                    return
                response.read()
            if response.status_code not in _TRY_AGAIN or time.monotonic() + _seconds_to_wait(response) > deadline:
                raise ScengenError(_problem(response))
            time.sleep(_seconds_to_wait(response))

    def call(
        self,
        path: str,
        *,
        method: str = "GET",
        query: Mapping[str, object] | None = None,
        body: Mapping[str, object] | None = None,
        files: Sequence[Path] = (),
        wait: int = 0,
    ) -> Json:
        with self.open(path, method=method, query=query, body=body, files=files, wait=wait) as response:
            return dict(json.loads(response.read() or "{}"))
