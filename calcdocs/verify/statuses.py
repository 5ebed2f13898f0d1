"""The words for statuses, and their order."""

from collections.abc import Sequence
from typing import TypeVar

from .arithmetic import MismatchError

T = TypeVar("T")
# In order of precedence, each with its word in Japanese and in English.
STATUSES = {
    "OUT_OF_SCOPE": ("範囲外", "OUT OF SCOPE"),
    "NG": ("NG",),
    "INCOMPLETE": ("未検討", "INCOMPLETE"),
    "OK": ("OK",),
    "COMPUTED": ("算定のみ", "COMPUTED"),
}
WORDS = {word: status for status, words in {**STATUSES, "WITHHELD": ("参考値", "NO VERDICT")}.items() for word in words}


def first_of(statuses: list[str], otherwise: str) -> str:
    return next((status for status in STATUSES if status in statuses), otherwise)


def status_of(kind: str, holds: bool, doubted: bool, out_of_scope: bool) -> str:
    """That of a verdict, in a member that is or is not out of scope."""
    if not holds:
        return "OUT_OF_SCOPE" if kind == "scope" else "NG"
    if out_of_scope and kind != "scope":
        return "WITHHELD"
    return "INCOMPLETE" if doubted else "OK"


def expect(what: str, printed: object, found: object) -> None:
    if printed != found:
        raise MismatchError(f"{what} is printed as {printed or 'nothing'}, but should be {found or 'nothing'}")


def only(items: Sequence[T]) -> T:
    if len(items) != 1:
        raise MismatchError("the line does not have the form that the book prints")
    return items[0]
