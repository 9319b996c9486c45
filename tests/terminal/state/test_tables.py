"""How a versioned table reports its changes."""

from terminal.state.tables import Table


def test_a_reader_gets_each_changed_key_once_oldest_first():
    table = Table()
    table.put("old", 0)
    read = table.version
    for key in "aba":
        table.put(key, 1)
    assert table.changed_since(read) == ["b", "a"]
    assert table.changed_since(table.version) == []


def test_after_a_replacement_all_must_be_read_again():
    table = Table()
    table.put("a", 1)
    read = table.version
    table.replace({"b": 2})
    assert table.changed_since(read) is None
    assert dict(table) == {"b": 2}
