"""Runs one job on many tasks, in several processes.

`multiprocessing` either forks, which is unsafe with Pango's threads, or spawns, which runs the
caller's script again in every worker. These workers are fresh interpreters that import only the
job. They write no files, and end when their input closes, so none outlives a killed parent.
"""

import os
import pickle
import signal
import subprocess
import sys
import traceback
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import ExitStack, suppress
from itertools import islice
from queue import SimpleQueue
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from problembank.files.errors import ProblembankError
from problembank.workflows.collecting import collecting_rarely

Task = TypeVar("Task")
Result = TypeVar("Result")


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run_all(
    job: Callable[[Task], Result], tasks: Sequence[Task], processes: int
) -> Generator[Result, None, None]:
    """Yield each result as it is ready. Closing the generator stops the workers.

    `job` is pickled once for each worker, so it can keep what is slow to load.
    """
    if processes <= 1:
        with collecting_rarely():
            yield from map(job, tasks)
        return
    idle: SimpleQueue[_Worker] = SimpleQueue()

    def run(task: Task) -> Any:
        worker = idle.get()
        try:
            return worker.run(task)
        finally:
            idle.put(worker)

    with (
        # A worker that is stopped cannot clear up after itself.
        TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        ThreadPoolExecutor(processes) as threads,
        ExitStack() as workers,
    ):
        pickled_job = pickle.dumps(job)
        for _ in range(processes):
            worker = _Worker(pickled_job, scratch)
            workers.callback(worker.stop)
            idle.put(worker)
        # Only a few tasks wait at a time, so that results cannot pile up in memory.
        started = (threads.submit(run, task) for task in tasks)
        running = set(islice(started, 2 * processes))
        while running:
            finished, running = wait(running, timeout=0.5, return_when=FIRST_COMPLETED)
            running.update(islice(started, len(finished)))
            yield from (future.result() for future in finished)


class _Worker:
    def __init__(self, pickled_job: bytes, scratch: str) -> None:
        self._unsent = pickled_job
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={
                **os.environ,
                "PYTHONPATH": os.pathsep.join(sys.path),
                "TMPDIR": scratch,
                "OPENBLAS_NUM_THREADS": "1",
            },
            start_new_session=True,  # Ctrl-C is for the parent, which then stops its workers
        )

    def run(self, task: object) -> Any:
        assert self._process.stdin and self._process.stdout
        try:
            self._process.stdin.write(self._unsent + pickle.dumps(task))
            self._process.stdin.flush()
            self._unsent = b""
            result, error = pickle.load(self._process.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            raise ProblembankError(
                "a worker process stopped before it had finished, perhaps for lack of memory\n"
                "    run the command again, with fewer --jobs: it keeps what is done"
            ) from None
        if error:
            raise error
        return result

    def stop(self) -> None:
        self._process.kill()
        with suppress(OSError), self._process:  # closes the pipes, and waits
            pass


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Results get a stream of their own, so that a library that prints cannot garble them.
    results = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    with suppress(EOFError, OSError, pickle.UnpicklingError), results:  # the parent has gone
        job = pickle.load(sys.stdin.buffer)
        while True:
            pickle.dump(_outcome(job, pickle.load(sys.stdin.buffer)), results)
            results.flush()


def _outcome(job: Callable[[Any], Any], task: object) -> tuple[Any, Exception | None]:
    try:
        return job(task), None
    except (ProblembankError, OSError) as error:
        return None, error
    except Exception:
        return None, RuntimeError(f"in a worker process:\n{traceback.format_exc()}")


if __name__ == "__main__":
    with collecting_rarely():
        _serve()
