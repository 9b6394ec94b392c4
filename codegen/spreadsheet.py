"""Reads `.xls`, `.xlsx` and CSV files as rows of text."""

import csv
import io

import openpyxl
import xlrd

from codegen.errors import GenerationError

Rows = list[list[str]]


def read_workbook(name: str, data: bytes) -> dict[str, Rows]:
    """The sheets of a workbook, by name."""
    try:
        if data.startswith(b"PK"):
            book = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
            sheets = {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book.worksheets}
        else:
            sheets = {
                sheet.name: [sheet.row_values(index) for index in range(sheet.nrows)]
                for sheet in xlrd.open_workbook(file_contents=data).sheets()
            }
    except Exception as error:  # neither library has one root for its errors
        raise GenerationError(f"{name}: not a readable Excel workbook: {error}") from None
    return {title.strip(): [[_text(cell) for cell in row] for row in rows] for title, rows in sheets.items()}


def read_csv(name: str, data: bytes) -> Rows:
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise GenerationError(f"{name}: not UTF-8 at byte {error.start}") from None
    return [[_text(cell) for cell in row] for row in csv.reader(io.StringIO(text, newline=None))]


def _text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell).strip()
