"""Groups of runs on a Dask cluster. Each task carries all that it needs, so a lost worker loses nothing."""

from collections.abc import Generator

from quakespan.errors import ClusterError
from quakespan.mechanics.compiled import source_digest
from quakespan.mechanics.dynamic.arrays import Packed
from quakespan.mechanics.dynamic.shaking import Motion, Outcome, shake

CONNECT_SECONDS, WORKER_SECONDS = 10, 120


def _task(solver: str, model: Packed, motions: list[Motion]) -> list[Outcome]:
    if solver != source_digest():
        raise ClusterError("a worker has another version of Quakespan or of numba")
    return shake(model, motions)


def on_cluster(
    address: str, model: Packed, groups: list[list[Motion]]
) -> Generator[tuple[int, list[Outcome]], None, None]:
    try:
        import distributed
    except ImportError as error:
        raise ClusterError(
            "--scheduler needs Dask. In Quakespan's folder, run: pip install '.[dask]'"
        ) from error
    try:
        with distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
            futures = {
                client.submit(_task, source_digest(), model, group, pure=False, priority=-index): index
                for index, group in enumerate(groups)
            }
            for future in distributed.as_completed(futures, loop=client.loop):
                yield futures[future], future.result()
    except Exception as error:  # whatever a worker or the network raised
        raise ClusterError(
            f"The cluster at {address} did not finish the runs: {str(error) or type(error).__name__}. "
            "Those that ended are kept. Check the address and the workers, or leave out --scheduler."
        ) from error
