"""Pandoc's Word equations, mended so that LibreOffice too can read them and fit them on the page.

LibreOffice parses an equation again as a formula of its own, sets it at 12 pt whatever the style, and never wraps it.
"""

import copy
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_RELATIONS, _SUMS, _PRODUCTS = set("=<>≦≧≤≥≈"), set("+−"), set("×⋅·/")
_OPERATORS = _RELATIONS | _SUMS | _PRODUCTS
_ARGUMENTS = {f"{M}{name}" for name in ("oMath", "e", "sub", "sup", "num", "den", "deg", "lim")}
_SCRIPTED = {f"{M}sSub", f"{M}sSup", f"{M}sSubSup"}
# In mm: an em of LibreOffice's equations, and what a cell's margins take.
_EM, _PADDING = 12 * 25.4 / 72, 3.0
_INDENT = "　"
# In plain text LibreOffice prints a backslash before a brace.
_BRACES = str.maketrans("{}", "｛｝")


def mended(document: bytes, width: float) -> bytes:
    """`word/document.xml`, whose text is `width` mm wide."""
    for prefix, address in re.findall(r'xmlns:(\w+)="([^"]+)"', document[:2000].decode(errors="ignore")):
        ElementTree.register_namespace(prefix, address)
    root = ElementTree.fromstring(document)
    _fit(root[0], width, in_table=False)
    for argument in [element for element in root.iter() if element.tag in _ARGUMENTS]:
        _quote(argument)
    text: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return text


def _fit(parent: Element, width: float, in_table: bool) -> None:
    children: list[Element] = []
    for child in parent:
        if child.tag == f"{W}tbl":
            for cell, share in _cells(child):
                _fit(cell, width * share - _PADDING, in_table=True)
            children.append(child)
        elif (display := child.find(f"{M}oMathPara/{M}oMath")) is not None:
            children += _paragraphs(child, _rows(list(display), width / _EM - 1))
        elif child.tag == f"{M}oMath":
            children += _inline(child, width / _EM, in_table)
        else:
            if child.tag in (f"{W}p", f"{W}hyperlink"):
                _fit(child, width, in_table)
            children.append(child)
    parent[:] = children


def _cells(table: Element) -> Iterator[tuple[Element, float]]:
    """Each with its share of the table's width."""
    grid = [int(column.attrib[f"{W}w"]) for column in table.iterfind(f"{W}tblGrid/{W}gridCol")]
    for row in table.iterfind(f"{W}tr"):
        at = 0
        for cell in row.iterfind(f"{W}tc"):
            span = cell.find(f"{W}tcPr/{W}gridSpan")
            start, at = at, at + (1 if span is None else int(span.attrib[f"{W}val"]))
            yield cell, sum(grid[start:at]) / sum(grid) if any(grid) else 1


def _text(element: Element) -> str:
    return element.findtext(f"{M}t") or ""


def _run(text: str) -> Element:
    run = Element(f"{M}r")
    SubElement(SubElement(run, f"{M}rPr"), f"{M}sty", {f"{M}val": "p"})
    SubElement(run, f"{M}t").text = text
    return run


def _is_upright(run: Element) -> bool:
    return run.find(f"{M}rPr/{M}sty[@{M}val='p']") is not None or run.find(f"{M}rPr/{M}nor") is not None


def _part(element: Element, name: str) -> list[Element]:
    return element.findall(f"{M}{name}/*")


def _width(elements: Sequence[Element]) -> float:
    """A generous estimate, in em."""
    total = 0.0
    for element in elements:
        if text := _text(element):
            wide = (
                1 if unicodedata.east_asian_width(c) in "WF" else 0.8 if c.isupper() or c in "m%" else 0 for c in text
            )
            letters = sum(own or (0.28 if c in ".,\u2009" else 0.53) for c, own in zip(text, wide, strict=True))
            total += 1.05 if text in _OPERATORS else letters + 0.1
        elif element.tag == f"{M}f":
            total += max(_width(_part(element, "num")), _width(_part(element, "den"))) + 0.5
        elif element.tag in _SCRIPTED:
            total += _width(_part(element, "e")) + 0.62 * max(_width(_part(element, s)) for s in ("sub", "sup"))
        elif not element.tag.endswith("Pr"):
            total += _width(list(element)) + (element.tag not in _ARGUMENTS) * 1.2
    return total


def _fenced(elements: list[Element]) -> list[Element]:
    return elements if len(elements) == 1 and elements[0].tag != f"{M}f" else [_run("("), *elements, _run(")")]


def _opened(element: Element) -> list[Element]:
    """Its parts in one line, which can be broken between them. Nothing, if it has no such form."""
    body = _part(element, "e")
    if element.tag == f"{M}f":
        return _fenced([*_fenced(_part(element, "num")), _run("/"), *_fenced(_part(element, "den"))])
    if element.tag == f"{M}d" and len(element.findall(f"{M}e")) == 1:
        ends = (element.find(f"{M}dPr/{M}{name}") for name in ("begChr", "endChr"))
        left, right = (usual if end is None else end.attrib[f"{M}val"] for end, usual in zip(ends, "()", strict=True))
        return [_run(left), *body, _run(right)]
    if element.tag == f"{M}rad" and not _part(element, "deg"):
        return [_run("√"), *_fenced(body)]
    if element.tag == f"{M}sSup" and len(body) == 1 and body[0].tag == f"{M}d" and (parts := _opened(body[0])):
        power = copy.deepcopy(element)
        power.findall(f"{M}e")[0][:] = parts[-1:]
        return [*parts[:-1], power]
    return []


