"""Times SciPy's BLAS on the workloads of DenseBenchmark, and prints one JSON line for each."""

import json
import timeit
from collections.abc import Callable

import numpy as np
import scipy.linalg


def report(workload: str, work: Callable[[], object]) -> None:
    seconds = float(np.median(timeit.repeat(work, number=1, repeat=11)))
    print(json.dumps({"workload": workload, "peer": "OpenBLAS", "seconds": seconds}))


random = np.random.default_rng(0)
a, b = random.random((2, 1000, 1000))
matrix = np.asfortranarray(random.random((2000, 2000)) + 2000 * np.eye(2000))
report("gemm-1000", lambda: a @ b)
report("cholesky-2000", lambda: scipy.linalg.lapack.dpotrf(matrix, lower=True, clean=False))
