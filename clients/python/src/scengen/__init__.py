"""A client of Scengen, the economic scenario generator. Fields have the names that the HTTP API gives them."""

from scengen._client import Client, Dataset
from scengen._sets import ScenarioSet, TailEstimate
from scengen._transport import ScengenError, ScengenWarning

__all__ = ["Client", "Dataset", "ScenarioSet", "ScengenError", "ScengenWarning", "TailEstimate"]
