"""CoolProp's fluid strings, backends and reference states."""
import csv
import re
from collections.abc import Sequence
from copy import copy
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from .._errors import RealGasError, invalid, issue
from .._functions import GAS_CONSTANT, REFERENCE_PRESSURE, REFERENCE_TEMPERATURE, __version__
from .._records import Record
from .._results import Gas
from .._wire import call
from ._keys import unsupported

#: The release whose interface and reference states these are.
_COOLPROP_VERSION = "8.0.0"
#: CoolProp has an equation of its own for each of these, and realgas the mixture.
_PSEUDO_PURE = ("Air", "R404A", "R407C", "R410A", "R507A")
_CUBICS = {"PR": "peng-robinson", "SRK": "soave-redlich-kwong"}
#: The saturated liquid at which each convention fixes h in J/kg and s in J/(kg K).
_CONVENTIONS = {"IIR": ("T", 273.15, 200e3, 1e3), "ASHRAE": ("T", 233.15, 0, 0), "NBP": ("P", 101325, 0, 0)}


class Component(NamedTuple):
    """A line of fluids.csv."""

    name: str
    id: str
    refprop: str
    h: float
    s: float
    R: float


with open(Path(__file__).with_name("fluids.csv"), encoding="utf-8") as _file:
    _LINES = list(csv.reader(line for line in _file if not line.startswith("#")))[1:]
_COMPONENTS = [Component(name, id, refprop, *map(float, numbers)) for name, id, refprop, *numbers in _LINES]
_BY_NAME = {name.upper(): one for one in _COMPONENTS for name in (one.refprop, one.id, one.name) if name != "N/A"}
#: By `set_reference_state`.
_chosen_zeros: dict[str, tuple[float, float]] = {}


@lru_cache(maxsize=1024)
def find_component(name: str) -> Component:
    return _BY_NAME.get(name.upper()) or _BY_NAME[call("findFluid", [name]).id.upper()]


def ask(name: str, *args: object) -> Any:
    """No project's config applies, since CoolProp has none."""
    return call(name, args, warns=False)


class Fluid:
    """A gas with CoolProp's zeros of h and s."""

    def __init__(self, backend: str, components: Sequence[Component], fractions: Sequence[float]) -> None:
        self.components, self.fractions = components, [x / (sum(fractions) or 1) for x in fractions]
        self.is_pure = sum(x > 0 for x in fractions) == 1 and components[0].name not in _PSEUDO_PURE
        amounts = [[one.id, x] for one, x in zip(components, fractions)]
        options: dict[str, str] = {}
        if backend in _CUBICS:
            options = {"model": _CUBICS[backend], "kij": "zero"}
        elif backend == "HEOS":
            options = {"model": "helmholtz" if self.is_pure else "multi-fluid"}
        self.gas: Gas = call("gas", [amounts[0][0] if amounts == [[components[0].id, 1]] else amounts, options])
        self.molar_mass = self.gas.molar_mass
        self.gas_constant = components[0].R if len(components) == 1 and backend not in _CUBICS else GAS_CONSTANT
        self._zeros = [_chosen_zeros.get(one.name, (one.h, one.s)) for one in components]
        self._shift_zeros()
        if components[0].name in _PSEUDO_PURE:
            self.s_shift -= self._entropy_of_mixing()
            message = f"{components[0].name} is a mixture here, and differs slightly from CoolProp's pseudo-pure fluid."
            issue([{"code": "estimated", "message": message}])

    def of_composition(self, composition: dict[str, float]) -> "Fluid":
        """One of its phases, with the same zeros."""
        phase = copy(self)
        phase.gas = ask("changeGas", self.gas, {"composition": composition})
        phase.molar_mass = phase.gas.molar_mass
        if len(self.components) > 1:
            phase.fractions = [composition.get(one.id, 0.0) for one in self.components]
            phase._shift_zeros()
        return phase

    def _shift_zeros(self) -> None:
        self.h_shift = sum(x * h for x, (h, _) in zip(self.fractions, self._zeros)) / self.molar_mass
        self.s_shift = sum(x * s for x, (_, s) in zip(self.fractions, self._zeros)) / self.molar_mass

    def _entropy_of_mixing(self) -> float:
        state = ask("state", self.gas, {"P": REFERENCE_PRESSURE, "T": REFERENCE_TEMPERATURE})
        return float(state.s - self.gas.eos.departure_entropy(state.T, state.v))

    @cached_property
    def critical(self) -> Record:
        critical: Record = ask("criticalPoint", self.gas)
        return critical

    @cached_property
    def constants(self) -> list[tuple[float, Record]]:
        """The mole fraction and the database's record of each fluid."""
        return [(x, ask("findFluid", name)) for name, x in self.gas.composition.items()]

    @cached_property
    def triple_point(self) -> tuple[float, float]:
        """T and P; of a mixture, as in CoolProp, the mean of its components'."""
        T = sum(x * one.Tmin for x, one in self.constants)
        return T, sum(x * ask("saturation", ask("gas", one.id), {"T": one.Tmin}).vapor.P for x, one in self.constants)


