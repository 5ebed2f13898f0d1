"""A check's input reference and starter project, both made from its input model."""

import datetime
import json
from typing import Any

from calcdocs.calc import Check, Text
from calcdocs.calc.text import Lang

_MAKEFILE = """\
CALCDOCS ?= calcdocs
FLAGS =

.PHONY: build
build:
\t$(CALCDOCS) build . --out build $(FLAGS)
"""


def description(check: Check[Any], lang: Lang) -> str:
    """The check's fields as a Markdown table."""
    header = Text("| 項目 | 内容 | 書き方 | 省略時 |", "| Field | Meaning | Form | If left out |")
    lines = [
        f"{check.name}: {check.title(lang)} (edition: {', '.join(check.editions)})",
        "",
        header(lang),
        "| --- " * 4 + "|",
    ]
    for name, field in check.fields.items():
        absent = Text("必須", "required") if check.requires(name) else Text("省略可", "optional")
        lines.append(f"| `{name}` | {field.label(lang)} | {field.form(lang)} | {field.default or absent(lang)} |")
    return "\n".join(lines)


def starter_files(check: Check[Any], lang: Lang) -> dict[str, str]:
    def toml(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    fields = check.fields
    lines = [
        "format = 1",
        "",
        "[project]",
        f"title = {toml(Text('構造計算書', 'Structural calculations')(lang))}",
        *(f'{key} = ""' for key in ("name", "number", "revision", "engineer", "office", "licence")),
        f"date = {datetime.date.today()}",
        f"lang = {toml(lang)}",
        "",
        "[[chapter]]",
        f"title = {toml(check.title(lang))}",
        f"check = {toml(check.name)}",
        "",
        Text(
            "# 数値は例です。すべての項目は calcdocs describe {c} で表示できます。",
            "# The figures are an example. `calcdocs describe {c}` lists every field.",
        ).format(c=check.name)(lang),
        "[[chapter.member]]",
    ]
    for name, value in (check.example or {}).items():
        entry = f"{name} = {toml(value)}"
        lines.append(f"{entry:<30}# {fields[name].label(lang)}" if name in fields else entry)
    return {"project.toml": "\n".join(lines) + "\n", "Makefile": _MAKEFILE}
