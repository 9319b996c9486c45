"""From the start of the process to the first paint, beside a bare PySide6 and pyqtgraph window."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from statistics import median

from tests.benchmarks.parts.display import do_without_a_display


def paints(*arguments):
    """Wall and processor seconds until each window that the process shows."""
    command = [sys.executable, "-m", "tests.benchmarks.startup_probe", *arguments]
    started = time.time()
    output = subprocess.check_output(command, text=True, timeout=120)
    moments = (map(float, line.split()) for line in output.splitlines())
    return [(painted - started, processor) for painted, processor in moments]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    do_without_a_display()
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled once
    runs = defaultdict(list)
    for _ in range(options.rounds):
        with tempfile.TemporaryDirectory() as data:
            notice, ready = paints("--data", data)
            runs["first_start_notice"].append(notice)
            runs["first_start"].append(ready)
            runs["bare"] += paints()
            runs["existing"] += paints("--data", data)
    figures = {"load_average": round(os.getloadavg()[0], 1)}
    for name, times in runs.items():
        wall, processor = map(median, zip(*times, strict=True))
        figures |= {f"{name}_s": round(wall, 2), f"{name}_cpu_s": round(processor, 2)}
        print(f"{name:20}{wall:6.2f} s, with {processor:.2f} s on the processor")
    figures["vs_bare"] = round(figures["existing_s"] / figures["bare_s"], 2)
    figures["vs_bare_cpu"] = round(figures["existing_cpu_s"] / figures["bare_cpu_s"], 2)
    print(json.dumps(figures))


if __name__ == "__main__":
    main()
