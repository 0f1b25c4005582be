"""The library's names in Python's spelling, and back: polytropicHead is polytropic_head, and inletT is inlet_T."""
import re
from functools import lru_cache

_CAMEL = re.compile(r"[a-z][a-z0-9]*(?:[A-Z][a-z0-9]*)+")
_SNAKE = re.compile(r"[a-z][a-z0-9]*(?:_[A-Za-z][a-z0-9]*)*_?")

#: Of functions and keywords, as the library spells them. Other words of a message may be the user's own.
KNOWN: set[str] = set()


@lru_cache(maxsize=4096)
def snake_case(name: str) -> str:
    if not _CAMEL.fullmatch(name):
        return name
    return re.sub(r"[A-Z]([a-z]?)", lambda word: "_" + (word[0].lower() if word[1] else word[0]), name)


@lru_cache(maxsize=4096)
def camel_case(name: str) -> str:
    if not _SNAKE.fullmatch(name):
        return name
    return re.sub(r"_(.?)", lambda start: start[1].upper(), name)


def in_python_words(message: str) -> str:
    return re.sub(r"\w+", lambda word: snake_case(word[0]) if word[0] in KNOWN else word[0], message)
