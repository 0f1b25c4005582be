"""One state in CoolProp's terms: solved from its inputs, and read by its keys."""
from collections.abc import Callable
from functools import cached_property, lru_cache
from math import log
from typing import Any, TypeVar

from .._errors import RealGasError, invalid, issue
from .._records import Record
from .._results import COLUMNS, PAIR_INDEX, PHASES as OWN_PHASES, PROPERTIES, State, solve_state
from .._wire import call
from ._fluids import Fluid, ask
from ._keys import PHASES, unsupported

#: The property of realgas that a key stands for, in either basis.
OWN_NAMES = {"T": "T", "P": "P", "Q": "quality", "Qmass": "quality"} | {
    f"{key}{basis}": name for key, name in zip("DHSU", ("rho", "h", "s", "u")) for basis in ("mass", "molar")
}
_IMPOSED = {"gas": 1, "supercritical_gas": 1, "liquid": 2, "supercritical_liquid": 2}
_QUALITY, _PHASE = COLUMNS.index("quality"), COLUMNS.index("phase")
_TWO_PHASE = OWN_PHASES.index("two-phase")
#: m3/kg, at which any gas is ideal.
_RAREFIED = 1e15
#: Of a molar quality. The secant method takes about six steps.
_QUALITY_TOLERANCE, _MOST_STEPS = 1e-10, 40

Number = TypeVar("Number", float, Any)


def conversion(fluid: Fluid, key: str) -> tuple[float, float]:
    """The shift, and then the factor, that turn realgas's value of an input into CoolProp's."""
    shift = fluid.s_shift if key[0] == "S" else fluid.h_shift if key[0] in "HU" else 0.0
    return shift, 1.0 if not key.endswith("molar") else 1 / fluid.molar_mass if key[0] == "D" else fluid.molar_mass


class Inputs:
    """How two keys of a fluid become a request."""

    def __init__(self, fluid: Fluid, first: str, second: str, phase: str) -> None:
        known = PAIR_INDEX.get((OWN_NAMES.get(first, ""), OWN_NAMES.get(second, "")))
        if known is None:
            raise unsupported(f"the input pair {first} with {second}")
        self.fluid, (self.pair, self.is_in_order) = fluid, known
        self.phase = 0 if "quality" in (OWN_NAMES[first], OWN_NAMES[second]) else _IMPOSED.get(phase, 0)
        self.has_molar_quality = "Q" in (first, second) and not fluid.is_pure
        self._conversions = (*conversion(fluid, first), *conversion(fluid, second))

    def in_own_terms(self, first: Number, second: Number) -> tuple[Number, Number]:
        first_shift, first_factor, second_shift, second_factor = self._conversions
        own = (first / first_factor - first_shift, second / second_factor - second_shift)
        return own if self.is_in_order else (own[1], own[0])

    def solve(self, first: float, second: float) -> "Point":
        first, second = self.in_own_terms(first, second)
        if self.has_molar_quality and 0 < second < 1:
            second = self._mass_quality(first, second)
        row, warnings = solve_state(self.fluid.gas._text, self.pair, self.phase, first, second)
        if warnings:
            issue(warnings)
        return Point(self.fluid, row)

    def _mass_quality(self, other: float, wanted: float) -> float:
        """CoolProp's Q counts moles. By regula falsi, in the Illinois form."""
        low, at_low, high, at_high = 0.0, -wanted, 1.0, 1 - wanted
        for _ in range(_MOST_STEPS):
            quality = high - at_high * (high - low) / (at_high - at_low)
            row, _ = solve_state(self.fluid.gas._text, self.pair, 0, other, quality)
            excess = Point(self.fluid, row).split.vapor.mole_fraction - wanted
            if abs(excess) < _QUALITY_TOLERANCE:
                return quality
            low, at_low = (high, at_high) if excess * at_high < 0 else (low, at_low / 2)
            high, at_high = quality, excess
        raise RealGasError("no-solution", f"No state with a molar quality of {wanted} was found.")


inputs_of = lru_cache(maxsize=1024)(Inputs)


