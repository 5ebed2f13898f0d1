"""A project's own checks, from the Python files that it lists. They run only with `--trust`."""

import runpy
from typing import Any

from calcdocs.calc import Check, Text
from calcdocs.calc.errors import BadValueError

from .folder import Folder


def load_checks(folder: Folder, name: str, trust: bool) -> list[Check[Any]]:
    if not trust:
        text = Text(
            "「{n}」はこのプロジェクトのプログラムです。信頼できる場合に限り --trust を付けて実行します",
            "“{n}” is the project's own program; add --trust only if you trust it",
        )
        raise BadValueError(text.format(n=name))
    folder.read_bytes(name)
    try:
        namespace = runpy.run_path(str(folder.locate(name)))
    except Exception as error:
        raise BadValueError(Text.same(f"{name}: {type(error).__name__}: {error}")) from None
    return [value for value in namespace.values() if isinstance(value, Check)]
