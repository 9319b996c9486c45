"""The base of the auditor's checks."""


class Check:
    """Checks one subject against the `Records`.

    A method named `on_<tag>` gets each event with that tag, before the records have read it.
    """

    def __init__(self, records):
        self.records = records

    def after_command(self, command, happened, venue):
        """Called once the records have read a command's events. It must be quick."""

    def compare(self, venue):
        """Compare the venue's whole state with the records. It is called now and then."""
