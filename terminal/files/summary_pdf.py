"""The daily market summary as a page to print or publish."""

import unicodedata
from decimal import Decimal
from pathlib import Path

from fpdf import FPDF, FontFace
from fpdf.enums import TableBordersLayout, TableCellFillMode

from exchange_core.messages.reports import TITLES, ColumnType, ReportPage
from resources import FOLDER
from terminal.files.export import Cell, replacing
from terminal.language import in_english
from terminal.presentation.report_words import NUMBERS, price_decimals, shown

INK, MUTED, SHADE, PAPER = (22, 30, 46), (100, 110, 128), (243, 245, 249), (255, 255, 255)
RISE, FALL = (14, 122, 78), (190, 40, 50)
MARGIN, GAP, PADDING = 14, 4, 2  # millimetres
NAME_WIDTH = 36  # the least that the names get; they wrap
MISSING = "□"


class _Sheet(FPDF):
    """The PDF document, with its fonts, margins and footer."""

    def __init__(self, report: ReportPage) -> None:
        super().__init__("landscape", format="A4")
        self.report = report
        self.lacked = False  # whether the font had no glyph for some character
        self.add_font("Inter", "", FOLDER / "fonts" / "Inter-Regular.otf")
        self.add_font("Inter", "B", FOLDER / "fonts" / "Inter-SemiBold.otf")
        self.set_margins(MARGIN, MARGIN)
        self.set_auto_page_break(True, MARGIN + GAP)
        self.set_title(f"{TITLES[report.kind]}, {report.day}")
        self.alias_nb_pages("")  # or "{nb}" in a name would become the page count
        self.c_margin = 0
        self.add_page()
        self.set_style(9)

    def set_style(
        self, size: float, colour: tuple[int, int, int] = INK, bold: bool = False
    ) -> None:
        self.set_font("Inter", "B" if bold else "", size)
        self.set_text_color(colour)

    def printable(self, text: str) -> str:
        """The text with `MISSING` for each character that the font lacks."""
        glyphs = self.fonts["inter"].cmap  # type: ignore[union-attr]
        seen = [each for each in text if unicodedata.category(each) != "Cf"]
        self.lacked |= any(ord(each) not in glyphs for each in seen)
        return "".join(each if ord(each) in glyphs else MISSING for each in seen)

    def footer(self) -> None:
        self.set_y(-MARGIN)
        self.set_style(7.5, MUTED)
        self.cell(self.epw / 2, 5, self.printable(f"{self.report.venue} · {self.report.day}"))
        self.cell(self.epw / 2, 5, f"Page {self.page_no()}", align="R")


@in_english()
def write_summary(path: Path, report: ReportPage, rows: list[list[Cell]]) -> None:
    sheet = _Sheet(report)
    _title(sheet)
    _totals(sheet)
    _table(sheet, rows)
    _notes(sheet)
    with replacing(path) as stream:
        stream.write(sheet.output())


def _title(sheet: _Sheet) -> None:
    report, half = sheet.report, sheet.epw / 2
    sheet.set_style(10, MUTED)
    sheet.cell(half, 5, sheet.printable(report.venue))
    sheet.cell(
        half, 5, "After the close" if report.closed else "Provisional: not yet closed", align="R"
    )
    sheet.ln(6)
    sheet.set_style(22, bold=True)
    sheet.cell(half, 10, TITLES[report.kind])
    sheet.set_style(14)
    sheet.cell(half, 10, f"{report.day:%A} {report.day.day} {report.day:%B %Y}", align="R")
    sheet.ln(10 + GAP)


def _totals(sheet: _Sheet) -> None:
    totals, top, height = sheet.report.totals, sheet.y, 18
    width = (sheet.epw + GAP) / len(totals) - GAP
    sheet.set_fill_color(SHADE)
    for number, each in enumerate(totals):
        left, figure = MARGIN + number * (width + GAP), shown(each.holds, each.value)
        sheet.rect(left, top, width, height, "F", round_corners=True, corner_radius=1.5)
        sheet.set_style(8, MUTED)
        sheet.text(left + GAP, top + 6.2, sheet.printable(each.title))
        sheet.set_style(14, _colour(each.holds, Decimal(each.value)), bold=True)
        sheet.set_font_size(14 * min(1, (width - 2 * GAP) / sheet.get_string_width(figure)))
        sheet.text(left + GAP, top + 13.6, figure)
    sheet.set_y(top + height + GAP + 2)


def _table(sheet: _Sheet, rows: list[list[Cell]]) -> None:
    titles = [heading.title for heading in sheet.report.headings]
    kinds = [heading.holds for heading in sheet.report.headings]
    lines = [[sheet.printable(text) for text in _cell_texts(kinds, row)] for row in rows]
    sheet.set_style(8.5, bold=True)
    columns = zip(titles, *lines, strict=True)
    widths = [max(map(sheet.get_string_width, column)) + 0.5 for column in columns]
    name = titles.index("Name")
    widths[name] = 0
    room = sheet.epw - 2 * PADDING * len(widths)
    scale = min(1, (room - NAME_WIDTH) / sum(widths))  # figures shrink; they never wrap
    spare = room - scale * sum(widths)
    gain = max(0, spare - 2 * NAME_WIDTH) / len(widths)
    widths = [width * scale + gain for width in widths]
    widths[name] += room - sum(widths)
    sheet.set_style(8.5 * scale)
    sheet.set_fill_color(PAPER)
    with sheet.table(
        col_widths=[width + 2 * PADDING for width in widths],
        text_align=["RIGHT" if holds in NUMBERS else "LEFT" for holds in kinds],
        headings_style=FontFace(emphasis="B", color=PAPER, fill_color=INK),
        borders_layout=TableBordersLayout.NONE,
        cell_fill_mode=TableCellFillMode.EVEN_ROWS,
        cell_fill_color=SHADE,
        line_height=4,
        padding=(1.3, PADDING),
    ) as table:
        table.row(titles)
        for row, line in zip(rows, lines, strict=True):
            drawn = table.row()
            for title, holds, value, text in zip(titles, kinds, row, line, strict=True):
                emphasis = "B" if title in ("Symbol", "Close") else None
                drawn.cell(text, style=FontFace(emphasis=emphasis, color=_colour(holds, value)))


def _cell_texts(kinds: list[ColumnType], row: list[Cell]) -> list[str]:
    decimals = price_decimals(kinds, row)
    cells = zip(kinds, row, strict=True)
    return ["–" if value is None else shown(holds, value, decimals) for holds, value in cells]


def _notes(sheet: _Sheet) -> None:
    notes = sheet.printable(
        f"Prices and turnover are in {sheet.report.currency}. Prices come from the regular book; "
        "trades, volume and turnover count every book. Cancelled trades are left out of these. "
        "The close is as it was published."
    )
    if sheet.lacked:
        notes += f" {MISSING} marks a character that this font lacks; CSV and XLSX keep it."
    sheet.ln(GAP)
    sheet.set_style(7.5, MUTED)
    sheet.multi_cell(0, 4, notes, align="L")


def _colour(holds: ColumnType, value: Cell) -> tuple[int, int, int]:
    if holds is ColumnType.CHANGE and isinstance(value, Decimal) and value:
        return RISE if value > 0 else FALL
    return INK
