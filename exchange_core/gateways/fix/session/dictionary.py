"""What FIX 4.4 allows in each message that the acceptor reads.

A layout lists tags. `!` marks a required one, and brackets hold the repeating group that the tag
before them counts. A test compares all this with QuickFIX's dictionary.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from exchange_core.gateways.fix.session.tags import MsgType, Tag


@dataclass
class Layout:
    """The tags allowed in a header, body, trailer or repeating group, and those required."""

    tags: dict[int, "Layout | None"] = field(default_factory=dict)  # a group's count has a layout
    required: list[int] = field(default_factory=list)


def _layout(text: str) -> Layout:
    """Parse a layout from the notation that the module's docstring describes."""

    def read(tokens: Iterator[tuple[str, ...]]) -> Layout:
        layout = Layout()
        for tag, required, opens in tokens:
            if not tag:
                break
            layout.tags[int(tag)] = read(tokens) if opens else None
            layout.required += [int(tag)] if required else []
        return layout

    return read(iter(re.findall(r"(\d+)(!?)(\[?)|]", text)))


def _each(pattern: str, tags: str) -> dict[int, re.Pattern[str]]:
    """Map each of these tags to the pattern that its value must match."""
    return dict.fromkeys(map(int, tags.split()), re.compile(pattern, re.ASCII))


_INSTRUMENT = """
    55 65 48 22 454[455 456] 460 461 167 762 200 541 201 224 225 239 226 227 228 255 543 470 471
    472 240 202 947 206 231 223 207 106 348 349 107 350 351 691 667 875 876 864[865 866 867 868]
    873 874
"""
_UNDERLYING = """
    311 312 309 305 457[458 459] 462 463 310 763 313 542 315 241 242 243 244 245 246 256 595 592
    593 594 247 316 941 317 436 435 308 306 362 363 307 364 365 877 878 318 879 810 882 883 884
    885 886 887[888 889]
"""
_LEG = """
    600 601 602 603 604[605 606] 607 608 609 764 610 611 248 249 250 251 252 253 257 599 596 597
    598 254 612 942 613 614 615 616 617 618 619 620 621 622 623 624 556 740 739 955 956
"""
_PARTIES = "453[448 447 452 802[523 803]]"
_FINANCING = "913 914 915 918 788 916 917 919 898"

HEADER = _layout("""
    49! 56! 115 128 90 91 34! 50 142 57 143 116 144 129 145 43 97 52! 122 212 213 347 369 627[628
    629 630]
""")
TRAILER = _layout("93 89")
_BODIES = {
    MsgType.HEARTBEAT: "112",
    MsgType.TEST_REQUEST: "112!",
    MsgType.RESEND_REQUEST: "7! 16!",
    MsgType.REJECT: "45! 371 372 373 58 354 355",
    MsgType.SEQUENCE_RESET: "123 36!",
    MsgType.LOGOUT: "58 354 355",
    MsgType.LOGON: "98! 108! 95 96 141 789 383 384[372 385] 464 553 554 8013",
    MsgType.NEW_ORDER: f"""
        11! 526 583 {_PARTIES} 229 75 1 660 581 589 590 591 70 78[79 661 736 467 539[524 525 538
        804[545 805]] 80] 63 64 544 635 21 18 110 111 100 386[336 625] 81 55! {_INSTRUMENT}
        {_FINANCING} 711[{_UNDERLYING}] 140 54! 114 60! 232[233 234] 854 38! 152 516 468 469 40!
        423 44 99 218 220 221 222 662 663 699 761 235 236 701 696 697 698 15 376 377 23 117 59 168
        432 126 427 12 13 479 497 528 529 582 121 120 775 58 354 355 193 192 640 77 203 210 211
        835 836 837 838 840 388 389 841 842 843 844 846 847 848 849 480 481 513 494
    """,
    MsgType.CANCEL: f"""
        41! 37 11! 526 583 66 586 1 660 581 {_PARTIES} 55! {_INSTRUMENT} {_FINANCING}
        711[{_UNDERLYING}] 54! 60! 38 152 516 468 469 376 58 354 355
    """,
    MsgType.REPLACE: f"""
        37 {_PARTIES} 229 75 41! 11! 526 583 66 586 1 660 581 589 590 591 70 78[79 661 736 467
        539[524 525 538 804[545 805]] 80] 63 64 544 635 21 18 110 111 100 386[336 625] 55!
        {_INSTRUMENT} {_FINANCING} 711[{_UNDERLYING}] 54! 60! 854 38! 152 516 468 469 40! 423 44
        99 218 220 221 222 662 663 699 761 235 236 701 696 697 698 211 835 836 837 838 840 388 389
        841 842 843 844 846 847 848 849 376 377 15 59 168 432 126 427 12 13 479 497 528 529 582
        121 120 775 58 354 355 193 192 640 77 203 210 114 480 481 513 494
    """,
    MsgType.STATUS_REQUEST: f"""
        37 11! 526 583 {_PARTIES} 790 1 660 55! {_INSTRUMENT} {_FINANCING} 711[{_UNDERLYING}] 54!
    """,
    MsgType.MASS_STATUS_REQUEST: f"""
        584! 585! {_PARTIES} 1 660 336 625 {_INSTRUMENT} {_UNDERLYING} 54
    """,
    MsgType.MASS_CANCEL: f"""
        11! 526 530! 336 625 {_INSTRUMENT} {_UNDERLYING} 54 60! 58 354 355
    """,
    MsgType.MARKET_DATA_REQUEST: f"""
        262! 263! 264! 265 266 286 546 547 267![269!] 146![55! {_INSTRUMENT} 711[{_UNDERLYING}]
        555[{_LEG}]] 386[336 625] 815 812
    """,
    MsgType.SECURITY_LIST_REQUEST: f"""
        320! 559! {_INSTRUMENT} 668 869 870[871 872] {_FINANCING} 711[{_UNDERLYING}] 555[{_LEG}]
        15 58 354 355 336 625 263
    """,
    MsgType.SECURITY_STATUS_REQUEST: f"""
        324! 55! {_INSTRUMENT} 668 869 870[871 872] 711[{_UNDERLYING}] 555[{_LEG}] 15 263! 336 625
    """,
    MsgType.SESSION_STATUS_REQUEST: "335! 336 625 338 339 263!",
    MsgType.BUSINESS_REJECT: "45 372! 379 380! 58 354 355",
}
BODIES: dict[str, Layout] = {kind: _layout(text) for kind, text in _BODIES.items()}

