"""The way in to a service."""

import os
from pathlib import Path
from urllib.parse import quote

import pandas as pd

from scengen._sets import SETS, ScenarioSet, finished, make
from scengen._transport import Json, Stored, Transport, warn_of


class Dataset(Stored):
    """Uploaded history, or EIOPA's curves."""


class Client:
    """A Scengen service. `key` is an API key or a token, and `patience` the seconds to retry while it is busy."""

    def __init__(self, url: str = "http://localhost:8080", key: str | None = None, *, patience: float = 300) -> None:
        self._transport = Transport(url, key, patience)

    def generate(self, model: str, **fields: object) -> ScenarioSet:
        """Generates a set, and waits for it."""
        return make(self._transport, SETS, {"model": model, **fields})

    def preview(self, model: str, **fields: object) -> Json:
        """Checks a request, and gives it in full with its assumptions and size. It makes nothing."""
        return self.post(f"{SETS}/preview", model=model, **fields)

    def import_scenarios(self, *files: str | os.PathLike[str], **options: object) -> ScenarioSet:
        """Imports files as one set, and waits for it."""
        paths = [Path(file) for file in files]
        begun = self._transport.call(f"{SETS}/imports", method="POST", query=options, files=paths)
        return finished(self._transport, begun, own=True)

    def add_dataset(self, *files: str | os.PathLike[str], **options: object) -> Dataset:
        """Uploads history. The result is what a request takes as `history` or `dataset`."""
        paths = [Path(file) for file in files]
        return Dataset(warn_of(self._transport.call("/v1/datasets", method="POST", query=options, files=paths)))

    def scenario_set(self, id: str) -> ScenarioSet:
        """A set that exists already, once it has ended."""
        return finished(self._transport, self._transport.call(f"{SETS}/{quote(id, safe='')}"), own=False)

    def sets(self, **search: object) -> pd.DataFrame:
        """The sets that match, newest first."""
        rows: list[Json] = []
        page: Json = {"nextCursor": None}
        while not rows or page["nextCursor"]:
            page = self._transport.call(SETS, query={**search, "cursor": page["nextCursor"]})
            rows += page["items"]
            if not page["items"] or "limit" in search:
                break
        return pd.DataFrame(rows, columns=["id", "name", "origin", "status", "scenarios", "labels", "createdAt"])

    def get(self, path: str, /, **query: object) -> Json:
        """Any other route that gives JSON, such as /v1/models."""
        return warn_of(self._transport.call(path, query=query))

    def post(self, path: str, /, **fields: object) -> Json:
        """Any other route that takes JSON, such as /v1/market-fits."""
        return warn_of(self._transport.call(path, method="POST", body=fields))

    def close(self) -> None:
        self._transport.http.close()

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()
