"""Buys 100 ABC over FIX with QuickFIX, and prints each ExecutionReport. See docs/fix.md."""

# ruff: noqa: N802, N815  (QuickFIX names its callbacks in camel case)

import os
import sys
import uuid
from queue import Queue

import quickfix

PASSWORD = os.environ["OPENBELL_PASSWORD"]
TIMEOUT = 20  # seconds


class Buyer(quickfix.Application):
    """Sends one order once it is logged on, and queues the answers for the main thread."""

    def __init__(self):
        super().__init__()
        self.answers = Queue()

    def toAdmin(self, message, session):
        if message.getHeader().getField(35) == quickfix.MsgType_Logon:
            message.setField(quickfix.Username(session.getSenderCompID().getValue()))
            message.setField(quickfix.Password(PASSWORD))

    def onLogon(self, session):
        order = quickfix.Message()
        order.getHeader().setField(quickfix.MsgType(quickfix.MsgType_NewOrderSingle))
        for field in (
            quickfix.ClOrdID(uuid.uuid4().hex),
            quickfix.Account("ALDER"),
            quickfix.Symbol("ABC"),
            quickfix.Side(quickfix.Side_BUY),
            quickfix.OrderQty(100),
            quickfix.OrdType(quickfix.OrdType_LIMIT),
            quickfix.Price(1000),
            quickfix.TimeInForce(quickfix.TimeInForce_FILL_OR_KILL),
            quickfix.TransactTime(),
        ):
            order.setField(field)
        quickfix.Session.sendToTarget(order, session)

    def fromApp(self, message, session):
        pairs = (field.split("=", 1) for field in message.toString().split("\x01") if field)
        self.answers.put({int(tag): value for tag, value in pairs})

    def ignore(self, *arguments):
        pass

    onCreate = onLogout = toApp = fromAdmin = ignore


buyer, store = Buyer(), quickfix.MemoryStoreFactory()
settings = quickfix.SessionSettings(sys.argv[1])
initiator = quickfix.SocketInitiator(buyer, store, settings)
initiator.start()
try:
    status = quickfix.OrdStatus_NEW
    while status in (quickfix.OrdStatus_NEW, quickfix.OrdStatus_PARTIALLY_FILLED):
        report = buyer.answers.get(timeout=TIMEOUT)
        shown = (35, 150, 39, 55, 14, 151, 32, 31, 58)
        print(*(f"{tag}={report[tag]}" for tag in shown if tag in report))
        status = report.get(39)
finally:
    initiator.stop()
