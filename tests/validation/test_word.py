"""The examples' equations in the Word file, as their markup and as LibreOffice sets them."""

import io
import re
import zipfile
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from calcdocs.book.building import render, typesetter_for, variables, writer_for
from calcdocs.book.formats.word import to_word
from calcdocs.book.markdown.trace import unmarked
from calcdocs.project import load_project

from ..book.test_office import office
from ..own_projects import book_of
from ..support import ROOT
from .test_installed import call, text_of

pytestmark = pytest.mark.validate

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
MATH = re.compile(r"(?<!\\)\$((?:\\.|[^$\\])+)\$")
SYMBOL = re.compile(r"(?:\\[a-zA-Z]+|[A-Za-z])'*(?:_\{[^{}]*\})?|\\mathrm\{[^{}]*\}|\\\W")
# LibreOffice slows down with the number of equations in one file.
A_FILE = 150


@pytest.fixture(scope="module")
def steps():
    """Every numbered line of every example, once, and what makes a Word file of some."""
    found = {}
    for path in sorted(ROOT.glob("projects/*/project.toml")):
        writer = writer_for(load_project(path.parent, trust=True))
        for line in unmarked("\n".join(render(writer))).split("\n"):
            if re.match(r"\[\(\d+\)\]\{\.no\}.*\$", line):
                found.setdefault(re.sub(r"\d", "0", " ".join(MATH.findall(line))), line)
    return found, writer


def word_files(lines, writer, folder, size):
    typesetter = typesetter_for(writer, folder)
    for n in range(0, len(lines), size):
        text = re.sub(r"\[\]\{#[\w-]+\}", "", "\n\n".join(lines[n : n + size]))
        yield to_word(f"::: steps\n{text}\n:::\n", writer.templates, variables(writer, 1), typesetter, None)


def test_no_equation_has_a_sign_without_an_operand_or_an_italic_unit(steps, tmp_path):
    found, writer = steps
    signs, units = [], 0
    for data in word_files([*found.values()], writer, tmp_path, 1500):
        document = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml"))
        for argument in (element for element in document.iter() if element.find(f"{M}r") is not None):
            # Plain text is an operand like any other.
            parsed = "".join(
                "x" if part.find(f"{M}rPr/{M}nor") is not None else part.findtext(f"{M}t", "x") for part in argument
            )
            signs += re.findall(r".*(?:[-+−=×⋅/]$|^[=×⋅/]|[-+−=×⋅/][=×⋅/]|[(){}\[\]%|]).*", parsed)
        for run in document.iter(f"{M}r"):  # LibreOffice heeds plain text, but not the upright style
            assert not (run.findtext(f"{M}t").isalpha() and run.find(f"{M}rPr/{M}sty[@{M}val='p']") is not None)
            units += run.findtext(f"{M}t") == "kN" and run.find(f"{M}rPr/{M}nor") is not None
    assert (signs, units > 500) == ([], True)


def as_pdf(folder, *names):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    call("soffice", profile, "--headless", "--convert-to", "pdf", *names, cwd=folder)


def test_libreoffice_sets_every_form_of_equation_and_every_symbol_inside_the_margin(steps, tmp_path):
    """Of the lines that differ in their symbols and numbers alone it takes the longest, and any with a new symbol."""
    found, writer = steps
    seen, lines = set(), []
    for latex in sorted(found, key=len, reverse=True):
        form = re.sub(
            r"[\d.]+(\{\\times\}00\^\{-?0+\})?|\{\}_\{\w+\}|_\{[^{}]*\}|\\mathrm\{\S*\}|\b[A-Za-z]\b", "", latex
        )
        if new := {re.sub(r"\\(?!frac|sqrt|left)[a-zA-Z]+|[A-Za-z]\b|\s", "", form), *SYMBOL.findall(latex)} - seen:
            seen |= new
            lines.append(found[latex])
    names = []
    for n, data in enumerate(word_files(lines, writer, tmp_path, A_FILE)):
        names.append(f"steps-{n}.docx")
        (tmp_path / names[-1]).write_bytes(data)
    as_pdf(tmp_path, *names)
    faults, equals = [], 0
    for name in names:
        boxes = call("pdftotext", "-bbox", name.replace(".docx", ".pdf"), "-", cwd=tmp_path)
        for right, word in re.findall(r'xMax="([\d.]+)"[^>]*>([^<]*)</word>', boxes):
            equals += word.count("=")
            if float(right) > 195.5 * 72 / 25.4 or re.search(r"[¿\\]", word):
                faults.append((name, word))
    assert (faults, equals > len(lines) > 500) == ([], True)


def test_libreoffice_opens_a_whole_book_with_its_page_references(tmp_path):
    book_of(office(tmp_path), ["docx"])
    as_pdf(tmp_path, "out/book.docx")
    text = text_of(tmp_path / "book.pdf")
    assert re.search(r"3\.1\w+P1\.+4\d", text)
    assert ("2340" in text, "Error" in text, "¿" in text) == (True, False, False)
    assert len(PdfReader(tmp_path / "book.pdf").pages) < 10
