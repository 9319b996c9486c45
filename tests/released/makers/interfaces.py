"""Records a release's public names, command line, OpenAPI document and programs' output."""

from terminal.cli.main import openbell
from tests.released.http_api import promises
from tests.released.makers.files import output_of, write_json
from tests.released.programs import run_client_program, run_exchange_program
from tests.released.python_api import audit_labels, describe_command, describe_names, public_names
from tests.support.server import ServerProcess


def make_interfaces(release, scratch):
    names = {module: describe_names(module, each) for module, each in public_names().items()}
    write_json(release / "python.json", names)
    write_json(release / "command-line.json", describe_command(openbell))
    write_json(release / "audit-labels.json", audit_labels())
    with ServerProcess(scratch) as server:
        write_json(release / "openapi.json", promises(server.get("/openapi.json").body))


def make_programs(release, scratch):
    (release / "rulebook.toml").write_text(output_of("rules", "show", "mse"), "utf-8")
    printed = {
        "exchange": run_exchange_program(release),
        "client": run_client_program(release, scratch),
    }
    write_json(release / "programs" / "output.json", printed)
