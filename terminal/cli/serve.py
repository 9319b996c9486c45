"""`openbell serve`: one venue for many terminals."""

import gc
import logging
import math
import secrets
import sys
import threading
from contextlib import ExitStack, closing, suppress
from functools import partial
from pathlib import Path

import click

from exchange_core.auth.users import Users
from exchange_core.classroom.classroom import INSTRUCTOR, Classroom
from exchange_core.classroom.lessons.lesson import Student
from exchange_core.classroom.lessons.library import read_lesson
from exchange_core.gateways.fix.session.store import Store
from exchange_core.inputs import InputError
from exchange_core.messages.classroom import OpenDoor
from exchange_core.messages.commands import VenueConfig
from exchange_core.messages.parties import Role
from exchange_core.messages.units import date_of
from exchange_core.rules.library import read_rulebook
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.scenarios.parser import read_scenario
from exchange_core.scenarios.script import Script
from exchange_core.sequencer.clock import wall_clock
from exchange_core.sequencer.sequencer import CLOSED
from exchange_core.service import startup
from exchange_core.service.data_folder import DataFolder
from exchange_core.service.service import Service
from terminal.cli import cluster
from terminal.cli.console import as_typed, on_stop
from terminal.cli.options import data_option, nats_options

log = logging.getLogger("openbell")


@click.command()
@data_option
@click.option("--setup", type=Path, metavar="FILE", help="A scenario to apply to a new venue.")
@click.option("--venue", default="mse", help="The rulebook of a new venue with no --setup.")
@click.option("--practice", is_flag=True, help="Give a new venue securities and simulated traders.")
@click.option("--lesson", metavar="NAME|FILE", help="Host a lesson for a class instead.")
@click.option("--host", default="127.0.0.1", show_default=True, help="Off loopback, it uses TLS.")
@click.option("--port", type=click.IntRange(0, 65535), default=8700, show_default=True)
@click.option("--fix-port", type=click.IntRange(0, 65535), help="Also take FIX 4.4, on this port.")
@click.option("--tls", is_flag=True, help="Use TLS on loopback too.")
@click.option(
    "--cert", type=Path, metavar="FILE", help="A PEM certificate; otherwise it makes one."
)
@click.option("--key", type=Path, metavar="FILE", help="The certificate's key.")
@click.option(
    "--rate",
    type=click.IntRange(1),
    default=1000,
    show_default=True,
    help="Requests a second for each user.",
)
@click.option("--journal", metavar="URL", help="Keep the venue on NATS: nats://a,nats://b,nats://c")
@click.option("--relay", is_flag=True, help="Serve that venue to viewers, and never lead it.")
@click.option(
    "--lease",
    type=click.FloatRange(0.5, 60),
    default=3,
    show_default=True,
    help="Seconds of a leader's silence after which a standby takes over.",
)
@nats_options
def serve(
    data: Path,
    setup: Path | None,
    venue: str,
    practice: bool,
    lesson: str | None,
    host: str,
    port: int,
    fix_port: int | None,
    tls: bool,
    cert: Path | None,
    key: Path | None,
    rate: int,
    journal: str | None,
    relay: bool,
    lease: float,
    nats: dict[str, Path | None],
) -> None:
    """Serve the data folder's venue over HTTP and WebSocket, making it first if there is none."""
    # Imported here, since they would slow the start of every other command.
    from exchange_core.auth.tls import is_loopback, load_identity, self_signed_identity
    from exchange_core.cluster.address import read_address
    from exchange_core.gateways.fix import acceptor, connection
    from exchange_core.gateways.fix.session import sqlite_store
    from exchange_core.gateways.http.context import HttpLimits
    from exchange_core.gateways.http.server import Server

    if key and not cert:
        raise InputError("--key goes with --cert")
    if lesson and (setup or practice):
        raise InputError(
            "a lesson makes its own venue, so --setup and --practice do not go with it"
        )
    if lesson and fix_port is not None:
        raise InputError("students have no password to log on with, so --fix-port takes no lesson")
    if not journal and (relay or any(nats.values())):
        raise InputError("--relay and the --nats options go with --journal")
    if math.isnan(lease):  # which no range keeps out
        raise InputError("--lease is a number of seconds")
    if journal and lesson:
        raise InputError("a lesson's rounds are kept in the data folder, so it takes no --journal")
    if relay and (setup or practice or fix_port is not None):
        raise InputError(
            "a relay changes nothing, so it takes no --setup, --practice or --fix-port"
        )
    address = read_address(journal, **nats) if journal else None
    limits = HttpLimits(requests_a_second=rate)
    _allow_open_files(2 * limits.connections)
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(levelname)s %(message)s")
    stop = threading.Event()
    on_stop(stop.set)
    with ExitStack() as stack:
        folder, users = stack.enter_context(closing(DataFolder(data))), Users(data)
        identity = load_identity(cert, key) if cert else None
        if identity is None and (tls or not is_loopback(host)):
            identity = self_signed_identity(data)
        create, node = partial(_create, folder, users, setup, venue, practice), None
        if address:
            node = cluster.join(stack, address, folder, None if relay else create, lease, stop)
            users.close()  # the cluster's take their place
            service, served, advice = node.service, str(address), ""
        elif lesson:
            service, served, advice = _host_class(lesson, data)
        else:
            path = next(iter(folder.markets()), None)
            if path and setup:
                log.info("The venue exists, so %s is passed over", setup)
            path = path or create()
            service = Service(startup.resume(path).sequencer, users)
            served, advice = str(path), ""
        stack.enter_context(closing(service))

        def open_fix(store: Store) -> acceptor.Acceptor:
            fix = acceptor.Acceptor(
                service, store, host, fix_port or 0, identity, connection.FixLimits(rate)
            )
            click.echo(f"FIX 4.4 on {host} port {fix.port}{', with TLS' if identity else ''}")
            return fix

        fix = None
        if fix_port is not None and not node:  # in a cluster, only while it leads
            store = sqlite_store.SqliteStore(sqlite_store.store_path(data, Path(served)))
            stack.callback(store.close)
            fix = stack.enter_context(closing(open_fix(store)))
        server = Server(service, host, port, identity, limits)
        stack.callback(server.close)
        _tune_gc()

        click.echo(f"Serving {served} at {server.url}")
        if identity:
            click.echo(f"Certificate fingerprint (SHA-256): {identity.fingerprint}")
        if advice:
            click.echo(advice)
        elif not service.users.list_users():
            command = f"openbell user add NAME --role supervisor --data {as_typed(str(data))}"
            click.echo(f"Nobody can log in yet. Make the first supervisor with:\n  {command}")
        if node:
            cluster.run(node, stop, None if fix_port is None else open_fix)
        while not stop.wait(0.5):  # with no timeout, Windows would not hear Ctrl-C
            pass
        log.info("Shutting down")
    if service.sequencer.stopped != CLOSED or (fix and fix.failure):
        sys.exit(1)  # the log has the cause


