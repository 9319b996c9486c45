"""QuickFIX as an independent initiator, validating all that it gets against FIX44.xml.

It runs as a process of its own, `python -m tests.support.quickfix_client SETTINGS`: each line of
its input is a message to send, and each line of its output one that it accepted or sent.
"""

import os
import subprocess
import sys
import threading
from pathlib import Path

from tests.support.fix import Received
from tests.support.server import PASSWORD, eventually

DICTIONARY = Path(sys.prefix, "share", "quickfix", "FIX44.xml")
SETTINGS = """
[SESSION]
ConnectionType=initiator
BeginString=FIX.4.4
SenderCompID={user}
TargetCompID=OPENBELL
SocketConnectHost=127.0.0.1
SocketConnectPort={port}
HeartBtInt=30
NonStopSession=Y
StartTime=00:00:00
EndTime=00:00:00
UseDataDictionary=Y
DataDictionary={dictionary}
ValidateFieldsOutOfOrder=Y
ValidateFieldsHaveValues=Y
ValidateUserDefinedFields=Y
"""


class QuickFix:
    """Runs the QuickFIX process, and collects the messages that it sends and receives."""

    def __init__(self, folder, port, user="alder"):
        settings = folder / f"{user}.cfg"
        session = SETTINGS.format(user=user, port=port, dictionary=DICTIONARY)
        settings.write_text(f"[DEFAULT]\nReconnectInterval=1\n{session}")
        self.received, self.sent, self.logons = [], [], 0
        self._process = subprocess.Popen(
            [sys.executable, "-m", __name__, settings],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=Path(__file__).parents[2],
        )
        self._listener = threading.Thread(target=self._listen)
        self._listener.start()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self._process.kill()
        self._listener.join()
        self._process.communicate()

    def send(self, kind, fields):
        self._process.stdin.write(f"35={kind} {fields}\n".encode())
        self._process.stdin.flush()

    def wait_for(self, expected):
        pairs = [(int(t), v) for t, v in (each.split("=") for each in expected.split())]
        return eventually(
            lambda: next((m for m in self.received if all(p in m.pairs for p in pairs)), None)
        )

    def _listen(self):
        for line in self._process.stdout:
            mark, _, raw = line.rstrip(b"\n").partition(b" ")
            if mark == b"logon":
                self.logons += 1
            else:
                (self.sent if mark == b"out" else self.received).append(Received(raw))


def main(path):
    """Run the initiator with the settings file at `path`. This is the child process."""
    import quickfix

    from tests.support.fix import frame

    def say(mark, message=None):
        os.write(1, f"{mark} {message.toString() if message else ''}\n".encode())

    class Application(quickfix.Application):
        def onCreate(self, session):  # noqa: N802
            self.session = session

        def onLogon(self, session):  # noqa: N802
            say("logon")

        def onLogout(self, session):  # noqa: N802
            pass

        def toAdmin(self, message, session):  # noqa: N802
            if message.getHeader().getField(35) == "A":
                message.setField(553, session.getSenderCompID().getValue())
                message.setField(554, PASSWORD)
            say("out", message)

        def toApp(self, message, session):  # noqa: N802
            say("out", message)

        def fromAdmin(self, message, session):  # noqa: N802
            say("in", message)

        fromApp = fromAdmin  # noqa: N815

    application, store = Application(), quickfix.MemoryStoreFactory()
    settings, dictionary = quickfix.SessionSettings(path), quickfix.DataDictionary(str(DICTIONARY))
    initiator = quickfix.SocketInitiator(application, store, settings)
    initiator.start()
    for line in sys.stdin:
        message = quickfix.Message(frame(line).decode(), dictionary, False)
        quickfix.Session.sendToTarget(message, application.session)
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1])