class Point:
    """`row` has the engine's `COLUMNS`."""

    def __init__(self, fluid: Fluid, row: tuple[float, ...]) -> None:
        self.fluid, self.row = fluid, row

    def output(self, key: str) -> float:
        if key in COLUMN_OF_KEY:
            shift, factor = conversion(self.fluid, key)
            return (self.row[COLUMN_OF_KEY[key]] + shift) * factor
        if key in _OUTPUTS:
            return float(_OUTPUTS[key](self))
        if key.endswith("molar") and key.replace("molar", "mass") in _OUTPUTS:
            return self.output(key.replace("molar", "mass")) * self.fluid.molar_mass
        return constant(self.fluid, key)

    def own(self, name: str) -> float:
        return self.row[COLUMNS.index(name)]

    @property
    def is_wet(self) -> bool:
        return self.row[_PHASE] == _TWO_PHASE

    @cached_property
    def split(self) -> Record:
        if not self.is_wet:
            raise RealGasError("two-phase", "The state has one phase, and so no saturated liquid or vapor.")
        is_by_quality = self.fluid.is_pure or self.row[_QUALITY] in (0, 1)
        given = {name: self.own(name) for name in ("P", "quality" if is_by_quality else "h")}
        split: Record = ask("state", self.fluid.gas, given).split
        return split

    def saturated(self, phase: str) -> "Point":
        state = self.split[phase].state
        fluid = self.fluid if self.fluid.is_pure else self.fluid.of_composition(self.split[phase].composition)
        return Point(fluid, (*(state[name] for name in PROPERTIES), state.quality, OWN_PHASES.index(state.phase)))

    def one_phase(self, wanted: str) -> "Point":
        """Itself, or at a quality of 0 or 1 the phase that is there."""
        if not self.is_wet:
            return self
        if self.row[_QUALITY] in (0, 1):
            return self.saturated("vapor" if self.row[_QUALITY] else "liquid")
        raise RealGasError("two-phase", f"{wanted} is given for one phase, and Q is between 0 and 1 here.")

    def calculate(self, function: str, *args: object) -> Any:
        point = self.one_phase(function)
        phase = OWN_PHASES[int(point.row[_PHASE])]
        state = State(zip(PROPERTIES, point.row), phase=phase, model=point.fluid.gas.model, warnings=[])
        return call(function, [point.fluid.gas, state, *args])

    @cached_property
    def transport(self) -> Any:
        return self.calculate("transport")

    def derivative(self, of: str, by: str, held: str) -> float:
        for key in (of, by, held):
            if key not in COLUMN_OF_KEY:
                raise unsupported(f"derivatives with {key}")
        slope: float = self.calculate("derivative", OWN_NAMES[of], OWN_NAMES[by], OWN_NAMES[held])
        return slope * conversion(self.fluid, of)[1] / conversion(self.fluid, by)[1]

    def phase(self) -> str:
        own = OWN_PHASES[int(self.row[_PHASE])].replace("-", "")
        if own == "gas" and self.fluid.is_pure and self.own("T") > self.fluid.critical.T:
            return "supercritical_gas"
        if own == "liquid" and self.fluid.is_pure and self.own("P") > self.fluid.critical.P:
            return "supercritical_liquid"
        return own

    def molar_quality(self) -> float:
        quality = self.row[_QUALITY]
        if not self.is_wet:
            return -1.0
        return quality if self.fluid.is_pure or quality in (0, 1) else float(self.split.vapor.mole_fraction)

    def residual(self, key: str) -> float:
        """Per mole, against the ideal gas of the same T and density."""
        point = self.one_phase(key)
        T, v, Z = point.own("T"), point.own("v"), point.own("Z")
        eos, M = point.fluid.gas.eos, point.fluid.molar_mass
        h = M * eos.departure_enthalpy(T, v)
        s = M * (eos.departure_entropy(T, v) - point.own("P") * v / (Z * T) * log(Z))
        return {"H": h, "S": s, "G": h - T * s}[key[0]]


COLUMN_OF_KEY = {key: COLUMNS.index(name) for key, name in OWN_NAMES.items() if name != "quality"}

_OUTPUTS: dict[str, Callable[[Point], Any]] = {
    "Q": Point.molar_quality,
    "Qmass": lambda at: at.row[_QUALITY] if at.is_wet else -1.0,
    "Z": lambda at: at.own("Z"),
    "Phase": lambda at: PHASES.index(at.phase()),
    "Gmass": lambda at: at.output("Hmass") - at.own("T") * at.output("Smass"),
    "Helmholtzmass": lambda at: at.output("Umass") - at.own("T") * at.output("Smass"),
    "Cpmass": lambda at: at.one_phase("cp").own("cp"),
    "Cvmass": lambda at: at.one_phase("cv").own("cv"),
    "Cp0mass": lambda at: at.fluid.gas.eos.cp(at.own("T"), _RAREFIED),
    "speed_sound": lambda at: at.one_phase("The speed of sound").own("a"),
    "isentropic_expansion_coefficient": lambda at: at.one_phase("The isentropic exponent").own("kappa"),
    "isothermal_compressibility": lambda at: at.derivative("Dmass", "P", "T") * at.own("v"),
    "isobaric_expansion_coefficient": lambda at: -at.derivative("Dmass", "T", "P") * at.own("v"),
    "fundamental_derivative_of_gas_dynamics": lambda at: at.calculate("fundamentalDerivative"),
    "viscosity": lambda at: at.transport.viscosity,
    "conductivity": lambda at: at.transport.conductivity,
    "Prandtl": lambda at: at.transport.prandtl,
    "Hmolar_residual": lambda at: at.residual("H"),
    "Smolar_residual": lambda at: at.residual("S"),
    "Gmolar_residual": lambda at: at.residual("G"),
}


def _acentric_factor(fluid: Fluid) -> float:
    if not fluid.is_pure:
        raise unsupported("the acentric factor of a mixture")
    return float(fluid.constants[0][1].omega)


CONSTANT_OUTPUTS: dict[str, Callable[[Fluid], Any]] = {
    "gas_constant": lambda fluid: fluid.gas_constant,
    "molar_mass": lambda fluid: fluid.molar_mass,
    "acentric_factor": _acentric_factor,
    "T_critical": lambda fluid: fluid.critical.T,
    "P_critical": lambda fluid: fluid.critical.P,
    "rhomass_critical": lambda fluid: fluid.critical.rho,
    "rhomolar_critical": lambda fluid: fluid.critical.rho / fluid.molar_mass,
    "T_triple": lambda fluid: fluid.triple_point[0],
    "P_triple": lambda fluid: fluid.triple_point[1],
    "T_min": lambda fluid: fluid.triple_point[0],
    "P_min": lambda fluid: fluid.triple_point[1],
    "T_max": lambda fluid: fluid.gas.eos.range.Tmax,
    "P_max": lambda fluid: fluid.gas.eos.range.Pmax,
}


def constant(fluid: Fluid, key: str) -> float:
    """What needs no state."""
    if key in CONSTANT_OUTPUTS:
        return float(CONSTANT_OUTPUTS[key](fluid))
    if key in OWN_NAMES or key.replace("molar", "mass") in _OUTPUTS or key in _OUTPUTS:
        raise invalid(f"{key} needs a state, and there is none.")
    raise unsupported(f"the output {key}")
