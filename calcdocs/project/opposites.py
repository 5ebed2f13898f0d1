"""Words that exclude each other, by which a header's label is found to contradict its symbol."""

import re
from functools import lru_cache

from calcdocs.calc.quantities import normalise

_PART = "側|縁|鉄筋|主筋|筋"
_SIDES = tuple(
    # An English word stands alone, and so does one character such as 上.
    tuple(re.compile(f"{ja}|(?<![a-z])(?:{en})(?![a-z])") for ja, en in group)
    for group in (
        ((f"引張(?!{_PART})|引抜", "tension|tensile|uplift"), (f"圧縮(?!{_PART})", "compression|compressive")),
        ((f"引張(?:{_PART})", "tension (?:bars|side)"), (f"圧縮(?:{_PART})", "compression (?:bars|side)")),
        (
            (r"上(?:端|側|部|面|筋|階|層|の|\b)", "top|upper|above|upward"),
            (r"下(?:端|側|部|面|筋|階|層|の|\b)", "bottom|lower|below|downward"),
        ),
        (
            ("長期|常時|鉛直荷重", "long.?term|permanent|gravity"),
            ("短期|地震|水平荷重|暴風|風荷重", "short.?term|seismic|earthquake|wind"),
        ),
        (("左", "left"), ("右", "right")),
        (("端部|[左右両]端", "ends?"), ("中央", "mid|midspan")),
        (("柱頭|壁頭|頂部", "head"), ("柱脚|壁脚|脚部", "foot")),
        (("内(?:端|側|径)|中柱", "inner|inside"), ("外(?:端|側|径)|側柱", "outer|outside")),
        (("面内", "in.plane"), ("面外", "out.of.plane")),
        (("縦|鉛直(?!荷重)", "vertical"), ("横|水平(?!荷重)", "horizontal")),
        (("x ?方向", "x.direction"), ("y ?方向", "y.direction")),
        (("けた行|桁行", "longitudinal direction"), ("張り?間|梁間", "transverse direction")),
        (("短辺", "short side"), ("長辺", "long side")),
        (("強軸", "strong axis|major"), ("弱軸", "weak axis|minor")),
        (("(?:補強|改造|改修)前", "before"), ("(?:補強|改造|改修)後", "after")),
        (("既存|既設", "existing"), ("増設|新設", "new|added")),
        (("1 ?段", "first layer|layer 1"), ("2 ?段", "second layer|layer 2")),
        (("最大|上限", "maximum"), ("最小|下限", "minimum")),
        (("許容", "allowable"), ("終局|極限", "ultimate")),
        (("降伏", "yield"), ("引張強[さ度]", "tensile strength")),
        (("内法|内のり", "clear"), ("[芯心]間|[芯心]々|全長|階高", "overall|storey height")),
        (("主筋", "main bars"), ("帯筋|あばら筋|フープ|スターラップ|せん断補強筋", "hoops?|stirrups?")),
        (("せん断力", "shear force"), ("モーメント", "moment"), ("軸力|軸方向力", "axial")),
        ((r"幅\b", "width"), (r"(?:せい|[梁柱]成|高さ)\b", "depth|height")),
        ((r"有効せい", "effective depth"), (r"(?:梁|柱|全)の?せい\b", "(?:beam|column|overall) depth")),
    )
)
_NEGATIVE = re.compile(
    r"(引張|圧縮|tension|compression|上|下|左|右)(?:力|側|向き)?"
    r" ?(?:を|が|は|is|[:=(])? ?(?:負|マイナス|negative|-(?![a-z]))"
)
_TURNED = {"引張": "圧縮", "tension": "compression", "上": "下", "左": "右"}
_TURNED |= {second: first for first, second in _TURNED.items()}


@lru_cache(maxsize=4096)
def _sides(text: str) -> list[set[int]]:
    text = normalise(text).lower().replace("引っ張", "引張").replace("引張り", "引張").replace("引き抜", "引抜")
    # 引張を負 says the same as 圧縮を正, and 上を正 speaks of the top.
    text = re.sub("(?<=[上下])(?:向き)?[をが]正", " ", _NEGATIVE.sub(lambda found: f"{_TURNED[found[1]]} ", text))
    return [{n for n, side in enumerate(group) if side.search(text)} for group in _SIDES]


def contradicts(words: str, label: str) -> bool:
    """Whether `words` take one side and a field's Japanese `label` only another."""
    label = normalise(label)
    if re.search("軸力|軸方向力", label) and not re.search("引張(?!側)|変動", label):
        label += " 圧縮"
    # A bracket is an aside, unless it gives the sign.
    stated = _sides(re.sub(r"\([^)正]*\)", " ", label))
    return any(
        said and meant and not said & allowed
        for said, meant, allowed in zip(_sides(words), stated, _sides(label), strict=True)
    )


def turns_sign(note: str, label: str) -> bool:
    """Whether a note such as 軸力は引張を正とする is about a field that has it the other way."""
    sign = re.search("軸(?:方向)?力.*?((?:引張り?|圧縮)[をが][正負])", note[:300])
    return bool(sign and re.search("軸(?:方向)?力", label) and contradicts(sign[1], label))
