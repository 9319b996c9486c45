"""Imports spreadsheets, and exports tables and reports as CSV, XLSX or PDF.

An import starts in `reading`, and passes through these modules in turn: `decoding` (bytes to text),
`grids` (rows of cells), `headings` (columns), `records` (values), `lines` (scenario lines) and
`batches` (one request to the venue).
"""
