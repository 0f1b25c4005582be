"""Times the Python package, which must be on the path, and prints a table. programs.ts runs it."""
import statistics
import sys
import time
from collections.abc import Callable

import numpy as np

import realgas
from realgas import coolprop

COUNT = 4096
random = np.random.default_rng(1)


def microseconds(work: Callable[[], object], rows: int) -> str:
    times = []
    for _ in range(9):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return f"{1e6 * statistics.median(times[2:]) / rows:.3g} µs"


def over_array(gas: realgas.Gas, rows: int) -> str:
    P, T = random.uniform(1e6, 20e6, rows), random.uniform(320, 500, rows)
    return microseconds(lambda: [gas.state(P=P, T=T).shape for _ in range(10)], 10 * rows)


def by_abstract_state() -> None:
    for P, T in points:
        state.update(coolprop.PT_INPUTS, P, T)
        state.rhomass()


co2, state = realgas.gas("CO2"), coolprop.AbstractState("HEOS", "CO2")
points = list(zip(random.uniform(1e6, 20e6, COUNT).tolist(), random.uniform(320, 500, COUNT).tolist()))
inlet = co2.state(P=30e5, T=320)
for name, figure in {
    "Span-Wagner CO2, `gas.state`": microseconds(lambda: [co2.state(P=P, T=T).rho for P, T in points], COUNT),
    "the same by `PropsSI`": microseconds(
        lambda: [coolprop.PropsSI("D", "P", P, "T", T, "CO2") for P, T in points], COUNT
    ),
    "the same by `AbstractState`": microseconds(by_abstract_state, COUNT),
    "a row of 4,096": over_array(co2, COUNT),
    "a row of 100,000": over_array(co2, 100_000),
    "a row of 4,096 under Peng-Robinson": over_array(realgas.gas("CO2", model="peng-robinson"), COUNT),
    "`total_state`": microseconds(lambda: [realgas.total_state(co2, inlet, mach=0.5) for _ in range(500)], 500),
}.items():
    sys.stdout.buffer.write(f"| {name} | {figure} |\n".encode())
