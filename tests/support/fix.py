"""A plain FIX client that shares no code with the acceptor. Fields are written `11=a 55=ABC`."""

import re
import socket
import time
from datetime import UTC, datetime

from tests.support.server import PASSWORD, PATIENCE, SETUP, ServerProcess

WHEN = "60=20260907-02:00:00"


def stamp(seconds):
    return datetime.fromtimestamp(seconds, UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


def frame(fields, version="FIX.4.4"):
    """A whole message, with BeginString, BodyLength and CheckSum around these fields."""
    body = fields if isinstance(fields, bytes) else "\x01".join([*fields.split(), ""]).encode()
    message = f"8={version}\x019={len(body)}\x01".encode() + body
    return message + b"10=%03d\x01" % (sum(message) % 256)


def new_order(name, side=1, qty=100, price=990, more="", account="ALDER", symbol="ABC"):
    priced = f"40=2 44={price}" if price else ""
    return f"11={name} 1={account} 55={symbol} 54={side} {WHEN} 38={qty} {priced} {more}"


def change(name, former, more="", side=1):
    """The fields that a cancel and a replacement share."""
    return f"41={former} 11={name} 55=ABC 54={side} {WHEN} {more}"


class Received(dict):
    """A received message, as the first value of each tag. `pairs` has every field in order."""

    def __init__(self, raw):
        self.raw = raw
        fields = (each.split("=", 1) for each in raw.decode().split("\x01")[:-1])
        self.pairs = [(int(tag), value) for tag, value in fields]
        super().__init__(reversed(self.pairs))

    def check(self, expected):
        """Assert that it has these fields. A tag given with no value must be absent."""
        wanted = {int(t): v or None for t, v in (each.split("=") for each in expected.split())}
        assert {tag: self.get(tag) for tag in wanted} == wanted, self.raw
        return self

    def all(self, tag):
        return [value for each, value in self.pairs if each == tag]

    def entries(self, opener, *tags):
        """The entries of the group that starts with `opener`, each as its values of these tags."""
        found = []
        for tag, value in self.pairs:
            found += [{}] if tag == opener else []
            if found:
                found[-1][tag] = value
        return [" ".join(each[tag] for tag in (opener, *tags) if tag in each) for each in found]


def cut(data):
    """The whole messages, each with its length and checksum checked, and what is left."""
    messages = []
    while match := re.match(rb"(?s)8=FIX\.4\.4\x019=\d+\x01(.*?\x01)10=\d{3}\x01", data):
        assert frame(match[1]) == match[0]
        messages.append(Received(match[0]))
        data = data[match.end() :]
    return messages, data


class Client:
    """A blocking FIX initiator. `seen` keeps every message that it has read."""

    def __init__(self, user="alder"):
        self.user, self.number, self.socket, self.seen = user, 1, None, []

    def connect(self, port, tls=None):
        self.close()
        self.socket = socket.create_connection(("127.0.0.1", port), PATIENCE)
        self.socket = tls.wrap_socket(self.socket) if tls else self.socket
        self._unread, self._rest = [], b""
        return self

    def close(self):
        if self.socket:
            self.socket.close()

    def log_on(self, more="", header="", password=PASSWORD, heartbeat=30):
        self.number = 1 if "141=Y" in more else self.number
        fields = f"98=0 108={heartbeat} 553={self.user} 554={password} {more}"
        return self.ask("A", f"{header} {fields}")

    def log_out(self):
        self.send("5")
        assert self.read_to_end()[-1][35] == "5"

    def write(self, kind, fields="", number=None):
        """The bytes of a message, with the next MsgSeqNum unless one is given. It is not sent."""
        if number is None:
            number, self.number = self.number, self.number + 1
        now = stamp(time.time())
        fields = fields.replace("43=Y", f"43=Y 122={now}")
        return frame(f"35={kind} 49={self.user} 56=OPENBELL 34={number} 52={now} {fields}")

    def send(self, kind, fields="", number=None):
        self.socket.sendall(self.write(kind, fields, number))

    def ask(self, kind, fields=""):
        self.send(kind, fields)
        return self.read()

    def read(self):
        """The next message, or None once the connection has closed."""
        while not self._unread:
            try:
                data = self.socket.recv(4096)
            except ConnectionError:
                data = b""
            if not data:
                return None
            self._unread, self._rest = cut(self._rest + data)
        self.seen.append(self._unread.pop(0))
        return self.seen[-1]

    def read_to_end(self):
        return list(iter(self.read, None))

    def settle(self):
        """Send a TestRequest, and return all that comes before its answer."""
        self.send("1", "112=settle")
        found = []
        while (message := self.read()).get(112) != "settle":
            assert message[35] != "2", "a gap in our numbers"
            found.append(message)
        return found


class FixServerProcess(ServerProcess):
    """A `ServerProcess` that also serves FIX, on `fix_port`."""

    def __init__(self, folder, setup=SETUP, options=()):
        super().__init__(folder, setup, ["--fix-port", 0, *options])

    def start(self):
        super().start()
        self.fix_port = self._options[1] = int(
            re.findall(r"FIX 4.4 .* port (\d+)", self.output)[-1]
        )
        return self
