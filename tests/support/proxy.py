"""A loopback TCP proxy in front of a test's own server, whose connections can be made to fail."""

import socket
import threading
from contextlib import suppress


class Proxy:
    """Forwards connections to a local port, and records the bytes that pass or are lost.

    `lose` holds the directions whose bytes are dropped: "up" to the server, and "down" from it.
    """

    def __init__(self, port):
        self.target, self.lose, self.admits = port, set(), True
        self.passed = {"up": b"", "down": b""}
        self.lost = {"up": b"", "down": b""}
        self._near, self._far, self._threads = [], [], []
        self._starved = None
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.settimeout(0.02)  # closing a socket does not wake `accept` everywhere
        self.port = self._listener.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self._open, self._lock = True, threading.Lock()
        self._start(self._accept)

    def cut(self, tell_server=True):
        """Break every connection, and take no new one until `mend`."""
        with self._lock:
            self.admits = False
            if not tell_server:
                self.lose = {"up", "down"}
            for end in self._near + (self._far if tell_server else []):
                _hang_up(end)

    def mend(self):
        self.lose, self.admits = set(), True

    def deliver_late(self):
        """Send the server what was lost on the way up, on its old socket."""
        with suppress(OSError):
            self._starved.sendall(self.lost["up"])

    def close(self):
        self._open = False
        self.cut()
        for thread in self._threads:
            thread.join()
        for end in (self._listener, *self._near, *self._far):
            end.close()

    def _start(self, work, *arguments):
        self._threads.append(threading.Thread(target=work, args=arguments, daemon=True))
        self._threads[-1].start()

    def _accept(self):
        while self._open:
            with suppress(OSError):
                near = self._listener.accept()[0]
                with self._lock:
                    self._join(near)

    def _join(self, near):
        try:
            if not self.admits:
                raise ConnectionRefusedError
            far = socket.create_connection(("127.0.0.1", self.target))
        except OSError:
            near.close()
            return
        self._near.append(near)
        self._far.append(far)
        self._start(self._carry, near, far, "up")
        self._start(self._carry, far, near, "down")

    def _carry(self, source, sink, way):
        with suppress(OSError):
            while data := source.recv(65536):
                if way in self.lose:
                    self.lost[way] += data
                    if way == "up":
                        self._starved = sink
                else:
                    self.passed[way] += data
                    sink.sendall(data)
        if way not in self.lose:
            _hang_up(sink)


def _hang_up(end):
    with suppress(OSError):
        end.shutdown(socket.SHUT_RDWR)
