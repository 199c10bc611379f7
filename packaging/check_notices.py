"""Compares the libraries in packages, archives and wheels with those that their notices name.

usage: check_notices.py FILE...
"""
import json
import re
import sys
import tarfile
import zipfile
from pathlib import PurePosixPath
from typing import Iterator

NOTICES = "THIRD-PARTY-NOTICES.md"
BINARY = re.compile(r"\.(dll|so|dylib|a|ttf|otf)$")


def read(path: str) -> dict[str, bytes]:
    """The name of every file, with the content of those that are needed here."""
    def is_needed(name: str) -> bool:
        return name.endswith((NOTICES, "psoplug.deps.json"))

    if path.endswith(".tar.gz"):
        with tarfile.open(path) as tar:
            return {each.name: file.read() if is_needed(each.name) else b"" for each in tar if (file := tar.extractfile(each))}
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) if is_needed(name) else b"" for name in archive.namelist()}


def runtime_files(dependencies: bytes) -> set[str]:
    """Those of .NET itself, which has its own notices."""
    libraries = [library for target in json.loads(dependencies)["targets"].values() for library in target.items()]
    packs = [parts for name, parts in libraries if name.startswith("runtimepack.")]
    return {PurePosixPath(file).name for parts in packs for kind in ("runtime", "native") for file in parts.get(kind, {})}


def faults(path: str) -> Iterator[str]:
    files = read(path)
    notices = [content.decode() for name, content in files.items() if name.endswith(NOTICES)]
    if not notices:
        yield f"it lacks {NOTICES}"
        return

    rows = [set(re.findall(r"`([^`]+)`", line)) for line in notices[0].splitlines() if line.startswith("| ") and "`" in line]
    dependencies = [content for name, content in files.items() if name.endswith("psoplug.deps.json")]
    runtime = runtime_files(dependencies[0]) if dependencies else set()
    names = {PurePosixPath(name).name for name in files if BINARY.search(name)}
    shipped = {name for name in names - runtime if not name.lower().startswith("psoplug.")}
    for name in sorted(shipped.difference(*rows)):
        yield f"{name} is shipped, but has no notice"
    for row in rows if dependencies else []:
        is_native = any(name.endswith(".so") for name in row)
        if not row & shipped or not (is_native or row <= shipped):
            yield f"{', '.join(sorted(row - shipped))} has a notice, but is not shipped"
    if runtime and not any("dotnet-notices/" in name for name in files):
        yield "it lacks the notices of .NET"


if __name__ == "__main__":
    found = [f"{path}: {fault}" for path in sys.argv[1:] for fault in faults(path)]
    sys.exit("\n".join(found) or (None if sys.argv[1:] else __doc__))
