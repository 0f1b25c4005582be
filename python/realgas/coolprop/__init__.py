"""CoolProp's `PropsSI` and `AbstractState`, calculated by realgas. See the manual for what differs."""
import sys
from typing import TYPE_CHECKING

from ._abstract_state import AbstractState
from ._fluids import (
    FluidsList,
    get_aliases,
    get_fluid_param_string,
    get_global_param_string,
    get_REFPROPname,
    set_reference_state,
)
from ._keys import CONSTANTS, generate_update_pair, get_parameter_index, get_phase_index, unsupported
from ._props import PhaseSI, Props1SI, PropsSI

__all__ = [
    "AbstractState",
    "FluidsList",
    "HAPropsSI",
    "PhaseSI",
    "Props1SI",
    "PropsSI",
    "generate_update_pair",
    "get_aliases",
    "get_fluid_param_string",
    "get_global_param_string",
    "get_parameter_index",
    "get_phase_index",
    "get_REFPROPname",
    "install",
    "set_config_string",
    "set_reference_state",
]
if not TYPE_CHECKING:
    __all__ += CONSTANTS

__version__ = get_global_param_string("version")
__fluids__ = FluidsList()
#: CoolProp's submodules are all this one.
CoolProp = constants = HumidAirProp = sys.modules[__name__]
_SUBMODULES = ("CoolProp", "constants", "HumidAirProp")


def __getattr__(name: str) -> int:
    """The keys, input pairs and phases, such as `iT`, `PT_INPUTS` and `iphase_gas`."""
    if name in CONSTANTS:
        return CONSTANTS[name]
    raise AttributeError(f"realgas.coolprop does not stand in for CoolProp's {name}.")


globals().update(CONSTANTS)


def HAPropsSI(*_: object) -> float:
    raise unsupported("HAPropsSI, of humid air; see realgas.humidify")


def set_config_string(key: int, value: str) -> None:
    """Where REFPROP is installed does not matter here. Any other setting might, and is refused."""
    if key != CONSTANTS["ALTERNATIVE_REFPROP_PATH"]:
        raise unsupported(f"the setting {key}")


def install() -> None:
    """Makes `import CoolProp` give this module, in this process. Call it before anything imports CoolProp."""
    own = sys.modules[__name__]
    if sys.modules.get("CoolProp", own) is not own:
        raise RuntimeError("CoolProp is already imported, and some code would go on using it. Call install() first.")
    sys.modules.update({"CoolProp": own, **{f"CoolProp.{name}": own for name in _SUBMODULES}})
