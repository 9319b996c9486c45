"""Simulates whole venues, seed after seed, and shrinks each failure to a scenario.

It stops after so many commands or minutes, whichever comes first.
"""

import argparse
import gc
import itertools
import os
import sys
import time
import traceback
from collections import Counter
from contextlib import closing
from multiprocessing import Pool
from pathlib import Path

from tests.simulation.run import Plan, Probe, Run
from tests.simulation.scenario import write_scenario
from tests.simulation.shrink import rule_of, shrink


def simulate(seed):
    """Run one seed. Returns the run, and the exception that ended it or None."""
    with closing(Run(Plan.of(seed))) as run:
        try:
            run.play(seed)
        except Exception as failure:
            return run, failure
    return run, None


def save_case(seed, folder):
    """Shrink a failing seed, and save its scenario. Returns the file's path."""
    run, failure = simulate(seed)
    steps, failure = shrink(run.plan, run.steps, failure)
    folder.mkdir(parents=True, exist_ok=True)
    rulebook = run.plan.kind
    if rulebook == "random":
        rulebook = f"seed-{seed}.toml"
        (folder / rulebook).write_text(run.plan.config.rulebook, "utf-8")
    text = write_scenario(run.plan, [*steps, *getattr(failure, "commands", ())], rulebook)
    told = [str(failure)] if hasattr(failure, "rule") else traceback.format_exception(failure)[-3:]
    comment = "".join(f"# {line}\n" for line in "".join(told).splitlines())
    path = folder / f"seed-{seed}.scenario"
    path.write_text(comment + text, "utf-8")
    return path


def _outcome(seed):
    """One seed's counts, and the rule that it broke or None."""
    gc.set_threshold(50_000)  # a run makes few cycles
    run, failure = simulate(seed)
    records, probes = run.auditor.records, [each for each in run.steps if isinstance(each, Probe)]
    counts = Counter(f"{probe.name} probes" for probe in probes)
    commands = len(run.steps) - len(probes)
    counts.update(commands=commands, trades=len(records.deals), days=len(records.days), runs=1)
    counts["commands under a terminal"] = commands if run.plan.reader else 0
    return seed, counts, failure and rule_of(failure)


def _options():
    parser = argparse.ArgumentParser(prog="dev.py soak", description=__doc__)
    parser.add_argument("--commands", type=float, help="stop after this many, like 1e7")
    parser.add_argument("--minutes", type=float, help="stop after this long; 1 if no end is given")
    parser.add_argument("--from-seed", type=int, default=0, help="the first seed (default: 0)")
    parser.add_argument("--seed", type=int, help="run only this seed")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="(default: every core)")
    parser.add_argument("--keep-going", action="store_true", help="do not stop at a failure")
    parser.add_argument("--into", type=Path, default=Path("build/soak"), help="for the scenarios")
    return parser.parse_args()


def main():
    options = _options()
    minutes = options.minutes or (float("inf") if options.commands else 1)
    seeds = itertools.count(options.from_seed) if options.seed is None else iter([options.seed])
    started, totals, failed = time.monotonic(), Counter(), {}
    with Pool(options.jobs) as pool:
        while batch := list(itertools.islice(seeds, 12 * options.jobs)):
            for seed, counts, rule in pool.imap_unordered(_outcome, batch):
                totals.update(counts)
                if rule:
                    print(f"Seed {seed} fails: {rule}", flush=True)
                    failed.setdefault(rule, []).append((counts["commands"], seed))
            seconds = time.monotonic() - started
            print(
                f"{totals['commands']:,} commands in {seconds:.0f} s, to seed {batch[-1]}",
                flush=True,
            )
            is_enough = totals["commands"] >= (options.commands or float("inf"))
            if is_enough or seconds >= 60 * minutes or (failed and not options.keep_going):
                break
        print(", ".join(f"{count:,} {name}" for name, count in sorted(totals.items())))
        for rule, runs in failed.items():
            print(f"FAILED: {rule}, in seeds {sorted(seed for _, seed in runs)[:8]}", flush=True)
        shortest = [(min(runs)[1], options.into) for runs in failed.values()]
        for path in pool.starmap(save_case, shortest, chunksize=1):
            print(f"Shrunk to {path}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