MESSAGE_TYPE = re.compile(r"[0-9A-HJ-NP-TV-Za-z]|A[A-Z]|B[A-H]|U\w+", re.ASCII)
_RETIRED = """
    20 24 46 47 51 76 86 92 101 105 109 125 166 173 174 175 176 177 178 179 180 181 182 183 184
    185 186 187 204 205 219 261 314 319 370 439 440 449 450 465 653 685 809 831
"""
DEFINED = {*range(1, 957), Tag.CANCEL_ON_DISCONNECT} - set(map(int, _RETIRED.split()))

FORMATS = {
    **_each(
        r"-?\d{1,18}",
        """
            98 108 201 203 226 244 251 264 265 315 338 339 371 373 380 423 427 452 460 462 538 559
            581 582 585 607 660 661 663 668 698 775 788 803 805 812 815 835 836 837 838 840 841
            842 843 844 846 847 854 865 871 875 919
        """,
    ),
    **_each(
        r"\d{1,18}",
        """
            7 16 34 36 45 78 90 95 146 212 232 267 348 350 354 362 364 369 383 384 386 453 454 457
            539 555 604 618 621 627 630 711 789 802 804 864 870 887
        """,
    ),
    **_each(
        r"-?(\d+(\.\d*)?|\.\d+)",
        """
            12 38 44 80 99 110 111 140 152 192 202 210 211 218 223 227 228 231 236 245 246 252 253
            316 389 435 436 469 516 612 614 615 623 640 662 697 810 849 867 869 879 882 883 884
            885 886 898
        """,
    ),
    **_each(r"\d{8}", "432"),
    **_each(r"[YN]", "43 97 114 121 123 141 266 377 464 547 8013"),
    **_each(
        r".",
        """
            13 21 40 54 59 63 77 81 206 263 269 317 385 388 447 468 480 481 497 525 528 530 544
            589 590 591 613 624
        """,
    ),
}
TIMESTAMPS = {52, 60, 122, 126, 168, 586, 629}

# A value outside these breaks the standard. One inside may still be refused, as not offered here.
VALUES: dict[int, frozenset[str]] = {
    Tag.HANDL_INST: frozenset("123"),
    Tag.ORD_TYPE: frozenset("12346789DEGIJKLMP"),
    Tag.SIDE: frozenset("123456789ABCDEFG"),
    Tag.TIME_IN_FORCE: frozenset("01234567"),
    Tag.ENCRYPT_METHOD: frozenset("0123456"),
    Tag.SUBSCRIPTION_TYPE: frozenset("012"),
    Tag.MD_UPDATE_TYPE: frozenset("01"),
    Tag.MD_ENTRY_TYPE: frozenset("0123456789ABC"),
    Tag.MASS_CANCEL_TYPE: frozenset("1234567"),
    Tag.SECURITY_LIST_TYPE: frozenset("01234"),
    Tag.MASS_STATUS_TYPE: frozenset("12345678"),
}
