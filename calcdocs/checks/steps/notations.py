"""One number of another member's bars, under a label that says which."""

from calcdocs.calc import Text, Value, Worksheet

_PARTS = {
    "count": Text("{b}の本数", "{b}: number"),
    "diameter": Text("{b}の径", "{b}: size"),
    "area": Text("{b}1本の断面積", "{b}: area of one"),
    "pitch": Text("{b}の間隔", "{b}: pitch"),
}


def take_part(s: Worksheet, member: str, key: str, name: str, symbol: str = "") -> Value:
    """As `s.take`. A key that is not of a notation keeps its own label."""
    field, _, part = key.rpartition(".")
    own = s.context.sheets[member].quotable.get(key)
    label = _PARTS[part].format(b=own[0]) if own and field and part in _PARTS else None
    return s.take(member, key, name, symbol, label)
