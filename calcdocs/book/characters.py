"""The characters of a project's own words that its book could not print, found without making the book."""

import html
import logging
import re
import tempfile
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError
from calcdocs.project import Project
from calcdocs.project.rows import Place

from .errors import BuildError, UnprintableError
from .formats.typeset import Typesetter, shipped_fonts
from .markdown.markup import one_line

_PRIVATE = Text(
    "外字（{u}）は印字できません（「{t}」）。通常の文字に替えるか、"
    "この字のあるフォントを [style] の serif・sans に指定します",
    "the private-use character {u} in “{t}” cannot be printed; replace it, or name a font that has it as `serif` and "
    "`sans` in [style]",
)
_ABSENT = Text(
    "文字「{c}」（{u}）はフォントになく、印字できません（「{t}」）。別の文字に替えるか、"
    "この字のあるフォントを [style] の serif・sans に指定します",
    "no font has the character “{c}” ({u}) in “{t}”; replace it, or name a font that has it as `serif` and `sans` in "
    "[style]",
)
# A template's comment and an image's file name are not printed.
_UNPRINTED = re.compile(r"\{#(?:(?!\{#).)*?#\}|(!\[[^\[\]\n]*\])\([^()\n]*\)", re.DOTALL)
_MOST_TRIALS = 300


def check_characters(project: Project) -> None:
    """Raises an `InputError`, with the place of each text that holds a character that cannot be printed."""
    texts = [*_settings_and_text(project)]
    texts += (
        (place, member, name, one_line(text))
        for draft in project.drafts
        for place, member, name, text in draft.wording()
    )
    rare = {character for character in set("".join(text for *_, text in texts)) if not is_ordinary(character)}
    refused = _unprintable(rare, project) if rare else set()
    problems = []
    for place, member, name, text in texts if refused else ():
        if (at := next((n for n, character in enumerate(text) if character in refused), None)) is not None:
            why = _PRIVATE if _is_private(text[at]) else _ABSENT
            why = why.format(c=text[at], u=f"U+{ord(text[at]):04X}", t=text[max(at - 10, 0) : at + 10])
            problems.append(place.problem(why, member, name))
    if problems:
        raise UnprintableError(problems, project.lang)


def is_ordinary(character: str) -> bool:
    """Latin-1, small digits and the Japanese of Windows are known to print, so that no font need be opened."""
    western = (
        " " <= character <= "\x7f"
        or "\t" <= character <= "\r"
        or "\xa0" <= character <= "\xff"
        or character in "⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉"
    )
    return western or (character > "\xff" and bool(character.encode("cp932", "ignore")) and not _is_private(character))


def _is_private(character: str) -> bool:
    return unicodedata.category(character) == "Co"


def _settings_and_text(project: Project) -> Iterator[tuple[Place, str, str, str]]:
    for place, key, text in project.headings:
        yield place, "", key, _printed(text) if key.endswith(".text") else one_line(text)
    for chapter in project.chapters:
        if chapter.text != chapter.settings.text:  # it has a file of its own
            for number, line in enumerate(_printed(chapter.text).split("\n"), 1):
                yield Place(f"{project.folder.shown(chapter.text_file)}:{number}"), "", "", line


def _printed(markdown: str) -> str:
    text = _UNPRINTED.sub(lambda found: found[1] or "\n" * found[0].count("\n"), markdown)
    return re.sub(r"&#?\w{1,32};", lambda entity: html.unescape(entity[0]), text)


def _unprintable(characters: set[str], project: Project) -> set[str]:
    for name in filter(None, (project.style.serif, project.style.sans)):
        try:
            characters = characters - _mapped(project.folder.locate(name))
        except BadValueError:  # reported with the office's other files
            continue
    # The maths font keeps letters of its own at the private-use codes, so Typst would print those.
    private = set(filter(_is_private, characters))
    others = characters - private
    for font in shipped_fonts():
        others = others and others - _mapped(font)
    return private | (_refused_by_typst(sorted(others)) if others else set())


def _mapped(font: Path) -> set[str]:
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools").setLevel(logging.CRITICAL)
    try:
        with font.open("rb") as file:
            return set(map(chr, TTFont(file, fontNumber=0, lazy=True).getBestCmap()))
    except Exception:  # fontTools raises many kinds for a damaged file
        return set()


def _refused_by_typst(characters: list[str]) -> set[str]:
    """Typst has fonts inside it that are no files, and passes over selectors and joiners, so it is asked."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        typesetter = Typesetter(Path(folder))

        def prints(some: list[str]) -> bool:
            words = " ".join(f"x\\u{{{ord(character):x}}}x" for character in some)
            try:
                typesetter.pdf(f'#set text(font: "Noto Serif JP")\n#"{words}"', None, {})
            except BuildError:
                return False
            return True

        refused: set[str] = set()
        for start in range(0, len(characters), _MOST_TRIALS):
            if not refused and not prints(some := characters[start : start + _MOST_TRIALS]):
                refused = {character for character in some if not prints([character])}
        return refused
