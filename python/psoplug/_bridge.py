"""Serves a Python function to the tool, as an objective or as a search. The tool runs this file for a study's `python` key.

A message is a 32-bit count and so many doubles, or with a negative count so many bytes of text. The first is the task, in JSON.
"""
from __future__ import annotations

import contextlib
import importlib
import json
import os
import re
import struct
import sys
import threading
import traceback
import types
from typing import Any, BinaryIO, Callable

try:
    import numpy as np
except ImportError:
    sys.exit(f"{sys.executable} has no NumPy. Install it, or set PSOPLUG_PYTHON to a Python that has it.")

Function = Callable[..., Any]
COUNT = struct.Struct("<i")


class Closed(BaseException):
    """The tool wants no more, as when the budget is spent. It is no Exception, so that a search does not catch it."""


class Channel:
    def __init__(self, reader: BinaryIO, write: Callable[[bytes], Any]) -> None:
        self._reader = reader
        self._write = write
        self.wait: Callable[[], None] = lambda: None

    def receive(self) -> bytearray:
        self.wait()
        count, = COUNT.unpack(self._read(COUNT.size))
        return self._read(8 * count if count >= 0 else -count)

    def send(self, numbers: Any) -> None:
        content = np.asarray(numbers, dtype="<f8").tobytes()
        self._send(COUNT.pack(len(content) // 8) + content)

    def send_fault(self, fault: BaseException) -> None:
        """Its traceback, without this file's frames."""
        described = traceback.TracebackException.from_exception(fault)
        described.stack[:] = [frame for frame in described.stack if frame.filename != __file__]
        text = "".join(described.format()).encode(errors="replace")
        self._send(COUNT.pack(-len(text)) + text)

    def _send(self, message: bytes) -> None:
        try:
            self._write(message)
        except OSError:
            raise Closed from None

    def _read(self, size: int) -> bytearray:
        content = bytearray(size)
        try:
            if size and self._reader.readinto(content) != size:  # type: ignore[attr-defined]
                raise Closed
        except OSError:
            raise Closed from None
        return content


def as_numbers(result: Any) -> Any:
    """NumPy would make NaN of None, a number of a string, 0 of a masked value, and of False the 0 that meets a constraint."""
    numbers = np.asarray(result)
    parts = result if isinstance(result, (tuple, list)) else []
    if numbers.dtype.kind == "b" or any(isinstance(part, (bool, np.bool_)) for part in parts):
        raise TypeError("The function must return numbers, not True or False. Write a constraint as a difference, not as a comparison.")
    if numbers.dtype.kind not in "fiu":
        raise TypeError(f"The function must return real numbers, but returned {result!r:.200}.")
    return np.where(result.mask, np.nan, numbers) if isinstance(result, np.ma.MaskedArray) else numbers


def as_choice(word: str) -> Any:
    """So 1 is whole and 1.0 is not, while 01 stays a word."""
    if word.lower() in ("true", "false"):
        return word.lower() == "true"
    if word in ("null", "None"):
        return None
    if not re.match(r"[-+]?0\d|.*_", word):
        for kind in (int, float):
            with contextlib.suppress(ValueError):
                return kind(word)
    return word


def as_choices(words: list[str]) -> Any:
    meanings = [as_choice(word) for word in words]
    if len({repr(meaning) for meaning in meanings}) < len(words):
        meanings = list(words)
    is_mixed = len({type(meaning) for meaning in meanings}) > 1
    return np.array(meanings, dtype=object if is_mixed else None)


class Objective:
    """Answers batches of points."""

    def __init__(self, function: Function, task: dict[str, Any]) -> None:
        self._function = function
        self._dimension: int = task["dimension"]
        self._outputs: int = task["outputs"]
        self._vectorized: bool = task["vectorized"]
        self._variables = [
            (each["name"].replace("-", "_"), each["integer"], as_choices(each["choices"]) if "choices" in each else None)
            for each in task["variables"]]

    def answer(self, request: bytearray) -> Any:
        points = np.frombuffer(request, dtype="<f8").reshape(-1, self._dimension)
        if self._vectorized:
            return self._of_batch(self._function(**self._named(points)) if self._variables else self._function(points), len(points))
        if self._variables:
            columns = {name: column.tolist() for name, column in self._named(points).items()}
            return [self._of_point(self._function(**dict(zip(columns, values)))) for values in zip(*columns.values())]
        return [self._of_point(self._function(x)) for x in points]

    def _named(self, points: Any) -> dict[str, Any]:
        named = {}
        for column, (name, is_integer, choices) in zip(points.T, self._variables):
            values = column.astype(int) if is_integer else column
            named[name] = values if choices is None else choices[values]
        return named

    def _of_point(self, result: Any) -> Any:
        if self._outputs == 1 and isinstance(result, float):
            return result
        parts = result if isinstance(result, (tuple, list)) else [result]
        numbers = np.concatenate([as_numbers(part).ravel() for part in parts])
        if numbers.size != self._outputs:
            raise ValueError(
                f"The function must return {self._outputs} number(s) for a point, but returned {numbers.size}. If the others are "
                "constraints or objectives, say how many beside python. If it takes a batch, add vectorized: true.")
        return numbers if self._outputs > 1 else numbers[0]

    def _of_batch(self, result: Any, count: int) -> Any:
        numbers = np.column_stack([as_numbers(part) for part in result]) if isinstance(result, tuple) else as_numbers(result)
        if numbers.shape != (count, self._outputs) and (self._outputs > 1 or numbers.shape != (count,)):
            raise ValueError(
                f"A vectorized function gets a row for each of {count} points, and must return a row of {self._outputs} number(s) "
                f"for each, but returned the shape {numbers.shape}. Sum over axis=1.")
        return numbers


def search(function: Function, task: dict[str, Any], channel: Channel) -> None:
    """Runs a search until it returns or the budget is spent."""
    lower, upper = np.array(task["lower"], dtype=float), np.array(task["upper"], dtype=float)
    turn = threading.Lock()  # Otherwise threads would get each other's values.

    def f(x: Any) -> Any:
        points = np.asarray(x, dtype=float)
        if points.ndim not in (1, 2) or points.shape[-1] != len(lower):
            raise ValueError(f"f takes a point of {len(lower)} numbers, or a row for each of several, but got the shape {points.shape}.")
        if points.size == 0:
            return np.empty(0)
        with turn:
            channel.send(points)
            values = np.frombuffer(channel.receive(), dtype="<f8")
        return float(values[0]) if points.ndim == 1 else values

    function(f, lower.copy(), upper.copy(), task["budget"], task["seed"])
    channel.send([])


def load(name: str, attribute: str) -> Function:
    sys.path[0] = os.getcwd()
    found: Any
    if name.lower().endswith(".py"):
        # From its source, as compiled code that is cached can miss a quick edit.
        path = os.path.abspath(name)
        sys.path.insert(0, os.path.dirname(path))
        found = types.ModuleType(os.path.basename(path)[:-3])
        found.__file__ = path
        sys.modules[found.__name__] = found
        with open(path, "rb") as source:
            exec(compile(source.read(), path, "exec"), found.__dict__)
    else:
        found = importlib.import_module(name)
    for part in attribute.split("."):
        found = getattr(found, part)
    if not callable(found):
        raise TypeError(f"{attribute} in {name} is no function.")
    return found  # type: ignore[no-any-return]


def serve(channel: Channel) -> None:
    task = json.loads(channel.receive())
    try:
        function = load(task["module"], task["function"])
        if "budget" in task:
            return search(function, task, channel)
        objective = Objective(function, task)
    except Exception as fault:
        return channel.send_fault(fault)
    channel.send([])
    while True:
        request = channel.receive()
        try:
            channel.send(objective.answer(request))
        except Exception as fault:
            channel.send_fault(fault)


def main() -> None:
    # The function gets other streams, so that nothing that it prints or reads can disturb the messages.
    reader, writer = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)

    def write(message: bytes) -> None:
        writer.write(message)
        writer.flush()

    try:
        serve(Channel(reader, write))
    except Closed:
        pass


if __name__ == "__main__":
    main()
