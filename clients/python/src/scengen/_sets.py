"""A finished set, and the wait for one."""

import math
import os
import tempfile
import time
from collections.abc import Callable, Iterable, Mapping, Sequence, Sized
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

import pandas as pd
from tqdm.auto import tqdm

from scengen._transport import Json, ScengenError, Stored, Transport, warn_of

SETS = "/v1/scenario-sets"

# By scenario number, or in the order of the scenarios.
Losses: TypeAlias = "pd.Series[float] | Mapping[int, float] | Iterable[float]"

_ROWS_AT_ONCE = 3_000_000

_DOWNLOADS = {".parquet": "scenarios.parquet", ".csv": "scenarios.csv", ".xlsx": "scenarios.xlsx", ".zip": "airg.zip"}


@dataclass(frozen=True)
class TailEstimate:
    """A CTE with its 95% interval. `losses` has every run's loss by scenario, and `details` the whole answer."""

    cte: float
    standard_error: float
    lower: float
    upper: float
    runs: int
    losses: dict[int, float] = field(repr=False)
    details: Json = field(repr=False)


class ScenarioSet(Stored):
    """A set that has succeeded. A notebook shows its funnel."""

    def __init__(self, transport: Transport, info: Json) -> None:
        super().__init__(info)
        self._transport = transport
        self._path = f"{SETS}/{self.id}"

    def __repr__(self) -> str:
        name = self.info["name"] or self.info["request"].get("model", self.info["origin"])
        return f"<ScenarioSet {self.id}: {name}, {self.info['scenarios']:,} scenarios of {self.info['months']} months>"

    def _repr_svg_(self) -> str:
        return self.funnel_svg()

    def select(self, method: str, **fields: object) -> "ScenarioSet":
        """Picks some of the scenarios, as a new set."""
        return make(self._transport, f"{self._path}/selections", {"method": method, **fields})

    def variant(self, **changes: object) -> "ScenarioSet":
        """The same set with changes, on the same random numbers."""
        return make(self._transport, f"{self._path}/variants", changes)

    def derive(self, add: Sequence[Mapping[str, object]], **fields: object) -> "ScenarioSet":
        """Adds bond funds, portfolios, cash flows and ratios, as a new set."""
        return make(self._transport, f"{self._path}/derivations", {"add": add, **fields})

    def nest(self, **fields: object) -> "ScenarioSet":
        """Risk-neutral scenarios inside these, as a new set."""
        return make(self._transport, f"{self._path}/nestings", fields)

    def to_pandas(self, **part: object) -> pd.DataFrame:
        """A row for each scenario and month, with a `weight` if they differ. Takes `series`, `numbers` and `step`."""
        with tempfile.TemporaryDirectory() as folder:
            return pd.read_parquet(self.download(Path(folder, "set.parquet"), None, **part))

    def download(self, file: str | os.PathLike[str], route: str | None = None, **options: object) -> Path:
        """Saves the scenarios as the file's ending says, or a route such as evidence.zip. No part of a file is left."""
        target = Path(file)
        route = route or _DOWNLOADS.get(target.suffix.lower())
        if route is None:
            raise ValueError(f"End the file's name in one of {', '.join(_DOWNLOADS)}, or give a route.")
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".scengen-") as folder:
            partial = Path(folder, "partial")
            with self._transport.open(f"{self._path}/{route}", query=options) as response, partial.open("wb") as out:
                out.writelines(response.iter_bytes())
            partial.replace(target)
        return target

    def get(self, route: str, /, **query: object) -> Json:
        """The JSON of a route below the set, such as calibration."""
        return warn_of(self._transport.call(f"{self._path}/{route}", query=query))

    def post(self, route: str, /, **fields: object) -> Json:
        """The same for a route that takes a body, such as projections."""
        return warn_of(self._transport.call(f"{self._path}/{route}", method="POST", body=fields))

    def table(self, route: str, /, **query: object) -> pd.DataFrame:
        """An analysis as a data frame, such as statistics, funnel or calibration. `attrs` has the answer's scalars."""
        answer = self.get(route, **query)
        frame = _frame(route, answer)
        frame.attrs.update({name: value for name, value in answer.items() if not isinstance(value, list | dict)})
        return frame

    def funnel_svg(self, **options: object) -> str:
        with self._transport.open(f"{self._path}/funnel.svg", query=options) as response:
            return response.read().decode()

    def adaptive_cte(
        self,
        losses: Callable[[pd.DataFrame], Losses],
        level: float = 90,
        sizes: Sequence[int] = (60, 60, 80),
        **fields: object,
    ) -> TailEstimate:
        """The CTE of your model on this set, from a batch of runs for each of `sizes`.

        `losses` takes a batch as `to_pandas` gives it, and returns each scenario's loss. Larger is worse.
        Other fields, such as `series` and `seed`, go to the selections. The batches are deleted afterwards.
        """
        if not sizes:
            raise ValueError("Give the size of at least one batch.")
        results: dict[int, float] = {}
        for size in sizes:
            request = {"method": "adaptive", "size": size, "level": level, "results": results, **fields}
            # A batch's own warning is only that it is a batch, and its others are this set's.
            batch = make(self._transport, f"{self._path}/selections", request, warn=False)
            try:
                results.update(_run(losses, batch.to_pandas()))
                found = self._transport.call(f"{batch._path}/tail-estimate", method="POST", body={"results": results})
            finally:
                batch.delete()
        warn_of(found)
        return TailEstimate(
            found["cte"], found["standardError"], found["lower"], found["upper"], found["runs"], results, found
        )

    def node_values(
        self,
        losses: Callable[[pd.DataFrame], Losses],
        level: float = 99.5,
        *,
        method: str = "proxy",
        variables: Sequence[str] | None = None,
        ownVariables: Mapping[str, object] | None = None,
        **nesting: object,
    ) -> Json:
        """The value at risk and the CTE of your model's value at a node of each of these scenarios.

        It nests with the other fields, runs `losses` as `adaptive_cte` does, and fits a proxy. Then it nests and runs
        the proxy's check, and gives the answer of /node-values. The nested sets are deleted afterwards.
        """
        months = nesting.get("nodeMonths")
        if isinstance(months, Sized) and len(months) > 1:
            raise ValueError("Give one node month at a time.")
        with ExitStack() as cleanup:

            def run(request: Mapping[str, object]) -> tuple[ScenarioSet, dict[int, float]]:
                nested = make(self._transport, f"{self._path}/nestings", request, warn=False)
                cleanup.callback(nested.delete)
                # Whole nodes go together, in runs that bound the memory.
                count, inner = nested.info["scenarios"], nested.info["request"]["inner"]
                size = inner * max(1, _ROWS_AT_ONCE // (inner * (nested.info["months"] + 1)))
                results: dict[int, float] = {}
                for first in range(1, count + 1, size):
                    results.update(_run(losses, nested.to_pandas(numbers=f"{first}-{first + size - 1}")))
                return nested, results

            nested, results = run(nesting)
            route = f"{nested._path}/node-values"
            body = {"method": method, "level": level, "results": results}
            body |= {"variables": variables, "ownVariables": ownVariables}
            found = self._transport.call(route, method="POST", body=body)
            if found["checkRequest"]:
                check, checked = run(found["checkRequest"])
                body["check"] = {"set": check, "results": checked}
                found = self._transport.call(route, method="POST", body=body)
        # That a nested set's measure is mixed is no news here.
        warn_of({"warnings": [text for text in nested.info["warnings"] if not text.startswith("The measure is mixed")]})
        return warn_of(found)

    def delete(self) -> None:
        self._transport.call(self._path, method="DELETE")


def _frame(route: str, answer: Json) -> pd.DataFrame:
    if "matrix" in answer:
        return pd.DataFrame(answer["matrix"], index=answer["series"], columns=answer["series"], dtype=float)
    if "months" in answer:
        lines = {f"p{level}": line for level, line in answer["percentiles"].items()}
        return pd.DataFrame({"mean": answer["mean"], **lines}, pd.Index(answer["months"], name="month"), dtype=float)
    for name in ("rows", "tests", "bins", "picks", "nodes"):
        if name in answer:
            return pd.json_normalize(answer[name]).rename(columns=lambda column: column.replace("percentiles.", "p"))
    raise ValueError(f"{route} gives no single table. Use get('{route}').")


def _run(model: Callable[[pd.DataFrame], Losses], frame: pd.DataFrame) -> dict[int, float]:
    numbers = [int(number) for number in frame["scenario"].unique()]
    losses = model(frame)
    if isinstance(losses, pd.Series | Mapping):
        given = dict(losses.items())
        if len(losses) != len(numbers) or set(given) != set(numbers):
            raise ValueError("Index the losses by scenario number, as groupby('scenario') does, or give a list.")
        values = [float(given[number]) for number in numbers]
    else:
        values = [float(loss) for loss in losses]
    if len(values) != len(numbers) or not all(map(math.isfinite, values)):
        raise ValueError(f"Give one finite loss for each of the {len(numbers)} scenarios.")
    return dict(zip(numbers, values, strict=True))


def make(transport: Transport, path: str, body: Mapping[str, object], warn: bool = True) -> ScenarioSet:
    return finished(transport, transport.call(path, method="POST", body=body), own=True, warn=warn)


def finished(transport: Transport, info: Json, own: bool, warn: bool = True) -> ScenarioSet:
    """Waits for a set to end. An interrupt cancels a set that the caller began."""
    path = f"{SETS}/{info['id']}"
    try:
        with tqdm(total=100, bar_format="{l_bar}{bar}| {elapsed}", delay=1, leave=False, disable=None) as bar:
            while info["status"] in ("queued", "running"):
                bar.update(int(100 * info["progress"]) - bar.n)
                asked = time.monotonic()
                info = transport.call(path, wait=1)
                if info["status"] in ("queued", "running"):
                    # A crowded service answers without waiting.
                    time.sleep(max(0.0, asked + 1 - time.monotonic()))
    except KeyboardInterrupt:
        if own:
            with suppress(ScengenError):
                transport.call(f"{path}/cancel", method="POST")
        raise
    if info["status"] != "succeeded":
        raise ScengenError(info["error"] or {"detail": f"Set {info['id']} was {info['status']}."})
    return ScenarioSet(transport, warn_of(info) if warn else info)
