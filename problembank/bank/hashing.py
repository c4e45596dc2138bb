"""The stable hash behind every draw. Changing anything here moves students' numbers."""

import hashlib
import json
from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

from problembank.equations.evaluate import Array

T = TypeVar("T")
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)


def stream(*parts: str | int) -> int:
    """A 64-bit number that stands for these parts: a seed, a student, a problem and its use."""
    encoded = json.dumps([str(part) for part in parts]).encode()
    return int.from_bytes(hashlib.blake2b(encoded, digest_size=8).digest(), "big")


def numbered_streams(label: str, start: int, stop: int) -> Array:
    """Many unrelated streams at once, for trial variants."""
    return _mixed(np.arange(start, stop, dtype=np.uint64) * _GOLDEN + np.uint64(stream(label)))


def pick(streams: Array, name: str, attempts: Any, count: int) -> Array:
    """For each stream, which of `count` values the given `name` takes on that attempt."""
    own = _mixed(streams ^ np.uint64(stream(name)))
    turns = np.atleast_1d(attempts).astype(np.uint64) + np.uint64(1)
    return (_mixed(own + turns * _GOLDEN) % np.uint64(count)).astype(np.int64)


def fraction(*parts: str | int) -> float:
    """A number from 0 up to 1."""
    return (stream(*parts) >> 11) / 2**53


def shuffled(items: Sequence[T], *parts: str | int) -> list[T]:
    return [items[n] for n in sorted(range(len(items)), key=lambda n: stream(*parts, n))]


def _mixed(x: Array) -> Array:
    # The SplitMix64 finaliser, so that a whole class is hashed in a few array operations.
    x = (x ^ (x >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    x = (x ^ (x >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    mixed: Array = x ^ (x >> np.uint64(31))
    return mixed
