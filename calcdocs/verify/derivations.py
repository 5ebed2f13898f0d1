"""The appendix of derivations. Its algebra is not recomputed here, so no result or verdict may stand in it."""

import re

from .arithmetic import MismatchError
from .markdown import Block, maths
from .statuses import STATUSES

_LAYOUT = re.compile(r"\\(?:begin|end)\{aligned\}|&|\\quad")
_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
).split()
# No text, unit or comparison is among these.
_OPERATORS = (
    "frac sqrt int cdot times left right pi sin cos tan exp log ln min max lvert rvert lfloor rfloor lceil rceil"
).split()
_SCRIPT = re.compile(r"_\{[^{}]*\}")
_UNIT_LETTERS = set("kNmc")
_VERDICT = re.compile(
    "|".join(rf"(?<![A-Za-z]){word}(?![A-Za-z])" for words in STATUSES.values() for word in words)
    + r'|(?:\.|class=")(?:verdict|id|quote|from|member|total|branch)\b'
)


def is_appendix(heading: Block) -> bool:
    return bool(re.search(r"(?<!\\)\{[^{}]*\.derivations\}$|class=\"derivations\"></a>$", heading.text))


def is_derived(block: Block) -> bool:
    """The cover and contents of the next volume follow an appendix, and are not part of it."""
    return block.div in ("", "symbols", "steps")


def states_only_algebra(block: Block) -> None:
    if _VERDICT.search(block.text):
        raise MismatchError("a member or a verdict stands in the appendix of derivations, where nothing is proved")
    if block.kind == "equation":
        sides = re.split(r"=|\\\\", _LAYOUT.sub(" ", block.text))
    elif (block.kind == "row" and block.div != "symbols") or "$$" in block.text:
        raise MismatchError("this line is not part of a derivation")
    else:
        sides = [side for latex in maths(block.text) for side in re.split(r"=|\\\\", _LAYOUT.sub(" ", latex))]
    if not all(_is_algebra(side) for side in sides if side.strip()):
        raise MismatchError("a figure or a comparison stands in the appendix of derivations, where nothing is proved")


def _is_algebra(side: str) -> bool:
    """Whether it is an expression in symbols, and not a figure with or without a unit."""
    commands = re.findall(r"\\([A-Za-z]+)", side)
    rest = re.sub(r"\\[A-Za-z]+|\\[,{} ]", " ", _SCRIPT.sub("_", side))
    if set(commands) - {*_GREEK, *_OPERATORS} or re.search(r"[^A-Za-z0-9\s_^{}()\[\]+\-/.,']", rest):
        return False
    # Symbols are single letters, and d before one is a differential.
    if any(not re.fullmatch("d?[A-Za-z]", letters) for letters in re.findall("[A-Za-z]+", rest)):
        return False
    letters = set(re.findall("[A-Za-z]", rest))
    if "_" in rest or set(commands) & set(_GREEK) or letters - _UNIT_LETTERS:
        return bool(letters or set(commands) & set(_GREEK))
    return bool(letters) and not re.search(r"\d", rest)
