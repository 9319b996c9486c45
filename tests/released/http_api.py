"""Describes what a server promises in its OpenAPI document, and what it answers about a venue."""

from tests.released.releases import as_set
from tests.support.server import eventually

PROSE = ("description", "summary", "examples", "info")
REPORTS = ("summary", "trades", "orders", "fees", "settlement", "audit")


def promises(document):
    """The document without its prose, and with each list that may grow as a set."""
    kept = _promised(document)
    for name, schema in document["components"]["schemas"].items():
        if name.startswith("request."):
            kept["components"]["schemas"][name] = _promised(schema, is_request=True)
    return kept


def _promised(node, is_request=False):
    if isinstance(node, list):
        return [_promised(each, is_request) for each in node]
    if not isinstance(node, dict):
        return node
    kept = {}
    for key, value in node.items():
        if key == "properties":
            kept[key] = {name: _promised(each, is_request) for name, each in value.items()}
        elif key == "required" and isinstance(value, list):
            # An answer may gain a field that is always there. A request may not need a new one.
            kept[key] = sorted(value) if is_request else as_set(value)
        elif key == "enum":
            kept[key] = as_set(value)
        elif key == "oneOf":
            kept[key] = as_set(each["$ref"] for each in value)
        elif key == "parameters":
            kept[key] = {each["name"]: _promised(each) for each in value}
            kept["required parameters"] = [each["name"] for each in value if each["required"]]
        elif key not in PROSE:
            kept[key] = _promised(value, is_request)
    if "responses" in node:
        kept.setdefault("security", None)  # a route that needs no login must not come to need one
        kept.setdefault("requestBody", None)
    return kept


def ask(api, request, **fields):
    answer = api.ask(request, **fields)
    assert answer.status == 200, (request, answer.body)
    return answer.body["messages"]


def venue_state(supervisor):
    """Orders, prices, books, holdings and the rest, as they stand."""
    markets, accounts = ask(supervisor, "market"), ask(supervisor, "accounts")
    return {
        "orders": supervisor.orders(),
        "markets": markets,
        "books": [ask(supervisor, "book", symbol=each["symbol"]) for each in markets],
        "holdings": [ask(supervisor, "holding", account=each["account"]) for each in accounts],
        **{request: ask(supervisor, request) for request in ("firms", "trades", "alerts")},
    }


def past_days(supervisor):
    """By day, every report, and the orders and prices that a replay shows in mid-morning."""
    days = ask(supervisor, "report")[0]["days"]
    return {
        day: {
            "reports": {kind: _report(supervisor, kind, day) for kind in REPORTS},
            "replay": _replay(supervisor, day),
        }
        for day in days
    }


def _report(supervisor, kind, day):
    (page,) = ask(supervisor, "report", kind=kind, day=day)
    titles = [heading["title"] for heading in page["headings"]]
    return {
        "columns": {heading["title"]: heading["holds"] for heading in page["headings"]},
        "rows": [dict(zip(titles, row, strict=True)) for row in page["rows"]],
        "totals": {total["title"]: total["value"] for total in page["totals"]},
    }


def _replay(supervisor, day):
    place = {"day": day, "moment": f"{day}T10:45:00"}
    eventually(lambda: ask(supervisor, "replay", **place)[0]["read"] == 100)
    return {
        query: ask(supervisor, "replay_ask", **place, **{query: {}})
        for query in ("orders", "market")
    }
