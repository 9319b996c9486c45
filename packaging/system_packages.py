"""What Qt and Python need from a Linux distribution, and how to get it."""

from __future__ import annotations

import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

INSTALLERS = {
    "apt-get": ["apt-get", "install", "-y", "--no-install-recommends"],
    "dnf": ["dnf", "install", "-y"],
    "zypper": ["zypper", "install", "-y"],
    "pacman": ["pacman", "-S", "--noconfirm", "--needed"],
}

# Library: (Debian package, Arch package). RPM systems install by the library's own name.
PACKAGES = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libX11.so.6": ("libx11-6", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype2"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}
QT_BINARIES = ("lib/libQt6Widgets.so.6", "plugins/platforms/libqxcb.so")


def is_linux() -> bool:
    return sys.platform.startswith("linux")


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def has_display() -> bool:
    names = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return not is_linux() or any(map(os.environ.get, names))


def find_installer() -> str | None:
    return next(filter(shutil.which, INSTALLERS), None)


def missing_libraries(venv: Path) -> list[str]:
    """The shared libraries that Qt links and the loader cannot find."""
    binaries = [
        str(path)
        for name in QT_BINARIES
        for path in venv.glob(f"lib/python*/site-packages/PySide6/Qt/{name}")
    ]
    if not binaries or not shutil.which("ldd"):
        return []
    english = {**os.environ, "LC_ALL": "C"}
    listing = subprocess.run(["ldd", *binaries], capture_output=True, text=True, env=english)
    return sorted(set(re.findall(r"(\S+) => not found", listing.stdout)))


def package_of(library: str, installer: str) -> str:
    if installer in ("dnf", "zypper"):
        return f"{library}()(64bit)"
    stem, _, version = library.lower().partition(".so.")
    usual = (stem + version, "libxcb" if stem.startswith("libxcb") else stem)
    debian, arch = PACKAGES.get(library, usual)
    return arch if installer == "pacman" else debian


def install(installer: str, packages: list[str], purpose: str) -> bool:
    """Install as root. Anyone else is told the command."""
    command = [*INSTALLERS[installer], *packages]
    typed = " ".join(f"'{word}'" if "(" in word else word for word in command)
    if not is_root():
        refresh = "sudo apt-get update && " if installer == "apt-get" else ""  # lists start empty
        print(f"{purpose}. Install with:\n\n    {refresh}sudo {typed}\n", file=sys.stderr)
        return False
    print(f"{purpose}. Running: {typed}", file=sys.stderr, flush=True)
    unattended = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    if installer == "apt-get":
        subprocess.call(["apt-get", "update", "-qq"], stdout=sys.stderr)
    status = subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=unattended)
    if status:
        print(f"{installer} could not install them: see its message above.", file=sys.stderr)
    return status == 0


def ensure_qt(venv: Path) -> bool:
    missing = missing_libraries(venv) if is_linux() else []
    if not missing:
        return True
    purpose = f"Qt needs {', '.join(missing)}"
    installer = find_installer()
    if installer is None:
        print(f"{purpose}. Install them with your system's package manager.", file=sys.stderr)
        return False
    return install(installer, sorted({package_of(name, installer) for name in missing}), purpose)


def ensure_venv_module() -> bool:
    """Debian and Ubuntu ship Python without the part of it that makes a virtual environment."""
    if importlib.util.find_spec("ensurepip") or find_installer() != "apt-get":
        return True
    package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
    return install("apt-get", [package], "Python needs its venv module")


def offer_virtual_screen() -> None:
    """One test drives a real X window. It is skipped where these tools are absent."""
    if find_installer() == "apt-get" and not (shutil.which("Xvfb") and shutil.which("xdotool")):
        install("apt-get", ["xvfb", "xdotool"], "The test in a real X window needs a screen")


def offer_web_clients() -> None:
    """Install the web clients that tests use. Those tests are skipped where a client is absent.

    The public page is tested in Chromium, and the manual's HTTP examples with curl and jq.
    """
    if find_installer() != "apt-get":
        return
    if not all(map(shutil.which, ("chromium", "chromedriver"))):
        install(
            "apt-get", ["chromium", "chromium-driver"], "The public page's test needs a browser"
        )
    if missing := [name for name in ("curl", "jq") if not shutil.which(name)]:
        install("apt-get", missing, "The tests of the manual's examples need curl and jq")
