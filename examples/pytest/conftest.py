"""A fixture that records a bus with sigrok-cli while a test acts, and hands the test buslint's report."""

import contextlib
import json
import os
import shlex
import subprocess
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUSLINT = os.environ.get("BUSLINT", str(ROOT / "buslint"))

# With a real analyzer: ANALYZER="-d fx2lafw -c samplerate=24M --continuous". Without one, a sample is replayed.
REPLAY = ["-i", str(ROOT / "sample-captures" / "max6959-clean.sr")]
ANALYZER = shlex.split(os.environ["ANALYZER"]) if "ANALYZER" in os.environ else REPLAY
SAMPLE_RATE = os.environ.get("SAMPLE_RATE", "24MHz")
PATIENCE_SECONDS = 30


@pytest.fixture
def record(tmp_path):
    """Gives `record(*options)`, whose `with` block is recorded. After the block, its value holds the report."""

    @contextlib.contextmanager
    def recording(*options):
        samples = tmp_path / "capture.raw"
        report = {}
        # With --continuous, sigrok-cli records until a key is pressed.
        with samples.open("wb") as file:
            analyzer = subprocess.Popen(["sigrok-cli", *ANALYZER, "-O", "binary"], stdin=subprocess.PIPE, stdout=file)
        try:
            wait_for_samples(analyzer, samples)
            yield report
            analyzer.communicate(b"\n", timeout=PATIENCE_SECONDS)
        finally:
            analyzer.kill()
        assert analyzer.returncode == 0, "sigrok-cli failed"
        report.update(check(samples, options))

    return recording


def wait_for_samples(analyzer, samples):
    """An analyzer takes a moment to start, and would miss the first traffic."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while analyzer.poll() is None and samples.stat().st_size == 0 and time.monotonic() < deadline:
        time.sleep(0.01)
    assert samples.stat().st_size > 0, "sigrok-cli recorded nothing"


def check(samples, options):
    raw = ["--input-format", "raw", "--sample-rate", SAMPLE_RATE]
    run = subprocess.run(
        [BUSLINT, "check", samples, *raw, *options, "--format", "json"], capture_output=True, text=True, check=False
    )
    assert run.returncode != 2, run.stderr
    return json.loads(run.stdout)["captures"][0]