def split_backend(given: str) -> str:
    """The tables that CoolProp makes of a backend are that backend itself here."""
    backend = re.sub(r"^(BICUBIC|TTSE|SVDSBTL)&", "", "HEOS" if given in ("", "?") else given)
    if backend not in ("HEOS", "REFPROP", *_CUBICS):
        raise unsupported(f"the backend {given}; it has HEOS, REFPROP, PR and SRK")
    return backend


def split_fluids(text: str) -> tuple[tuple[Component, ...], tuple[float, ...] | None]:
    """`CO2`, `R407C.mix`, `Methane[0.9]&Ethane[0.1]`, or that without its fractions."""
    if text.lower().endswith(".mix"):
        composition = ask("gas", text[: -len(".mix")]).composition
        return tuple(map(find_component, composition)), tuple(composition.values())
    parts = [re.fullmatch(r"\s*(.*?)\s*(?:\[([^\[\]]*)\])?\s*", part, re.S) for part in text.split("&")]
    components = tuple(find_component(part[1]) for part in parts if part)
    if len(components) > 1 and any(one.name in _PSEUDO_PURE for one in components):
        raise unsupported(f"mixtures with a pseudo-pure fluid, as in {text!r}; list its components")
    if not any(part and part[2] is not None for part in parts):
        return components, (1.0,) if len(components) == 1 else None
    try:
        return components, tuple(float(part[2]) for part in parts if part)
    except (TypeError, ValueError):
        raise invalid(f"Each fluid of {text!r} needs its mole fraction, as in Methane[0.9]&Ethane[0.1].") from None


@lru_cache(maxsize=256)
def fluid_of(backend: str, components: tuple[Component, ...], fractions: tuple[float, ...] | None) -> Fluid:
    if len(set(components)) < len(components):
        raise invalid(f"{'&'.join(one.name for one in components)} names a fluid twice.")
    if fractions is None:
        raise invalid(f"The mole fractions of {'&'.join(one.name for one in components)} are not set.")
    return Fluid(backend, components, fractions)


@lru_cache(maxsize=256)
def fluid_named(text: str) -> Fluid:
    backend, _, names = text.rpartition("::")
    return fluid_of(split_backend(backend), *split_fluids(names))


def set_reference_state(name: str, *state: Any) -> None:
    """IIR, ASHRAE, NBP or DEF; or T, rhomolar, hmolar and smolar. It holds for fluids that are made after it."""
    component = find_component(name.rpartition("::")[2])
    fluid = fluid_named(component.name)
    if state in (("DEF",), ("RESET",)):
        _chosen_zeros.pop(component.name, None)
    else:
        M = fluid.molar_mass
        if len(state) == 4:
            where, h, s = {"T": state[0], "rho": state[1] * M}, state[2] / M, state[3] / M
        elif len(state) == 1 and state[0] in _CONVENTIONS:
            given, value, h, s = _CONVENTIONS[state[0]]
            where = {given: value, "quality": 0}
        else:
            raise invalid(f"The reference state is IIR, ASHRAE, NBP or DEF, or four numbers, not {state}.")
        own = ask("state", fluid.gas, where)
        mixing = 0 if fluid.is_pure else fluid._entropy_of_mixing()
        _chosen_zeros[component.name] = ((h - own.h) * M, (s - own.s + mixing) * M)
    fluid_of.cache_clear()
    fluid_named.cache_clear()


def FluidsList() -> list[str]:
    return [one.name for one in _COMPONENTS]


def get_global_param_string(name: str) -> str:
    if name in ("fluids_list", "FluidsList"):
        return ",".join(FluidsList())
    known = {"version": f"{_COOLPROP_VERSION}+realgas.{__version__}", "REFPROP_version": "n/a"}
    if name not in known:
        raise unsupported(f"the global parameter {name!r}")
    return known[name]


def get_REFPROPname(name: str) -> str:
    return find_component(name).refprop


@cache
def _record_of(component: Component) -> Record:
    try:
        return Record(ask("findFluid", component.id))
    except RealGasError:
        return Record(aliases=[], formula="")


def get_aliases(name: str) -> list[str]:
    component = find_component(name)
    record = _record_of(component)
    names = [component.name, component.id, component.refprop, record.formula, *record.aliases]
    spellings = [spelling for one in names for spelling in (one, one.upper(), one.lower())]
    return [one for one in dict.fromkeys(spellings) if _names(one, component)]


def _names(name: str, component: Component) -> bool:
    """A formula that isomers share names none of them."""
    try:
        return find_component(name) == component
    except RealGasError:
        return False


def get_fluid_param_string(name: str, parameter: str) -> str:
    component = find_component(name.rpartition("::")[2])
    record = _record_of(component)
    elements = re.findall(r"([A-Z][a-z]?)(\d*)", record.formula)
    known = {
        "name": component.name,
        "REFPROP_name": component.refprop,
        "CAS": record.get("cas"),
        "formula": "".join(f"{element}_{{{count or 1}}}" for element, count in elements),
        "pure": str(component.name not in _PSEUDO_PURE).lower(),
    }
    if parameter == "aliases":
        return ",".join(get_aliases(component.name))
    if known.get(parameter) is None:
        raise unsupported(f"the parameter {parameter!r} of {name}")
    return str(known[parameter])
