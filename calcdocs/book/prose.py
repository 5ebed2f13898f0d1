"""The engineer's own Markdown: run in jinja2's sandbox, then rebuilt from its parse so that only text survives."""

import json
import posixpath
import re
from collections.abc import Callable, Iterator, Mapping
from itertools import accumulate
from typing import Any, ClassVar
from urllib.parse import unquote

from jinja2 import StrictUndefined
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.records import Reference, Sheet
from calcdocs.project import Chapter, Project
from calcdocs.project.settings import unknown

from .images import image_suffix
from .markup import DIALECT, escape, one_line
from .pandoc import run_pandoc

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
# Private-use characters hold a quotation's place while pandoc reads the text.
_MARKER = re.compile("\ue000(\\d+)\ue001")
_LONGEST = 2_000_000


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops: ClassVar[frozenset[str]] = frozenset({"*", "**"})  # type: ignore[misc]

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        # As floats these cannot grow without bound.
        if not all(isinstance(side, int | float) for side in (left, right)):
            raise SecurityError("only numbers can be multiplied")
        return super().call_binop(context, operator, float(left), right)


class _Quoter(Mapping[str, str]):
    """`members["4G1"]`: a member's results, each as the place-holder of its quotation."""

    def __init__(self, sheet: Sheet, marker: Callable[[Reference], str]) -> None:
        self._sheet = sheet
        self._marker = marker

    def __iter__(self) -> Iterator[str]:
        return iter(("status", "ratio", *self._sheet.quotable))

    def __len__(self) -> int:
        return len(self._sheet.quotable) + 2

    def __getitem__(self, key: str) -> str:
        if key not in iter(self):
            raise BadValueError(
                unknown(Text("部材 {m} に値", "value of {m} named").format(m=self._sheet.id), key, self)
            )
        return self._marker(Reference(self._sheet.id, key))


class Prose:
    """One chapter's text. `quote` prints a result, and `store` keeps an image and gives its path in the book."""

    def __init__(
        self, project: Project, chapter: Chapter, quote: Callable[[Reference], str], store: Callable[[bytes, str], str]
    ) -> None:
        self.project = project
        self.chapter = chapter
        self.quote = quote
        self.store = store
        self.quotations: list[str] = []
        self.members = {member_id: _Quoter(sheet, self._marker) for member_id, sheet in project.sheets.items()}
        self.top_level = 1

    def markdown(self) -> str:
        text = self._quote_references(self._render())
        document = json.loads(run_pandoc(text, "--from", _SOURCE_DIALECT, "--to", "json"))
        self.top_level = min((block["c"][0] for block in document["blocks"] if block["t"] == "Header"), default=1)
        document["blocks"] = self._clean(document["blocks"])
        written = run_pandoc(
            json.dumps(document), "--from", "json", "--to", DIALECT, "--wrap", "none", "--columns", "60"
        )
        return _MARKER.sub(lambda match: self.quotations[int(match[1])], written).strip()

    def _marker(self, reference: Reference) -> str:
        self.quotations.append(self.quote(reference))
        return f"\ue000{len(self.quotations) - 1}\ue001"

    def _render(self) -> str:
        settings = self.project.settings.model_dump(exclude={"python", "confirmed"})
        pieces, length = [], 0
        try:
            template = _Sandbox(undefined=StrictUndefined).from_string(re.sub("[\ue000\ue001]", "", self.chapter.text))
            for piece in template.generate(members=self.members, project=settings):
                pieces.append(piece)
                if (length := length + len(piece)) > _LONGEST:
                    raise SecurityError("the text is too long")
        except BadValueError:
            raise
        except Exception as error:  # a template can raise whatever Python can
            line = f":{error.lineno}" if hasattr(error, "lineno") else ""
            text = Text("本文を展開できません（jinja2{l}: {e}）", "the text cannot be expanded (jinja2{l}: {e})")
            raise BadValueError(text.format(l=line, e=error)) from None
        return "".join(pieces)

    def _quote_references(self, text: str) -> str:
        """`@4G1.Q_mu` as in a field. An `@` after a letter or digit, as in D13@100 or an address, is only text."""
        ids = "".join(f"{re.escape(name)}|" for name in sorted(self.members, key=len, reverse=True))

        def quote(match: re.Match[str]) -> str:
            if match[1] not in self.members:
                raise BadValueError(unknown(Text("部材", "member"), match[1], self.members))
            return self.members[match[1]][match[2]]

        key = r"[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+)*"
        return re.sub(rf"(?<![A-Za-z0-9φ\\])@({ids}[0-9-]*[A-Za-z][A-Za-z0-9_-]*)\.({key})", quote, text)

    def _clean(self, node: Any) -> Any:
        if isinstance(node, list):
            return [self._clean(item) for item in node]
        if isinstance(node, str):
            if any(int(number) >= len(self.quotations) for number in _MARKER.findall(node)):
                raise BadValueError(
                    Text("本文に使えない文字があります", "the text holds a character that cannot be printed")
                )
            return node
        if not isinstance(node, dict) or "c" not in node:
            return node
        content = self._clean(node["c"])
        match node["t"]:
            case "RawInline":
                return _literal(content[1])
            case "RawBlock":
                return {"t": "Para", "c": [_literal(content[1])]}
            case "Str" if re.search(r"[{}]|:::", content):
                return _literal(content)
            case "Code" | "CodeBlock" | "Math" if _MARKER.search(content[1]):
                raise BadValueError(
                    Text("計算結果は数式やコードの外で引用します", "quote a result outside mathematics and code")
                )
            case "CodeBlock":
                content[0] = ["", [], []]
            case "Math":
                content[1] = _safe_math(content[1])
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


def _literal(text: str) -> dict[str, Any]:
    """Text that pandoc's writer would leave open to being read as the book's own markup."""
    escaped = re.sub(r"^(\d*)([-+.)=~])", r"\1\\\2", escape(text)).replace(":", r"\:")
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