def _narrowed(elements: Sequence[Element], width: float) -> Iterator[Element]:
    for element in elements:
        parts = _opened(element) if _width([element]) > width else []
        yield from _narrowed(parts, width) if parts else [element]


def _rows(elements: Sequence[Element], width: float) -> list[list[Element]]:
    """Broken before a relation if that is enough, or else before a sum, or else before a product."""

    def pieces(some: list[Element], signs: Sequence[set[str]]) -> Iterator[list[Element]]:
        if _width(some) <= width - 2 or not signs:
            yield some
            return
        starts = [
            n for n in range(1, len(some)) if _text(some[n]) in signs[0] or _text(some[n - 1]) in signs[0] & {","}
        ]
        starts = [n for n in starts if _text(some[n]) != "," and _text(some[n - 1]) not in _OPERATORS | {"(", _INDENT}]
        for start, end in zip([0, *starts], [*starts, len(some)], strict=True):
            yield from pieces(some[start:end], signs[1:])

    if _width(elements) <= width:
        return [list(elements)]
    rows: list[list[Element]] = [[]]
    for piece in pieces(list(_narrowed(elements, width - 4)), (_RELATIONS, {","}, _SUMS, _PRODUCTS)):
        if rows[-1] and _width([*rows[-1], *piece]) > width:
            rows.append([_run(_INDENT)])
        rows[-1] += piece
    return rows


def _paragraphs(paragraph: Element, rows: list[list[Element]]) -> Iterator[Element]:
    for n, row in enumerate(rows):
        own = Element(f"{W}p") if n else paragraph
        if n:
            own.extend(copy.deepcopy(part) for part in paragraph if part.tag in (f"{W}pPr", f"{M}oMathPara"))
        own.findall(f"{M}oMathPara/{M}oMath")[0][:] = row
        yield own


def _is_flat(element: Element, scripts: bool = True) -> bool:
    if element.tag in _SCRIPTED and scripts:
        raised = [*_part(element, "sub"), *_part(element, "sup")]
        return all(map(_is_flat, _part(element, "e"))) and all(_is_flat(part, scripts=False) for part in raised)
    if element.tag == f"{M}d" and (parts := _opened(element)):
        return all(_is_flat(part, scripts) for part in parts)
    return element.tag == f"{M}r"


def _inline(math: Element, width: float, in_table: bool) -> Iterator[Element]:
    """Symbols and numbers within a line are text, which has the size of its neighbours and wraps with them."""
    if not (in_table or all(map(_is_flat, math)) or _width(list(math)) > width):
        yield math
        return
    for flat, run in groupby(_narrowed(list(math), width), _is_flat):
        if flat:
            for (italic, level), letters in groupby(_letters(list(run), ""), lambda letter: letter[1:]):
                yield _text_run("".join(text for text, *_ in letters), italic, level)
        else:
            for element in run:
                (native := Element(f"{M}oMath")).append(element)
                yield native


def _letters(elements: Sequence[Element], level: str) -> Iterator[tuple[str, bool, str]]:
    """Each run's text, whether it is italic, and whether it is a subscript or a superscript."""
    for element in elements:
        if element.tag == f"{M}d":
            yield from _letters(_opened(element), level)
        elif element.tag in _SCRIPTED:
            for name, own in (("e", level), ("sub", "subscript"), ("sup", "superscript")):
                yield from _letters(_part(element, name), own)
        else:
            text = _text(element).replace("\u2009", "\N{NO-BREAK SPACE}").replace("⋅", "·")
            yield f" {text} " if text in _RELATIONS else text, text.isalpha() and not _is_upright(element), level


def _text_run(text: str, italic: bool, level: str) -> Element:
    style = SubElement(run := Element(f"{W}r"), f"{W}rPr")
    SubElement(style, f"{W}rStyle", {f"{W}val": "Symbol"})
    if italic:
        SubElement(style, f"{W}i")
    if level:
        SubElement(style, f"{W}vertAlign", {f"{W}val": level})
    SubElement(run, f"{W}t", {"{http://www.w3.org/XML/1998/namespace}space": "preserve"}).text = text
    return run


def _quote(argument: Element) -> None:
    """Makes plain text of units, brackets and any sign that lacks an operand, as in x with the subscript `n,+`."""
    texts, kept = [_text(element) for element in argument], list[Element]()
    for n, (element, text) in enumerate(zip(argument, texts, strict=True)):
        if text in _OPERATORS:
            lacks_left = n == 0 or texts[n - 1] in _OPERATORS
            plain = n == len(texts) - 1 or (lacks_left and (text not in _SUMS or texts[n + 1] in _OPERATORS))
        else:
            plain = bool(text) and (_is_upright(element) or not re.fullmatch(r"[\w.]+|\s+", text))
        if plain:
            element[:] = [Element(f"{M}rPr"), *element.findall(f"{W}rPr"), *element.findall(f"{M}t")]
            SubElement(element[0], f"{M}nor")
            element[-1].text = text.translate(_BRACES)
        if plain and text.isalpha() and kept and _text(kept[-1]).isalpha() and _is_upright(kept[-1]):
            kept[-1].findall(f"{M}t")[0].text = _text(kept[-1]) + text
        else:
            kept.append(element)
    argument[:] = kept
