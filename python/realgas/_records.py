"""Results as dicts and lists that do not change."""
import copy
from collections.abc import Iterator
from typing import Any, NoReturn

import numpy as np

_UNCHANGING = "A result does not change. Calculate another, or change a copy."


def read_only(value: Any) -> Any:
    """An array as a view that cannot be written to, and a list as `Items`."""
    if type(value) is list:
        return Items(value)
    if isinstance(value, np.ndarray):
        value = value.view()
        value.flags.writeable = False
    return value


class Items(list[Any]):
    """A list within a result."""

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError(_UNCHANGING)

    __setitem__ = __delitem__ = __iadd__ = __imul__ = _refuse  # type: ignore[assignment]
    append = extend = insert = remove = pop = clear = sort = reverse = _refuse  # type: ignore[assignment]

    def __reduce__(self) -> tuple[Any, ...]:
        return Items, (list(self),)

    def __deepcopy__(self, memo: dict[int, Any]) -> list[Any]:
        return copy.deepcopy(list(self), memo)


class Record(dict[str, Any]):
    """A result: a dict, as pandas takes it, whose fields are also attributes. They can be changed only in a copy."""

    _is_copy = False

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"The result has no {name}. It has {', '.join(self)}.") from None

    def __setattr__(self, name: str, value: object) -> None:
        if name in self or name in vars(self):
            raise AttributeError(f"A result does not change. Calculate another with the new {name}.")
        super().__setattr__(name, value)

    def _open(self) -> Any:
        """The plain dict beneath a copy, through which it is changed."""
        if not self._is_copy:
            raise TypeError(_UNCHANGING)
        return super()

    def __setitem__(self, name: str, value: object) -> None:
        self._open().__setitem__(name, value)

    def __delitem__(self, name: str) -> None:
        self._open().__delitem__(name)

    def __ior__(self, other: Any) -> Any:  # type: ignore[misc]
        return self._open().__ior__(other)

    def update(self, *others: Any, **fields: Any) -> None:
        self._open().update(*others, **fields)

    def setdefault(self, *field: Any) -> Any:
        return self._open().setdefault(*field)

    def pop(self, *field: Any) -> Any:
        return self._open().pop(*field)

    def popitem(self) -> Any:
        return self._open().popitem()

    def clear(self) -> None:
        self._open().clear()

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (type(self), dict(self), vars(self))

    def __deepcopy__(self, memo: dict[int, Any]) -> "Record":
        """pandas.json_normalize takes such a copy apart."""
        twin = _restored(type(self), {}, {**vars(self), "_is_copy": True})
        twin.update(copy.deepcopy(dict(self), memo))
        return twin

    def __dir__(self) -> list[str]:
        return [*self, *super().__dir__()]

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{name}: {_shown(value)}" for name, value in self._filled()) + "}"

    def __str__(self) -> str:
        width = max(map(len, self), default=0)
        lines = (f"{name:{width}}  {_shown(value)} {self._unit(name)}".rstrip() for name, value in self._filled())
        return "\n".join(lines)

    def _filled(self) -> Iterator[tuple[str, Any]]:
        return ((name, value) for name, value in self.items() if value is not None and not _is_empty_list(value))

    def _unit(self, name: str) -> str:
        return ""


def _is_empty_list(value: object) -> bool:
    return isinstance(value, list) and not value


def _shown(value: object) -> str:
    if isinstance(value, np.ndarray):
        return np.array2string(value, precision=6, threshold=8, max_line_width=10_000).replace("\n", "")
    return f"{value:.7g}" if isinstance(value, float) else repr(value)


def _restored(kind: type[Record], fields: dict[str, Any], attributes: dict[str, Any]) -> Record:
    record = kind.__new__(kind)
    Record.__init__(record, {name: read_only(value) for name, value in fields.items()})
    vars(record).update({name: read_only(value) for name, value in attributes.items()})
    return record
