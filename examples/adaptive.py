"""The CTE of your own model, with an error bar, from 200 runs. Usage: python3 adaptive.py [address]"""

import csv
import io
import json
import sys
import urllib.request

SETS = (sys.argv[1] if len(sys.argv) > 1 else "http://localhost:8080") + "/v1/scenario-sets"
SERIES = ["equity_us", "rate_1y"]


def loss(equity, short_rate):
    """Replace this with your model. Here: a ten-year guarantee of the premium, less its fees."""
    account, discount, fees = 100.0, 1.0, 0.0
    for month in range(1, 121):
        account *= equity[month] / equity[month - 1] * (1 - 0.02 / 12)
        discount /= 1 + short_rate[month - 1] / 12
        fees += discount * account * 0.002 / 12
    return discount * max(0.0, 100 - account) - fees


def call(url, body=None):
    data = None if body is None else json.dumps(body).encode()
    with urllib.request.urlopen(urllib.request.Request(url, data, {"Prefer": "wait=120"})) as answer:
        return answer.read().decode()


def make(url, body):
    made = json.loads(call(url, body))
    if made["status"] != "succeeded":
        sys.exit(f"The set is {made['status']}: {made['error']}")
    return f"{SETS}/{made['id']}"


def run(batch):
    paths = {}
    for row in csv.DictReader(io.StringIO(call(batch + "/scenarios.csv?decimals=full"))):
        for name in SERIES:
            paths.setdefault(row["scenario"], {}).setdefault(name, []).append(float(row[name]))
    return {number: loss(*(path[name] for name in SERIES)) for number, path in paths.items()}


def main():
    parent = make(SETS, {"model": "academy-airg", "seed": 1, "years": 10, "series": SERIES})
    results = {}
    for size in (60, 60, 80):
        request = {"method": "adaptive", "size": size, "level": 90, "series": SERIES, "results": results}
        batch = make(parent + "/selections", request)
        results.update(run(batch))
        estimate = json.loads(call(batch + "/tail-estimate", {"results": results}))
        print("{runs} runs: CTE(90) {cte:.2f}, from {lower:.2f} to {upper:.2f}".format(**estimate))


if __name__ == "__main__":
    main()
