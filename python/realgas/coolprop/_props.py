"""`PropsSI` and its kin."""
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import RealGasError, invalid, issue
from .._numbers import as_array, broadcast
from .._results import COLUMNS
from ._fluids import Fluid, fluid_named
from ._keys import PHASES, get_phase_index, key_named, unsupported
from ._point import COLUMN_OF_KEY, CONSTANT_OUTPUTS, Inputs, Point, constant, conversion, inputs_of

#: Outputs that an array of states holds as they are, where there is one phase.
_OF_ONE_PHASE = {"Cpmass": "cp", "Cvmass": "cv", "speed_sound": "a", "Z": "Z"}


@lru_cache(maxsize=256)
def _reader(output: str) -> tuple[str, Callable[[Point], float]]:
    """The key of an output, if it is no derivative, and how to read it."""
    derivative = re.fullmatch(r"d\((\w+)\)/d\((\w+)\)\|(\w+)", output)
    if derivative and derivative[3] != "sigma":
        of, by, held = map(key_named, derivative.groups())
        return "", lambda point: point.derivative(of, by, held)
    if output.startswith("d("):
        raise unsupported(f"second derivatives, or those along saturation, such as {output}")
    key = key_named(output)
    return key, lambda point: point.output(key)


@lru_cache(maxsize=1024)
def _inputs(fluid: Fluid, first: str, second: str) -> Inputs:
    """A name may impose a phase, as in `T|gas`."""
    (first, _, phase), (second, _, other) = first.partition("|"), second.partition("|")
    if phase and other:
        raise invalid("A phase is imposed on one of the inputs only.")
    imposed = PHASES[get_phase_index(phase or other or "not_imposed")]
    return inputs_of(fluid, key_named(first), key_named(second), imposed)


def Props1SI(fluid: str, output: str) -> float:
    """What needs no state. As in CoolProp, the two may come in either order."""
    try:
        key = key_named(output)
    except RealGasError as error:
        try:
            key, fluid = key_named(fluid), output
        except RealGasError:
            raise error from None
    return constant(fluid_named(fluid), key)


def PropsSI(output: Any, *given: Any) -> Any:
    """`PropsSI("D", "P", 1e5, "T", 300, "CO2")`, or `PropsSI("Tcrit", "CO2")`. Values and outputs may be lists."""
    if len(given) == 1:
        return Props1SI(given[0], output)
    if len(given) != 5 or not isinstance(given[4], str):
        raise invalid("PropsSI takes an output, two names each with its value, and a fluid string.")
    if not isinstance(output, str):
        return np.stack([np.asarray(PropsSI(one, *given)) for one in output], axis=-1)
    first_name, first, second_name, second, name = given
    key, read = _reader(output)
    fluid = fluid_named(name)
    if type(first) not in (float, int) or type(second) not in (float, int):
        first, second = broadcast({0: as_array(first_name, first), 1: as_array(second_name, second)}).values()
        if first.ndim and key not in CONSTANT_OUTPUTS:
            return _over_arrays(_inputs(fluid, first_name, second_name), key, read, first, second)
        if first.ndim:
            return np.full(first.shape, constant(fluid, key))
        first, second = float(first), float(second)
    if key in CONSTANT_OUTPUTS:
        return constant(fluid, key)
    return read(_inputs(fluid, first_name, second_name).solve(first, second))


def _over_arrays(
    inputs: Inputs, key: str, read: Callable[[Point], float], first: NDArray[Any], second: NDArray[Any]
) -> NDArray[np.float64]:
    """As in CoolProp, a state that fails gives infinity, unless all do."""
    values = np.full(first.size, np.nan)
    if not inputs.has_molar_quality and (key in COLUMN_OF_KEY or key in _OF_ONE_PHASE):
        columns = inputs.in_own_terms(first.ravel(), second.ravel())
        states = inputs.fluid.gas._states(inputs.pair, inputs.phase, *columns)
        issue(states.warnings)
        if key in COLUMN_OF_KEY:
            shift, factor = conversion(inputs.fluid, key)
            values = (states[COLUMNS[COLUMN_OF_KEY[key]]] + shift) * factor
        else:
            values = np.where(states["phase"] == "two-phase", np.nan, states[_OF_ONE_PHASE[key]])
    errors = []
    for i in np.flatnonzero(np.isnan(values)):
        try:
            values[i] = read(inputs.solve(float(first.flat[i]), float(second.flat[i])))
        except RealGasError as error:
            if error.code == "engine":
                raise
            values[i] = np.inf
            errors.append(error)
    if errors and len(errors) == values.size:
        raise errors[0]
    if errors:
        message = f"{len(errors)} of {values.size} states failed and are inf. The first: {errors[0]}"
        issue([{"code": "failed-rows", "message": message}])
    return values.reshape(first.shape)


def PhaseSI(first_name: str, first: float, second_name: str, second: float, fluid: str) -> str:
    return PHASES[int(PropsSI("Phase", first_name, first, second_name, second, fluid))]
