"""The OpenAPI document is valid, and real answers match it."""

from random import Random

import msgspec
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate

from exchange_core.codec.encode import to_wire
from exchange_core.messages.catalog import MESSAGES, REQUESTS
from tests.support.samples import as_json, sample
from tests.support.server import order


def check(document, schema, value):
    Draft202012Validator({**schema, "components": document["components"]}).validate(value)


def schema_of(part):
    return part["content"]["application/json"]["schema"]


def test_the_document_is_valid_and_describes_every_request_and_message(server):
    document = server.get("/openapi.json").body
    validate(document)
    for name, kind in REQUESTS.items():
        body = document["paths"][f"/api/v1/requests/{name}"]["post"]["requestBody"]
        check(document, schema_of(body), as_json(sample(kind, Random(0), 1)))
    for tag, kind in MESSAGES.items():
        record = msgspec.json.decode(msgspec.json.encode(to_wire(sample(kind, Random(0), 1))))
        check(document, {"$ref": f"#/components/schemas/{tag}"}, record)


def test_real_answers_match_their_schemas(server, alder, birch):
    document = server.get("/openapi.json").body
    with alder.stream() as stream:
        answers = [
            ("post", "/login", 200, server.try_login("alder")),
            ("post", "/login", 401, server.try_login("nobody")),
            ("post", "/orders", 201, alder.post("/orders", order(id="a"))),
            ("post", "/orders", 200, alder.post("/orders", order(id="a"))),
            ("post", "/orders", 201, birch.post("/orders", order("BIRCH", "sell", 40))),
            ("post", "/orders", 422, alder.post("/orders", order(price="992"))),
            ("post", "/orders", 400, alder.post("/orders", {})),
            ("post", "/orders", 403, alder.call("POST", "/orders", Origin="null")),
            ("get", "/orders", 200, alder.get("/orders")),
            ("get", "/orders/{id}", 200, alder.get("/orders/a")),
            ("get", "/book/{symbol}", 200, alder.get("/book/ABC")),
            ("delete", "/orders/{id}", 200, alder.call("DELETE", "/orders/a")),
            ("delete", "/orders/{id}", 404, alder.call("DELETE", "/orders/a")),
            ("post", "/ops/halt", 403, alder.post("/ops/halt")),
            ("post", "/requests/holding", 200, alder.ask("holding", account="ALDER")),
        ]
        stream.ask("snapshot")
    for method, path, status, answer in answers:
        assert answer.status == status
        responses = document["paths"][f"/api/v1{path}"][method]["responses"]
        check(document, schema_of(responses[str(status)]), answer.body)
    for message in stream.messages:
        check(document, {"$ref": f"#/components/schemas/{message['event']}"}, message)
