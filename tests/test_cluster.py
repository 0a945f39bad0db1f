"""A real Dask scheduler and workers, all on loopback."""

import json
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import distributed
import pytest

from proofs_check import executors
from tests.support import DEGSEQ, wait_for

OPTIONS = "--count 500 --max-n 12"


@pytest.fixture
def start(tmp_path):
    with ExitStack() as stack:

        def run(*command):
            process = subprocess.Popen(
                command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        yield run


@pytest.fixture
def scheduler(degseq, start):
    """The scheduler's address and process, and a function that adds a worker."""
    dask, file = [sys.executable, "-m", "dask"], Path("scheduler.json")
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    process = start(*dask, "scheduler", *local, "--port", "0", "--scheduler-file", file)
    wait_for(lambda: file.exists() and file.read_text().endswith("}"))
    address = json.loads(file.read_text())["address"]
    worker = [*dask, "worker", address, *local, "--no-nanny", "--nthreads", "1"]
    return address, process, lambda: start(*worker, "--local-directory", "scratch")


def begin(start, address):
    run = start(*DEGSEQ, "corpus", "remote.jsonl", *OPTIONS.split(), "--scheduler", address)
    partial = Path("remote.jsonl.partial")
    wait_for(lambda: partial.exists() and partial.read_bytes().count(b"\n") > 20)
    return run


def test_losing_a_worker_gives_the_bytes_of_a_local_run(degseq, start, scheduler):
    address, _, add_worker = scheduler
    workers = [add_worker(), add_worker()]
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=120)
    run = begin(start, address)
    workers[0].kill()
    assert run.poll() is None
    assert run.wait(300) == 0
    degseq(f"corpus local.jsonl {OPTIONS}")
    assert Path("remote.jsonl").read_bytes() == Path("local.jsonl").read_bytes()

    audit = "audit examples/claims.py --examples 20 --exhaustive 3 --json"
    assert degseq(f"{audit} --scheduler {address}", 1).stdout == degseq(audit, 1).stdout


def test_losing_the_scheduler_is_undecided(start, scheduler):
    address, process, add_worker = scheduler
    add_worker()
    run = begin(start, address)
    process.kill()
    assert run.wait(300) == 3
    assert not Path("remote.jsonl").exists()


def test_a_scheduler_without_workers(degseq, scheduler, monkeypatch):
    monkeypatch.setattr(executors, "WORKER_SECONDS", 0.2)
    assert "has no workers" in degseq(f"corpus a.jsonl --scheduler {scheduler[0]}", 2).stderr


def test_a_closed_port(degseq):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))  # bound but not listening, so connections are refused
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        result = degseq(f"corpus a.jsonl --scheduler {address}", 2)
    assert f"cannot reach a Dask scheduler at {address}" in result.stderr
    assert not list(Path().glob("a.*"))


def test_a_missing_extra_says_what_to_install(degseq, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "dask[distributed]" in degseq("audit --scheduler tcp://127.0.0.1:1", 2).stderr


def test_a_worker_of_another_version_is_refused():
    with pytest.raises(executors.ClusterError, match=r"this machine has 0\.0\.0"):
        executors._run("0.0.0", abs, 1)
