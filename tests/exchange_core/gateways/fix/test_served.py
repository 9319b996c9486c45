"""FIX against a real `openbell serve --fix-port` process."""

import ssl
from contextlib import closing

import pytest

from terminal.connection.address import Credentials
from terminal.connection.remote import RemoteConnection
from tests.support.fix import Client, FixServerProcess, change, new_order
from tests.support.quickfix_client import DICTIONARY, QuickFix
from tests.support.server import PASSWORD, eventually, openbell, order


@pytest.mark.skipif(not DICTIONARY.exists(), reason="QuickFIX is not installed")
def test_quickfix_trades_across_a_kill(tmp_path):
    with FixServerProcess(tmp_path) as server, QuickFix(tmp_path, server.fix_port) as alder:
        eventually(lambda: alder.logons)
        alder.send("V", "262=m 263=1 264=0 265=1 267=3 269=0 269=1 269=2 146=1 55=ABC")
        alder.send("D", new_order("a"))
        alder.send("G", change("b", "a", "38=300 40=2 44=1000"))
        alder.wait_for("11=b 150=5")
        server.login("birch").post("/orders", order("BIRCH", "sell", 100, "1000"))
        alder.wait_for("150=F 14=100")
        alder.wait_for("35=X 269=2")

        for number in range(200):
            alder.send("D", new_order(f"n{number}", price=900))
        alder.wait_for("11=n20 150=0")
        server.restart()
        server.login("birch").post("/orders", order("BIRCH", "sell", 50, "1000"))
        alder.wait_for("11=b 150=F 14=150")
        alder.send("F", change("c", "b"))
        alder.wait_for("11=c 41=b 150=4 14=150")

        reports = [each for each in alder.received if each[35] == "8"]
        assert len({each[17] for each in reports}) == len(reports) == 5 + 200
        assert [each[32] for each in reports if each[150] == "F"] == ["100", "50"]
        assert len(server.login("alder").orders()) == 1 + 200
        assert not {"3", "j", "5"} & {each[35] for each in alder.sent + alder.received}
        assert alder.logons == 2


def test_tls_the_terminal_shutdown_and_backup(tmp_path):
    with FixServerProcess(tmp_path, options=["--tls"]) as server, closing(Client()) as alder:
        assert alder.connect(server.fix_port).log_on() is None
        trust = ssl.create_default_context(cafile=server.data / "tls" / "server.pem")
        trust.check_hostname, alder.number = False, 1
        alder.connect(server.fix_port, trust).log_on().check("35=A 34=1")
        alder.ask("D", new_order("by-fix")).check("150=0 37=1")

        fingerprint = server.output.split("(SHA-256): ")[1].split()[0]
        login = Credentials(server.url, "alder", PASSWORD, fingerprint)
        with closing(RemoteConnection(login)) as terminal:
            assert terminal.state.orders[1].terms.id == "by-fix"

        server.process.terminate()
        alder.read().check("35=5 34=3")
        assert alder.ask("5") is None
        assert server.process.wait() == 0
        assert openbell("backup", tmp_path / "copy", "--data", server.data).returncode == 0
        files = [*(tmp_path / "copy").rglob("*.*"), *server.data.rglob("*.*")]
        assert not any(PASSWORD.encode() in each.read_bytes() for each in files)
        assert PASSWORD not in server.output

        server.data = tmp_path / "copy"
        alder.connect(server.start().fix_port, trust).log_on().check("35=A 34=4")
        alder.ask("2", "7=2 16=2").check("35=8 11=by-fix 43=Y")  # and no gap on its side
