"""Builds the wheel (PEP 517). It needs no other package, and takes the jar and its notices from our archive.

Maven builds that archive, unless the variable FPATHS_ARCHIVE names one, as dist/target/fpaths-VERSION.zip.
"""

from __future__ import annotations

import base64
import csv
import hashlib
import io
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

_PYTHON = Path(__file__).resolve().parent.parent
_ROOT = _PYTHON.parent
_WHEEL = "Wheel-Version: 1.0\nGenerator: fpaths\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
_METADATA = """\
Metadata-Version: 2.1
Name: fpaths
Version: {version}
Summary: Count, sample and prove things about pattern classes, lattice paths and trees
License: MIT; the libraries in the jar have their own terms, which are in licenses/
Requires-Python: >=3.9
Requires-External: java (>=17)
Provides-Extra: sympy
Requires-Dist: sympy; extra == "sympy"
Classifier: Topic :: Scientific/Engineering :: Mathematics
Classifier: Typing :: Typed
Description-Content-Type: text/markdown

"""


class UnsupportedOperation(Exception):  # noqa: N818
    """PEP 517 gives this name."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """There is none."""
    raise UnsupportedOperation("the source of fpaths is its whole repository; build a wheel from that")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Writes the wheel, and gives its name."""
    version = ElementTree.parse(_ROOT / "pom.xml").findtext("{*}version", "")
    info = f"fpaths-{version}.dist-info"
    sources = _PYTHON / "src" / "fpaths"
    files = {f"fpaths/{file.name}": file.read_bytes() for file in sorted([*sources.glob("*.py"), sources / "py.typed"])}
    with zipfile.ZipFile(os.environ.get("FPATHS_ARCHIVE") or _build_archive(version)) as archive:
        top = f"fpaths-{version}/"
        files["fpaths/fpaths.jar"] = archive.read(top + "lib/fpaths.jar")
        files[f"{info}/licenses/LICENSE"] = archive.read(top + "LICENSE")
        for name in archive.namelist():
            if name.startswith(top + "licenses/") and not name.endswith("/"):
                files[f"{info}/{name.removeprefix(top)}"] = archive.read(name)
    files[f"{info}/METADATA"] = _METADATA.format(version=version).encode() + (_ROOT / "docs/python.md").read_bytes()
    files[f"{info}/WHEEL"] = _WHEEL.encode()
    files[f"{info}/RECORD"] = _record(files, f"{info}/RECORD")
    wheel = f"fpaths-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as out:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            out.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def _build_archive(version: str) -> Path:
    """By the launcher's build, which has no checks."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building fpaths needs a JDK 17 or later and Maven: put mvn on the PATH, or install a wheel")
    jar = _ROOT / "cli/target/launcher/fpaths.jar"
    options = ["-B", "-q", "-Dlauncher", "-Parchive", f"-Darchive.jar={jar}", "-pl", "dist", "-am"]
    if subprocess.run([maven, *options, "package"], cwd=_ROOT, check=False).returncode:
        raise SystemExit("the build failed; fpaths needs a JDK 17 or later and Maven 3.6.3 or later")
    return _ROOT / f"dist/target/launcher/fpaths-{version}.zip"


def _record(files: dict[str, bytes], own_name: str) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
        rows.writerow([name, f"sha256={digest}", len(content)])
    rows.writerow([own_name, "", ""])
    return text.getvalue().encode()
