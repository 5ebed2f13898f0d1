"""`book.md`: pandoc's classes and anchors as the plain HTML that any Markdown viewer passes over."""

import re

# `verify` knows the layout by it.
FIRST_LINE = "<!-- calcdocs book, layout 2 -->"
_TOKEN = re.compile(r"\\.|\$(?:\\.|[^$\\])+\$|<|!?\[|\](?:\(([^()\s]*)\))?(?:\{([^{}]*)\})?")
_SMALL = {"clause", "clauses", "aside", "units", "solved", "required"}


def portable(markdown: str) -> str:
    lines, in_equation = [], False
    for line in markdown.split("\n"):
        in_equation ^= line == "$$"
        if in_equation or line == "$$":
            lines.append(line)
        elif line.startswith(":::"):
            names = " ".join(re.findall(r"\w+", line))
            lines.append(f'<div class="{names}">\n' if names else "\n</div>")
        elif heading := re.fullmatch(r"(#+ .*?) (?<!\\)\{([#.][^{}]*)\}", line):
            lines.append(f"{_inline(heading[1])} <a{_attributes(heading[2])}></a>")
        else:
            lines.append(_inline(line))
    return re.sub(r"\n{3,}", "\n\n", "\n".join((FIRST_LINE, "", *lines)))


def _attributes(written: str) -> str:
    anchor = "".join(f' id="{name}"' for name in re.findall(r"#([\w-]+)", written))
    names = " ".join(re.findall(r"(?<![\w.])\.([\w-]+)", written))
    return anchor + (f' class="{names}"' if names else "")


def _inline(line: str) -> str:
    pieces: list[str] = []
    opened: list[int] = []
    at = 0
    for match in _TOKEN.finditer(line):
        token, target, written = match[0], match[1], match[2]
        pieces.append(line[at : match.start()])
        at = match.end()
        if token in ("[", "!["):
            opened.append(len(pieces))
        elif token == "<":
            token = r"\<"
        elif token[0] == "]" and opened:
            start = opened.pop()
            if pieces[start] == "![":
                token = f"]({target})"
            elif written is not None:
                names = set(re.findall(r"[\w-]+", written))
                tag = "a" if target or "#" in written else "b" if "verdict" in names else "span"
                tag = "small" if tag == "span" and names & _SMALL else tag
                address = f' href="{target}"' if target else ""
                pieces[start], token = f"<{tag}{address}{_attributes(written)}>", f"</{tag}>"
        pieces.append(token)
    return "".join(pieces) + line[at:]
