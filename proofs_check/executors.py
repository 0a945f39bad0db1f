"""Running tasks in order, on local processes or a Dask cluster, through one interface."""

import logging
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import TypeVar

from solver.version import VERSION

T = TypeVar("T")
R = TypeVar("R")

CONNECT_SECONDS = 3
WORKER_SECONDS = 20
TASKS_PER_WORKER = 4


class ClusterError(Exception):
    """The cluster cannot be used as given."""


class WorkersLost(Exception):
    """The workers went away before the tasks were done."""


@dataclass(frozen=True)
class Pool:
    """An executor, and how many tasks may be in flight on it."""

    executor: Executor
    width: int

    def map(self, function: Callable[[T], R], tasks: Iterable[T]) -> Iterator[R]:
        """Yield the results in the order of the tasks, taking a task only when there is room."""
        flying: deque[Future[R]] = deque()
        try:
            for task in tasks:
                with _interrupts_held():
                    flying.append(self.executor.submit(_run, VERSION, function, task))
                if len(flying) >= self.width:
                    yield flying.popleft().result()
            while flying:
                yield flying.popleft().result()
        except (BrokenExecutor, CancelledError) as error:
            raise WorkersLost("a worker process or the scheduler went away") from error


@contextmanager
def open_pool(workers: int | None = None, scheduler: str | None = None) -> Iterator[Pool]:
    """Use `workers` local processes (one a core by default), or the Dask scheduler's workers."""
    if scheduler is None:
        with _local(workers or os.cpu_count() or 1) as pool:
            yield pool
    else:
        with _cluster(scheduler, workers) as pool:
            yield pool


def _run(version: str, function: Callable[[T], R], task: T) -> R:
    if version != VERSION:
        raise ClusterError(f"a worker has degseq {VERSION}, but this machine has {version}")
    return function(task)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put Ctrl-C off for a moment. A worker started meanwhile inherits that, and never sees one."""
    with ExitStack() as stack:
        if hasattr(signal, "pthread_sigmask"):
            before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
            stack.callback(signal.pthread_sigmask, signal.SIG_SETMASK, before)
        yield


@contextmanager
def _local(workers: int) -> Iterator[Pool]:
    context = multiprocessing.get_context("spawn")
    watched, held = context.Pipe(duplex=False)
    with tempfile.TemporaryDirectory(prefix="degseq-", ignore_cleanup_errors=True) as scratch:
        executor = ProcessPoolExecutor(workers, context, _start_worker, (watched, scratch))
        try:
            yield Pool(executor, TASKS_PER_WORKER * workers)
            executor.shutdown()
        finally:
            held.close()
            executor.shutdown(cancel_futures=True)
            watched.close()


def _start_worker(parent: Connection, scratch: str) -> None:
    """Make a worker clean up and leave when its parent closes the pipe, or is killed."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            parent.recv()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(2, 1)  # what a task prints is not the parent's result
    tempfile.tempdir = scratch
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _cluster(address: str, workers: int | None) -> Iterator[Pool]:
    try:
        import distributed
    except ImportError:
        raise ClusterError(
            "--scheduler needs the cluster extra: pip install 'dask[distributed]'"
        ) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ClusterError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except TimeoutError:
            raise ClusterError(f"the Dask scheduler at {address} has no workers") from None
        width = TASKS_PER_WORKER * (workers or max(2, sum(client.nthreads().values())))
        try:
            yield Pool(client.get_executor(pure=False), width)
        except distributed.KilledWorker as error:
            raise WorkersLost("one task ended several Dask workers in turn") from error
