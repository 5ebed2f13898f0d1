"""The engineer's own images: only PNG, JPEG and self-contained SVG from inside the project."""

import re
from xml.etree import ElementTree

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError

_EMBEDDED = re.compile(r"#|data:image/(png|jpeg|gif);")
_ACTIVE = ("script", "foreignObject", "set", "animate", "handler", "iframe")


def image_suffix(name: str, data: bytes) -> str:
    """The suffix that the image's content calls for."""
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        return ".png"
    if data.startswith(b"\xff\xd8\xff"):
        return ".jpg"
    if not name.lower().endswith(".svg"):
        raise BadValueError(
            Text("画像「{n}」は PNG、JPEG、SVG ではありません", "the image “{n}” is not PNG, JPEG or SVG").format(
                n=name
            )
        )
    if not _self_contained(data):
        text = Text(
            "「{n}」は、外部参照もスクリプトも含まない UTF-8 の SVG ではありません",
            "“{n}” is not a UTF-8 SVG free of scripts and of links to other files",
        )
        raise BadValueError(text.format(n=name))
    return ".svg"


def _self_contained(data: bytes) -> bool:
    try:
        text = data.decode("utf-8-sig")
        if re.search(r"<!ENTITY|<\?xml-stylesheet|\x00", text):
            return False
        root = ElementTree.fromstring(text)
    except (UnicodeDecodeError, ElementTree.ParseError):
        return False
    for element in root.iter():
        attributes = {name.rpartition("}")[2]: value.strip() for name, value in element.attrib.items()}
        targets = [value for name, value in attributes.items() if name in ("href", "src")]
        styles = " ".join((*attributes.values(), element.text or ""))
        targets += re.findall(r"url\(\s*['\"]?([^)]*)", styles, re.IGNORECASE)
        if (
            element.tag.rpartition("}")[2] in _ACTIVE
            or any(name.startswith("on") for name in attributes)
            or "@import" in styles
            or not all(map(_EMBEDDED.match, targets))
        ):
            return False
    return root.tag.rpartition("}")[2] == "svg"
