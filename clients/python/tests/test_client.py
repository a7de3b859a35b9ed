import datetime
import re
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import scengen

MANUAL = Path(__file__).parents[3] / "docs" / "clients.md"
SMALL = {"scenarios": 200, "years": 2, "seed": 1}


@pytest.mark.filterwarnings("ignore::scengen.ScengenWarning")
def test_the_manuals_example_estimates_the_cte_of_all_scenarios(address):
    names = {}
    for block in re.findall(r"(?s)```python\n(.*?)```", MANUAL.read_text()):
        exec(block.replace("http://localhost:8080", address), names)

    every_loss = names["my_losses"](names["full"].to_pandas(series=["rate_1y", "equity_us"]))
    estimate = names["estimate"]
    assert estimate.losses == every_loss[list(estimate.losses)].to_dict()
    assert estimate.cte == pytest.approx(every_loss.nlargest(1000).mean(), abs=4 * estimate.standard_error)
    assert estimate.runs == 200
    assert names["frame"].scenario.nunique() == 200
    assert len(names["api"].sets(parent=names["full"])) == 1


def test_tables_agree_with_the_values(api):
    made = api.generate("equity-lognormal", **SMALL)
    year = made.to_pandas().query("month == 12").iloc[:, -1]

    row = made.table("statistics", months=[12], percentiles=np.array([2.5])).iloc[0]
    assert row["p2.5"] == pytest.approx(np.percentile(year, 2.5), rel=1e-13)
    assert made.table("funnel").loc[12, "mean"] == pytest.approx(year.mean(), rel=1e-13)
    assert made.table("correlations").to_numpy().tolist() == [[1]]
    assert made.table("calibration").attrs["passed"] == made.get("calibration")["passed"]
    assert "<svg" in made._repr_svg_()


def test_fields_may_be_dates_series_and_numpy_numbers_and_warnings_point_at_the_caller(api):
    curve = pd.Series({"1y": 0.03, "20y": 0.04})
    with pytest.warns(scengen.ScengenWarning) as said:
        made = api.generate(
            "academy-airg", curve=curve, valuationDate=datetime.date(2025, 12, 31), scenarios=np.int64(3)
        )

    assert [str(each.message) for each in said] == made.info["warnings"]
    assert {each.filename for each in said} == {__file__}
    assert made.info["request"]["curve"]["20y"] == 0.04


def test_faults_are_raised_with_their_places(api, tmp_path):
    with pytest.raises(scengen.ScengenError, match=r"(?s)/yers: .*/scenarios: ") as refused:
        api.preview("cas-soa", yers=1, scenarios=0)
    assert refused.value.status == 422

    broken = tmp_path / "broken.csv"
    broken.write_text("scenario,month,equity\n1,0,1\n1,1,1.1\n1,2,x1\n")
    with pytest.raises(scengen.ScengenError, match=r"broken\.csv, line 4"):
        api.import_scenarios(broken)


def test_a_download_imports_back_and_a_refused_one_leaves_nothing(api, tmp_path):
    made = api.generate("equity-lognormal", **SMALL)
    with pytest.raises(scengen.ScengenError):
        made.download(tmp_path / "set.csv", series="none")
    assert not list(tmp_path.iterdir())

    again = api.import_scenarios(made.download(tmp_path / "set.csv", decimals="full"), labels=["a", "b"])
    pd.testing.assert_frame_equal(again.to_pandas(), made.to_pandas(), check_exact=True)
    assert api.sets(label="b").id.tolist() == [again.id]
    assert api.scenario_set(again.id).info["labels"] == ["a", "b"]


def test_losses_that_cannot_be_matched_to_their_scenarios_are_refused(api):
    made = api.generate("equity-lognormal", **SMALL)
    for losses in (pd.Series(np.ones(10)), np.ones(9), np.full(10, np.nan)):
        with pytest.raises(ValueError, match="scenario"):
            made.adaptive_cte(lambda frame, losses=losses: losses, sizes=[10])
    assert api.sets(parent=made.id).empty


def test_a_busy_service_is_tried_again_under_the_same_key():
    statuses, keys = [429, 503, 200, 429], []

    class Busy(BaseHTTPRequestHandler):
        def do_POST(self):
            keys.append(self.headers["Idempotency-Key"])
            self.rfile.read(int(self.headers["Content-Length"]))
            self.send_response(statuses.pop(0))
            self.send_header("Retry-After", "0" if statuses else "3600")
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Busy) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with scengen.Client(f"http://127.0.0.1:{server.server_port}") as api:
            assert api.post("/") == {}
            with pytest.raises(scengen.ScengenError, match="429"):
                api.post("/")
        server.shutdown()
    assert [key == keys[0] for key in keys] == [True, True, True, False]


@pytest.mark.filterwarnings("ignore::scengen.ScengenWarning")
def test_datasets_sets_and_tables_go_back_into_requests(api, tmp_path):
    history = tmp_path / "yields.csv"
    history.write_text("date,1y,20y\n2024-12-31,4.16,4.86\n")
    start = {"history": api.add_dataset(history), "valuationDate": "2024-12-31"}
    full = api.generate("academy-airg", parameters={"meanReversionPoint": 0.04}, **start, **SMALL)
    few = full.select("pivot", size=5)

    assert full.info["request"]["curve"]["20y"] == 0.0486
    assert full.select("given", picks=few.table("picks")).table("comparison", with_=few).difference.abs().max() == 0


@pytest.mark.filterwarnings("ignore::scengen.ScengenWarning")
def test_one_call_values_the_nodes_and_leaves_no_nested_set(api):
    """A deflated index is worth its level at the node, so the outer set has the exact answer."""
    outer = api.generate("academy-airg", scenarios=2000, years=1, step="year", seed=1, series=["rates", "equity_us"])
    held = outer.derive([{"name": "fund", "portfolio": {"weights": {"equity_us": 1}, "start": 100}}])

    def losses(frame):
        last = frame[frame.month == 60].set_index("scenario")
        return -last.deflator * last.fund

    indices = [{"name": "fund", "volatility": 0.15}]
    found = held.node_values(losses, 95, years=5, seed=1, parameters={"indices": indices})

    figure = found["valueAtRisk"]
    exact = np.percentile(-held.to_pandas().query("month == 12").fund, 95)
    assert figure["lower"] - 2 * figure["standardError"] < exact < figure["upper"] + 2 * figure["standardError"]
    assert found["passed"]
    assert api.sets(parent=held).empty
    assert held.nest(outerScenarios=[7], years=2).table("nodes").outerScenario.tolist() == [7, 7]
