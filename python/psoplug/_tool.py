"""Finds and calls the psoplug tool."""
from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path
from typing import IO

from ._callables import POLL_SECONDS, Callables, Raised

QUIET_SECONDS = 3
FAILED_RUNS = 1


class PsoPlugError(Exception):
    """The tool refused a study or could not finish it. The message is the tool's own."""


class PsoPlugWarning(UserWarning):
    """A warning of the tool."""


def command() -> list[str]:
    carried = Path(__file__).parent / "tool" / ("psoplug.exe" if os.name == "nt" else "psoplug")
    tool = os.environ.get("PSOPLUG_TOOL") or (str(carried) if carried.exists() else find_on_path())
    if tool is None or not (os.path.isfile(tool) or shutil.which(tool)):
        raise PsoPlugError(
            f"The psoplug tool was not found{f' at {tool}' if tool else ''}. Install the wheel for your system, which carries it, "
            "or put the tool on the PATH as docs/guide/install.md says, or set PSOPLUG_TOOL to it.")
    return ["dotnet", tool] if tool.endswith(".dll") else [tool]


def find_on_path() -> str | None:
    """This package's own command has the same name, and would only call itself."""
    for folder in os.get_exec_path():
        found = shutil.which("psoplug", path=folder)
        if found and __name__.encode() not in Path(found).read_bytes():
            return found
    return None


def environment() -> dict[str, str]:
    return {"PSOPLUG_PYTHON": sys.executable, **os.environ}


class Messages:
    """Follows the tool's stderr, and shows its progress once the work turns out to be long."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._text = b""
        self._shown = 0
        self._next_look = time.monotonic() + QUIET_SECONDS

    def read(self) -> list[str]:
        self._text += self._file.read()
        return self._text.decode(errors="replace").split("\n")[:-1]

    def show_progress(self) -> None:
        if time.monotonic() > self._next_look:
            lines = self.read()
            for line in lines[self._shown:]:
                if "warning: " not in line and not line.startswith(("Report: ", "Results: ")):
                    print(line.partition(" at ")[0].rstrip(), file=sys.stderr, flush=True)
            self._shown = len(lines)
            self._next_look = time.monotonic() + 0.5


def call(arguments: list[str], study: str = "", callables: Callables | None = None, may_fail: bool = False) -> str:
    """Returns what the tool printed. However this ends, the tool has ended, and with it every program that it started."""
    with tempfile.TemporaryDirectory(prefix="psoplug-") as folder:
        given, printed, errors = (Path(folder) / name for name in ("in", "out", "errors"))
        given.write_text(study, encoding="utf-8")
        variables = {**environment(), **({"PSOPLUG_CALLER": callables.listen()} if callables else {})}
        with given.open("rb") as stdin, printed.open("wb") as stdout, errors.open("wb") as stderr, errors.open("rb") as followed:
            messages = Messages(followed)
            process = subprocess.Popen(command() + arguments, stdin=stdin, stdout=stdout, stderr=stderr, env=variables)
            code = wait(process, messages, callables)
            lines = [line.rstrip() for line in messages.read()]
        output = printed.read_text(encoding="utf-8")

    has_results = may_fail and code == FAILED_RUNS and any(line.startswith("Report: ") for line in lines)
    if code != 0 and not has_results:
        raise PsoPlugError("\n".join(lines) or f"The tool ended with exit code {code}.")
    for line in lines + output.splitlines():
        if "warning: " in line or line.startswith(("error: ", "Warning: ")):
            warnings.warn(line, PsoPlugWarning, stacklevel=3)
    return output


def wait(process: subprocess.Popen[bytes], messages: Messages, callables: Callables | None) -> int:
    fault = None
    try:
        while process.poll() is None:
            if callables:
                callables.on_idle = messages.show_progress
                callables.serve()
            else:
                time.sleep(POLL_SECONDS)
                messages.show_progress()
    except Raised as raised:
        fault = raised.fault
    finally:
        stop(process)
        if callables:
            callables.close()
    if fault is not None:
        raise fault
    return process.returncode


def stop(process: subprocess.Popen[bytes]) -> None:
    try:
        process.terminate()
        process.wait(timeout=5)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()


def main() -> None:
    """The command psoplug."""
    try:
        words = command() + sys.argv[1:]
    except PsoPlugError as fault:
        sys.exit(f"error: {fault}")
    if os.name == "nt":
        sys.exit(subprocess.call(words, env=environment()))
    os.execvpe(words[0], words, environment())
