"""Jobs on a Dask cluster. Files are read and written here, so the workers need no shared folder."""

import pickle
import threading
from collections.abc import Sequence
from typing import Any

from quakespan.errors import ClusterError
from quakespan.review.batch.crew import Finished
from quakespan.review.batch.job import Job, Judged, Loaded, Order, begin, finish, judge
from quakespan.review.batch.ledger import program_digest
from quakespan.review.batch.standing import faulted

_ONE_AT_A_TIME = threading.Lock()
"""The report's libraries are not safe in threads."""


def _task(program: str, bridge: bytes, order: Order) -> Judged:
    if program != program_digest():
        raise ClusterError("a worker has another version of Quakespan")
    with _ONE_AT_A_TIME:
        return judge(pickle.loads(bridge), order)


def on_cluster(jobs: Sequence[Job], address: str) -> Finished:
    from quakespan.assessment.dynamic import cluster

    try:
        import distributed
    except ImportError as error:
        raise ClusterError("--scheduler needs Dask: install Quakespan with its 'dask' extra.") from error
    try:
        with distributed.Client(address, timeout=cluster.CONNECT_SECONDS, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=cluster.WORKER_SECONDS)
            running: dict[Any, tuple[Job, str]] = {}
            ended = distributed.as_completed(loop=client.loop)

            def collect(most: int) -> Finished:
                while len(running) > most:
                    job, key = running.pop(future := next(ended))
                    try:
                        yield job, finish(job, key, future.result())
                    except distributed.KilledWorker:
                        yield job, faulted("every worker that took it stopped")

            for job in jobs:
                if not isinstance(begun := begin(job), Loaded):
                    yield job, begun
                    continue
                future = client.submit(
                    _task, program_digest(), pickle.dumps(begun.bridge), job.order, pure=False
                )
                running[future] = job, begun.key
                ended.add(future)
                yield from collect(2 * len(client.nthreads()))
            yield from collect(0)
    except Exception as error:  # whatever a worker or the network raised
        raise ClusterError(
            f"The cluster at {address} did not finish the batch: {str(error) or type(error).__name__}. "
            "The bridges that ended are kept. Check the address and the workers, or leave out --scheduler."
        ) from error
