"""A project's realgas.config.json: its model, gas, options and plugins."""
import os
from collections.abc import Callable
from typing import Any

from ._records import Record
from ._results import Gas
from ._wire import call


class Project:
    """The toolkit with a config's choices as its defaults. `path` is None where there is no config."""

    def __init__(self, fields: Record) -> None:
        self.path: str | None = fields.path
        self.config: Record = fields.config
        #: Pa, that gauge pressures are measured from.
        self.atmosphere: float = fields.atmosphere
        #: The id, name and description of the built-in models and of the project's own.
        self.models: list[Record] = fields.models

    def gas(self, composition: object = None, **options: Any) -> Gas:
        """With no composition, the project's gas."""
        from ._functions import gas

        return gas(composition, project=self, **options)

    def compare(self, substance: object, calculate: Callable[[Gas], object], **options: Any) -> list[Record]:
        from ._functions import compare

        return compare(substance, calculate, project=self, **options)

    def __repr__(self) -> str:
        return f"Project({self.path!r})"


def load_project(path: str | os.PathLike[str] | None = None, *, folder: str | os.PathLike[str] = ".") -> Project:
    """The project of the config at `path`, or else of the one that is found from `folder`, or of none."""
    where = {"folder": os.path.abspath(folder)} if path is None else {"path": os.path.abspath(path)}
    return Project(call("loadProject", [where]))


_of_folder: dict[str, Project] = {}


def current_project() -> Project:
    """That of the working folder, as the command has it. It is read once."""
    folder = os.getcwd()
    if folder not in _of_folder:
        _of_folder[folder] = load_project(folder=folder)
    return _of_folder[folder]
