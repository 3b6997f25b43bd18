"""How Java is found and started. The options are those of the command's launcher, jvm.sh."""

from __future__ import annotations

import os
import re
import shutil
from pathlib import Path

from ._errors import JavaError

ADVICE = (
    "fpaths needs Java 17 or later. Install one, as by `conda install -c conda-forge openjdk`,"
    " `apt install default-jre-headless` or `brew install openjdk`, and put java on the PATH or set JAVA_HOME"
)
_LEAST_VERSION = 17
_COLLECTOR = r"[+-]UseSerialGC|\+Use(Parallel|G1|Z|Shenandoah|Epsilon)GC|\+AggressiveHeap"
_YOUNG = _COLLECTOR + r"|-Xmn.*|(Max)?NewSize=.*|NewRatio=.*"

# Each default, with the user's options to which it yields.
DEFAULTS = {
    "-XX:+UseSerialGC": _COLLECTOR,
    "-XX:NewSize=16m": _YOUNG,
    "-XX:MaxNewSize=64m": _YOUNG,
    "-XX:+UseTransparentHugePages": r"[+-]Use(TransparentHuge|Large)Pages",
    "-XX:MaxRAMPercentage=60": r"MaxRAM(Percentage|Fraction)=.*",
    "-XX:FreqInlineSize=100": r"FreqInlineSize=.*",
    "-XX:-UsePerfData": r"[+-]UsePerfData",
}


def command() -> list[str]:
    """The words that start the child."""
    java = _find()
    home = Path(java).resolve().parent.parent
    release = re.search(r'^JAVA_VERSION="(?:1\.)?(\d+)', _text(home / "release"), re.MULTILINE)
    if release and int(release[1]) < _LEAST_VERSION:
        raise JavaError(f"{java} is Java {release[1]}, but {ADVICE}")
    # The variable lets a checkout's sources run without a wheel.
    class_path = os.environ.get("_FPATHS_CLASS_PATH") or str(Path(__file__).with_name("fpaths.jar"))
    return [
        java,
        *_defaults(home),
        "-Xlog:all=off:stdout",
        "-XX:+DisplayVMOutputToStderr",
        "-Djava.awt.headless=true",
        *os.environ.get("JAVA_OPTS", "").split(),
        "-cp",
        class_path,
        "io.github.fpaths.cli.SessionMain",
    ]


def environment() -> dict[str, str]:
    """The child's variables. Java decodes the names of files by the locale."""
    variables = dict(os.environ)
    locale = variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C"
    if re.fullmatch("C|POSIX|.*UTF-8|.*utf8", locale):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _find() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"JAVA_HOME is {home}, which has no bin/java" if home else "there is no java on the PATH"
        raise JavaError(f"{where}; {ADVICE}")
    return java


def _defaults(home: Path) -> list[str]:
    given: list[str] = []
    for variable in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"):
        for word in os.environ.get(variable, "").split():
            file = re.fullmatch("(?:@|-XX:VMOptionsFile=|-XX:Flags=)(.*)", word)
            given += re.sub("#.*", "", _text(Path(file[1]))).split() if file else [word]
    given = [word.strip("\"'").removeprefix("-XX:") for word in given]
    known = {
        "-XX:+UseTransparentHugePages": os.path.isdir("/sys/kernel/mm/transparent_hugepage"),
        "-XX:FreqInlineSize=100": (home / "lib" / "server").is_dir(),
    }
    return [
        option
        for option, rivals in DEFAULTS.items()
        if known.get(option, True) and not any(re.fullmatch(rivals, word) for word in given)
    ]


def _text(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""
