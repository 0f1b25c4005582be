"""The library's names in Python's spelling, and back: polytropicHead is polytropic_head, and inletT is inlet_T."""
import re
from functools import lru_cache

_CAMEL = re.compile(r"[a-z][a-z0-9]*(?:[A-Z][a-z0-9]*)+")
_SNAKE = re.compile(r"[a-z][a-z0-9]*(?:_[A-Za-z][a-z0-9]*)*_?")

#: In a message. It passes over units such as kPa and degC, and the user's own text in quotes.
_NAME_IN_WORDS = re.compile(r'"[^"]*"|\b([a-z]{3,}(?:[A-Z][a-z]+)+)\b')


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
    return _NAME_IN_WORDS.sub(lambda word: snake_case(word[1]) if word[1] else word[0], message)
