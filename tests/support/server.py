"""A real `openbell serve` process on loopback, and plain clients that share no code with it.

with ServerProcess(tmp_path) as server:
    server.login("alder").post("/orders", order())
    server.kill()
    server.start()  # on the same port, from the same data
"""

import http.client
import json
import re
import ssl
import subprocess
import sys
import time
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import websocket

PATIENCE = 60
PASSWORD = "open-sesame-42"
OPENBELL = [sys.executable, "-c", "from terminal.cli.main import main; main()"]
LOGINS = f"""
user alder role=trader firm=ALDER password={PASSWORD}
user birch role=trader firm=BIRCH password={PASSWORD}
user supervisor role=supervisor password={PASSWORD}
user instructor role=instructor password={PASSWORD}
user viewer role=viewer password={PASSWORD}
"""
# In continuous trading on a Monday, with a practice clock.
SETUP = f"""
venue mse date=2026-09-07
list ABC ref=1000 last=1000 tick=5
list XYZ ref=1000 tick=5
account ALDER BIRCH holds=ABC:1000000,XYZ:1000000
{LOGINS}
at 10:00
"""


def order(account="ALDER", side="buy", qty=100, price="990", symbol="ABC", **more):
    return {"account": account, "side": side, "symbol": symbol, "qty": qty, "price": price, **more}


def openbell(*arguments, typed=""):
    """Run the `openbell` command to its end, with `typed` as its input."""
    command = [*OPENBELL, *map(str, arguments)]
    return subprocess.run(command, input=typed, capture_output=True, text=True, timeout=PATIENCE)


def eventually(look):
    """Call `look` until it gives a true value, and return that. Fails after PATIENCE seconds."""
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return found


class Answer(NamedTuple):
    """An HTTP response."""

    status: int
    body: Any  # decoded, if it is JSON
    headers: http.client.HTTPMessage


class Api:
    """A plain HTTP client. With a token, a path is under /api/v1. Certificates are not checked."""

    def __init__(self, url, token=None):
        self.url, self.token = url, token

    def login(self, user, password=PASSWORD):
        answer = self.try_login(user, password)
        assert answer.status == 200, answer.body
        return Api(self.url, answer.body["token"])

    def try_login(self, user, password=PASSWORD):
        return Api(self.url).post("/api/v1/login", {"user": user, "password": password})

    def call(self, method, path, body=None, **headers):
        if self.token is not None:
            path, headers = f"/api/v1{path}", {"Authorization": f"Bearer {self.token}", **headers}
        parts = urlsplit(self.url)
        if parts.scheme == "https":
            trusting = ssl._create_unverified_context()
            link = http.client.HTTPSConnection(parts.netloc, timeout=PATIENCE, context=trusting)
        else:
            link = http.client.HTTPConnection(parts.netloc, timeout=PATIENCE)
        try:
            data = body if isinstance(body, bytes | None) else json.dumps(body).encode()
            link.request(method, path, data, headers)
            response = link.getresponse()
            text = response.read().decode()
        finally:
            link.close()
        is_json = response.headers.get_content_type() == "application/json"
        return Answer(response.status, json.loads(text) if is_json else text, response.headers)

    def get(self, path):
        return self.call("GET", path)

    def post(self, path, body=None):
        return self.call("POST", path, body)

    def ask(self, request, /, **fields):
        return self.post(f"/requests/{request}", fields)

    def orders(self):
        """The orders from every page of /orders."""
        page = self.get("/orders").body
        found = page["orders"]
        while page["next"] is not None:
            page = self.get(f"/orders?cursor={page['next']}").body
            found += page["orders"]
        return found

    def stream(self, query="", **options):
        header = {"Authorization": f"Bearer {self.token}"}
        return Stream(f"{self.url}/api/v1/stream?{query}", header=header, **options)


class ClosedError(Exception):
    """A WebSocket has closed. It holds the close code, or None if the connection just broke."""


class Stream:
    """A WebSocket. It keeps every update and reply that it has read."""

    def __init__(self, url, **options):
        self.socket = websocket.create_connection(
            url.replace("http", "ws", 1),
            PATIENCE,
            sslopt={"cert_reqs": ssl.CERT_NONE},
            http_no_proxy=["*"],
            skip_utf8_validation=True,
            **options,
        )
        self.updates, self.replies, self._seq = [], [], 0

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.socket.shutdown()

    @property
    def messages(self):
        return [message for update in self.updates for message in update["messages"]]

    def send(self, request, /, **fields):
        self._seq += 1
        self.socket.send(json.dumps({"request": request, "seq": self._seq, **fields}))
        return self._seq

    def ask(self, request, /, **fields):
        seq, seen = self.send(request, **fields), len(self.replies)
        while not (found := [reply for reply in self.replies[seen:] if reply["seq"] == seq]):
            self.read()
        return found[0]

    def read(self):
        try:
            kind, data = self.socket.recv_data()
        except (ConnectionError, websocket.WebSocketConnectionClosedException) as error:
            raise ClosedError(None) from error
        if kind == websocket.ABNF.OPCODE_CLOSE:
            raise ClosedError(int.from_bytes(data[:2]))
        frame = json.loads(data)
        self.replies += frame.get("replies", [])
        self.updates += [frame] if frame.get("type") == "update" else []
        return frame

    def close_code(self):
        """Read until the socket closes, and return its close code."""
        try:
            while True:
                self.read()
        except ClosedError as closed:
            return closed.args[0]


class ServerProcess(Api):
    """An `openbell serve` process, with its data and output in `folder` and these `options`."""

    def __init__(self, folder, setup=SETUP, options=()):
        super().__init__(None)
        folder.mkdir(parents=True, exist_ok=True)
        self.data, self._log = folder / "data", folder / "server.log"
        self.port, self.process, self._options = 0, None, list(options)
        if setup is not None:
            (folder / "setup.scenario").write_text(setup, "utf-8")
            self._options += ["--setup", folder / "setup.scenario"]

    def __enter__(self):
        return self.start()

    def __exit__(self, *error):
        self.kill()

    @property
    def output(self):
        """Its standard output and error, from every start."""
        return self._log.read_text("utf-8", errors="replace")

    @property
    def journal(self):
        (path,) = (self.data / "markets").glob("*.sqlite3")
        return path

    def start(self):
        """Start it and wait until it listens: on a free port at first, then on the same one."""
        arguments = ["serve", "--data", self.data, "--port", self.port, *self._options]
        with self._log.open("ab") as log:
            earlier = len(self.output)
            self.process = subprocess.Popen(
                [*OPENBELL, *map(str, arguments)], stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )

        def listening():
            assert self.process.poll() is None, self.output[earlier:]
            return re.search(r"Serving .* at (\S+:(\d+))\s", self.output[earlier:])

        try:
            found = eventually(listening)
        except BaseException:
            self.kill()
            raise
        self.url, self.port = found[1], int(found[2])
        return self

    def kill(self):
        """End it at once, as `kill -9` does."""
        self.process.kill()
        self.process.wait()

    def stop(self):
        """Asks it to shut down, and returns its exit code."""
        self.process.terminate()
        return self.process.wait(PATIENCE)

    def restart(self):
        self.kill()
        return self.start()
