"""Marks the slow tests, which `dev.py test --quick` leaves out.

They start servers, browsers or other processes, play long runs, or work through whole days in the
window. A few of the window's tests stay in, so that the quick run still opens it.
"""

from pathlib import Path

import pytest

SLOW = (
    "benchmarks/",
    "docs/test_examples.py",
    "exchange_core/cluster/",
    "exchange_core/gateways/fix/test_served.py",
    "exchange_core/gateways/http/test_public_page.py",
    "exchange_core/surveillance/test_simulated_days.py",
    "exchange_core/venue/test_invariants.py",
    "exchange_core/venue/test_restart.py",
    "simulation/",
    "terminal/cli/test_serve.py",
    "terminal/connection/test_contract.py",
    "terminal/connection/test_lost_link.py",
    "ui/",
)
QUICK = ("ui/trade/test_ticket.py", "ui/test_whole_day.py")


def pytest_collection_modifyitems(items):
    for item in items:
        path = item.path.relative_to(Path(__file__).parent).as_posix()
        if path.startswith(SLOW) and path not in QUICK:
            item.add_marker(pytest.mark.slow)
