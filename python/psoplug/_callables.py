"""Lets the tool call the functions of this process. They all run in the calling thread, one at a time."""
from __future__ import annotations

import json
import os
import re
import secrets
import select
import socket
import time
from typing import Any, Callable

from ._bridge import Channel, Closed, Function, Objective, search

POLL_SECONDS = 0.02
SPIN_SECONDS = 3e-4 if (os.cpu_count() or 1) > 1 else 0


class Callables:
    def __init__(self) -> None:
        self._functions: dict[str, Function] = {}
        self._token = secrets.token_hex(16)
        self._listener: socket.socket | None = None
        self._handlers: dict[socket.socket, Callable[[], None]] = {}
        self.on_idle: Callable[[], None] = lambda: None

    def __bool__(self) -> bool:
        return bool(self._functions)

    def replace_in(self, value: Any, key: str = "") -> Any:
        """The study with a name in place of each callable."""
        if callable(value):
            module = f"<caller>{len(self._functions)}"
            self._functions[module] = value
            target = module + ":" + re.sub(r"\W", "", getattr(value, "__name__", "function"))
            return target if key == "python" else {"python": target}
        if isinstance(value, dict):
            return {name: self.replace_in(item, name) for name, item in value.items()}
        if isinstance(value, (list, tuple)):
            return [self.replace_in(item, key) for item in value]
        return value

    def listen(self) -> str:
        """Returns what the tool needs to connect. Only who knows the token is served."""
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._handlers[self._listener] = self._accept
        return f"{self._listener.getsockname()[1]}:{self._token}"

    def serve(self, awaited: socket.socket | None = None) -> bool:
        """Serves what is ready, or waits a moment. Says whether the awaited connection has something to read."""
        ready = self._wait()
        self.on_idle()
        for connection in ready:
            try:
                self._handlers[connection]()
            except Closed:
                del self._handlers[connection]
                connection.close()
        return awaited in ready

    def close(self) -> None:
        for connection in self._handlers:
            connection.close()

    def _wait(self) -> list[socket.socket]:
        """It spins at first, as waking a thread on another core can take longer than the tool's step does."""
        connections = list(self._handlers)
        spin_until = time.perf_counter() + SPIN_SECONDS
        while True:
            is_last = time.perf_counter() >= spin_until
            ready = select.select(connections, [], [], POLL_SECONDS if is_last else 0)[0]
            if ready or is_last:
                return ready

    def _accept(self) -> None:
        assert self._listener is not None
        connection = self._listener.accept()[0]
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._handlers[connection] = lambda: self._greet(connection)

    def _greet(self, connection: socket.socket) -> None:
        reader = connection.makefile("rb")
        if not secrets.compare_digest(connection.recv(len(self._token)), self._token.encode()):
            raise Closed
        channel = Channel(reader, connection.sendall)
        task = json.loads(channel.receive())
        function = self._functions[task["module"]]
        if "budget" in task:
            self._handlers[connection] = lambda: None
            channel.wait = lambda: self._serve_until(connection)
            search(function, task, channel)
            raise Closed
        objective = Objective(function, task)
        self._handlers[connection] = lambda: self._answer(objective, channel, task["tolerant"])
        channel.send([])

    def _serve_until(self, connection: socket.socket) -> None:
        """While a search waits for a value, the objective may be a function of this process too."""
        while not self.serve(connection):
            pass

    @staticmethod
    def _answer(objective: Objective, channel: Channel, is_tolerant: bool) -> None:
        request = channel.receive()
        try:
            channel.send(objective.answer(request))
        except Exception as fault:
            if not is_tolerant:
                raise Raised(fault) from None
            channel.send_fault(fault)


class Raised(BaseException):
    """Carries an objective's exception past a search that would catch it."""

    def __init__(self, fault: Exception) -> None:
        self.fault = fault
