"""The names of places in the book. They follow from ids and keys alone, so no member's depend on another's."""

import hashlib
import re
from functools import lru_cache


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()[:8]


@lru_cache(maxsize=1 << 12)
def member(member_id: str) -> str:
    """It holds one hyphen, so that the anchor of any of the member's values leads back to it."""
    return "m-" + (member_id if re.fullmatch("[A-Za-z0-9]{1,12}", member_id) else f"named{_digest(member_id)}")


@lru_cache(maxsize=1 << 14)
def key_name(key: str) -> str:
    return key.replace(".", "-") if re.fullmatch(r"[A-Za-z0-9][\w.]{0,39}", key, re.ASCII) else f"_{_digest(key)}"


def value(member_id: str, key: str) -> str:
    return f"{member(member_id)}-{key_name(key)}"


def verdict(member_id: str, key: str) -> str:
    return f"{member(member_id)}--v-{key_name(key)}"


def conclusion(member_id: str, key: str) -> str:
    return f"{member(member_id)}--c-{key_name(key)}"


def form(*identity: object) -> str:
    """That of an equation which belongs to no one member."""
    return f"eq-{_digest(repr(identity))}"
