"""The packaged jar, on a free loopback port."""

import os
import re
import subprocess
from pathlib import Path

import pytest

import scengen

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    jar = os.environ.get("SCENGEN_JAR", ROOT / "target" / "scengen.jar")
    data = tmp_path_factory.mktemp("data")
    settings = ["--server.port=0", f"--scengen.data-dir={data}", "--scengen.fred-url=http://127.0.0.1:1/"]
    command = ["java", "-Xmx512m", "-jar", jar, *settings, "--logging.level.io.scengen=warn"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as service:
        try:
            yield next(found[0] for line in service.stdout if (found := re.search(r"http://localhost:\d+", line)))
        finally:
            service.terminate()


@pytest.fixture
def api(address):
    with scengen.Client(address) as client:
        yield client
