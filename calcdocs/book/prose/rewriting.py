"""The engineer's own Markdown, rebuilt from its parse so that only text survives."""

import json
import posixpath
import re
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import Any
from urllib.parse import unquote

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.records import Reference
from calcdocs.project import Chapter, Project

from ..errors import BuildError
from ..figures.images import image_suffix
from ..formats.pandoc import run_pandoc
from ..markdown.markup import DIALECT, escape, one_line
from .expansion import MARKER, expand

_SOURCE_DIALECT = "commonmark+pipe_tables+tex_math_dollars+implicit_figures+east_asian_line_breaks"
# Mathematics reaches LaTeX as it is written, so only commands that merely typeset are let through.
_MATH_COMMANDS = frozenset(
    """
    alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi varphi chi psi
    omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega frac dfrac sqrt sum prod int left right cdot times div pm
    le leq leqq ge geq geqq ne neq approx fallingdotseq equiv sim infty partial circ prime to rightarrow therefore in
    min max sin cos tan arcsin arccos arctan log ln exp mathrm mathit mathbf text bar hat dot overline quad qquad
    ldots cdots lceil rceil lfloor rfloor lvert rvert ell
    """.split()
)


class Prose:
    """One chapter's text. `store` keeps an image and gives its path in the book."""

    def __init__(self, project: Project, chapter: Chapter, store: Callable[[bytes, str], str]) -> None:
        self.project = project
        self.chapter = chapter
        self.store = store
        self.top_level = 1
        text, self._references = expand(chapter.text, project)
        self._written = self._rewritten(text)

    def markdown(self, quote: Callable[[Reference], str]) -> str:
        return MARKER.sub(lambda match: quote(self._references[int(match[1])]), self._written)

    def _rewritten(self, text: str) -> str:
        try:
            document = json.loads(run_pandoc(text, "--from", _SOURCE_DIALECT, "--to", "json"))
            self.top_level = min((block["c"][0] for block in document["blocks"] if block["t"] == "Header"), default=1)
            document["blocks"] = self._clean(document["blocks"])
            written = run_pandoc(
                json.dumps(document), "--from", "json", "--to", DIALECT, "--wrap", "none", "--columns", "60"
            )
            written = written.strip("\n")
            _read_back(written, document["blocks"])
        except (BuildError, RecursionError) as error:
            raise BadValueError(
                Text("本文を組版できません（{e}）", "the text cannot be typeset ({e})").format(e=error)
            ) from None
        return written

    def _clean(self, node: Any) -> Any:
        if isinstance(node, list):
            return [self._clean(item) for item in node]
        if not isinstance(node, dict) or "c" not in node:
            return node
        content = self._clean(node["c"])
        match node["t"]:
            case "RawInline":
                return _literal(content[1])
            case "RawBlock":
                return {"t": "Para", "c": [_literal(content[1])]}
            # Before a quotation, which is a link, an exclamation mark would make an image.
            case "Str" if re.search(r"[{}!]|:::", content):
                return _literal(content)
            case "Math" if MARKER.search(content[1]):
                raise BadValueError(Text("計算結果は数式の外で引用します", "quote a result outside mathematics"))
            case "Code":
                return _literal(content[1])
            case "CodeBlock":
                lines = [
                    _literal(line.replace(" ", "\N{NO-BREAK SPACE}")) for line in content[1].split("\n") if line.strip()
                ]
                return {"t": "Para", "c": [part for line in lines for part in ({"t": "LineBreak"}, line)][1:]}
            case "Math":
                # In the book's dialect a digit after the closing $ would undo it; a span keeps them apart.
                formula = {"t": "Math", "c": [content[0], _safe_math(content[1])]}
                inline = content[0]["t"] == "InlineMath"
                return {"t": "Span", "c": [["", ["own"], []], [formula]]} if inline else formula
            case "Header":
                content[:2] = [min(max(content[0] - self.top_level + 2, 2), 5), ["", [], []]]
            case "Link":
                # The address is printed: a reviewer has paper, and nothing in the book leads outside it.
                address = [] if [{"t": "Str", "c": content[2][0]}] == content[1] else [_literal(f"({content[2][0]})")]
                return {"t": "Span", "c": [["", [], []], content[1] + address]}
            case "Image":
                content[2] = [self._image(content[2][0]), ""]
        return {"t": node["t"], "c": content}

    def _image(self, address: str) -> str:
        if re.match(r"[A-Za-z][\w+.-]+:|//", address):
            text = Text(
                "画像「{a}」は取得しません。プロジェクトのフォルダに置きます",
                "the image “{a}” is not fetched; put it in the project's folder",
            )
            raise BadValueError(text.format(a=address[:60]))
        name = posixpath.join(posixpath.dirname(self.chapter.text_file.replace("\\", "/")), unquote(address))
        data = self.project.folder.read_bytes(name)
        return self.store(data, image_suffix(name, data))


def _markup(node: Any) -> Iterator[tuple[str, object]]:
    """Whatever in a parse is more than text: mathematics, images, links, raw code, and anything with attributes."""
    if isinstance(node, list):
        for item in node:
            yield from _markup(item)
    elif isinstance(node, dict) and "c" in node:
        kind, content = node["t"], node["c"]
        if kind in ("Math", "Link", "Image"):
            yield kind, content[-1][0] if kind != "Math" else content[1]
        elif kind in ("Div", "Span", "Header") and any(attributes := content[kind == "Header"]):
            yield kind, attributes
        yield from _markup(content)


def _read_back(markdown: str, cleaned: list[Any]) -> None:
    """Make sure that, in its place in the book, the text holds the markup that was cleaned and no other."""
    placed = f"::: prose\n{markdown}\n:::\n"
    blocks = json.loads(run_pandoc(placed, "--from", DIALECT, "--to", "json"))["blocks"]
    expected = list(_markup(cleaned))
    if len(blocks) != 1 or list(_markup(blocks)) != [("Div", ["", ["prose"], []]), *expected]:
        raise BuildError("it would not read the same in the book")
    if any(kind == "Math" for kind, _ in expected):
        run_pandoc(placed, "--from", DIALECT, "--to", "typst")


def _literal(text: str) -> dict[str, Any]:
    """Text that pandoc's writer would leave open to being read as the book's own markup."""
    escaped = re.sub(r"^(\d*)([-+.)=~])", r"\1\\\2", escape(text)).replace(":", r"\:").replace("!", r"\!")
    return {"t": "RawInline", "c": ["markdown_strict", escaped]}


def _safe_math(latex: str) -> str:
    latex = one_line(latex)
    commands = [
        f"\\{name}"
        for name in re.findall(r"\\([A-Za-z]+|.?)", latex)
        if name not in _MATH_COMMANDS and name not in tuple(",;! {}%")
    ]
    depths = list(accumulate(1 if brace == "{" else -1 for brace in re.findall(r"(?<!\\)[{}]", latex)))
    unbalanced = ["{ }"] if depths and (min(depths) < 0 or depths[-1]) else []
    if refused := commands + re.findall(r"\^\^|(?<!\\)%|[#$&\"`~]", latex) + unbalanced:
        text = Text("数式「{m}」の {c} は使えません", "{c} cannot be used in the mathematics “{m}”")
        raise BadValueError(text.format(m=latex[:60], c=refused[0]))
    return latex