def _host_class(lesson: str, data: Path) -> tuple[Service, str, str]:
    """Start a class. Returns its service, its journals' folder, and a text on how to get in.

    Its logins are kept in memory, so they end with the process.
    """
    plan = read_lesson(lesson)
    if plan.lesson.role is not Student.TRADER:
        raise InputError(f"{lesson} is for one supervisor, so it opens in the window instead")
    classroom, password = Classroom(plan, data / "lessons"), secrets.token_urlsafe(12)
    classroom.service.users.add(INSTRUCTOR.user, INSTRUCTOR.role, "", password)
    minutes = OpenDoor().minutes
    classroom.admission.open(minutes, None)
    advice = (
        f"Join code, for {minutes} minutes: {classroom.admission.view().code}\n"
        f"The round is paused. To start it, log in as {INSTRUCTOR.user} with: {password}"
    )
    return classroom.service, str(data / "lessons"), advice


def _allow_open_files(count: int) -> None:
    """Raise the limit on open files. The usual 256 or 1,024 is below the limit on connections."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count:  # no limit is -1 on Linux
            with suppress(ValueError, OSError):
                allowed = count if hard < 0 else min(count, hard)
                resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))


def _tune_gc() -> None:
    """Make garbage collection rare: it stops every thread, and a venue makes hardly any cycles."""
    gc.collect()
    gc.freeze()  # modules and rulebooks are never looked at again
    gc.set_threshold(20_000)  # more than the orders in flight hold, so they set off no collection


def _create(
    folder: DataFolder, users: Users, setup: Path | None, venue: str, practice: bool
) -> Path:
    """Make a market from `--setup`, `--practice` or `--venue`, and return its journal's path."""
    if setup and practice:
        raise InputError("--setup and --practice each make the venue, so give only one")
    if setup:
        script, *others = read_scenario(setup)
        if others:
            raise InputError(
                f"{setup}, line {others[0].steps[0].line}: a server has only one venue"
            )
    else:
        rulebook = read_rulebook(venue)
        today = date_of(wall_clock(parse_rulebook(rulebook).venue.time_zone))
        if practice:
            return folder.new_practice(rulebook, today)
        script = Script("", VenueConfig(rulebook, today))

    def create(draft: Path) -> None:
        for refusal in startup.create_served(draft, script):
            log.warning("%s", refusal)
        for login in script.logins:
            firm = login.firm if login.role is Role.TRADER else ""
            users.add(login.name, login.role, firm, login.password, replace=True)

    return folder.new_market(parse_rulebook(script.config.rulebook).venue.code, create)
