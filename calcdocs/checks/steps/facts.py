"""Fields and verdicts that the checks of wall-type housing share."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from calcdocs.calc import Count, ListRule, Number, Provision, Text, Value, Worksheet
from calcdocs.calc.fields import NO, YES
from calcdocs.calc.rules import Status
from calcdocs.calc.units import N_mm2, mm
from calcdocs.standards.wall_type import planning, scope

Problems = Iterator[tuple[str, Text]]

STOREYS = Count("地上階数", "Storeys above ground", most=60, symbol="n_F")
EXISTING_FC = Number(
    "既存コンクリートの設計基準強度",
    "Specified strength of the existing concrete",
    N_mm2,
    9,
    60,
    Text("既存コンクリート", "Existing concrete"),
    symbol="F_c",
)
NEW_FC = Number(
    "新設コンクリートの設計基準強度",
    "Specified strength of the new concrete",
    N_mm2,
    9,
    120,
    Text("新設コンクリート", "New concrete"),
    symbol="F_c_new",
)
EDGE_BAR = Number("開口周囲の補強筋の最小の呼び径", "Smallest bar round the opening", mm, 6, 41)


def absent(s: Worksheet, provision: Provision, *names: str) -> None:
    s.not_checked(
        provision, Text("{ja} の入力がない", "no input for {en}").format(ja="、".join(names), en=", ".join(names))
    )


def rests_on(s: Worksheet, provision: Provision, members: Iterable[str]) -> bool:
    """Whether the members that settle a provision are all OK. If they are not, it is not checked."""
    if failing := [member for member in members if s.context.sheets[member].status is not Status.OK]:
        why = Text("{ja} の判定が OK でない", "{en}: not OK").format(ja="、".join(failing), en=", ".join(failing))
        s.not_checked(provision, why)
    return not failing


def require_fact(s: Worksheet, rule: ListRule, fact: bool | None, name: str) -> bool:
    """The verdict that a yes/no field is yes."""
    if fact is None:
        absent(s, rule, name)
        return False
    return s.require_in(rule, YES if fact else NO, [YES])


def require_option(
    s: Worksheet, rule: ListRule, options: Mapping[str, Text], chosen: str, allowed: Iterable[str]
) -> bool:
    return s.require_in(rule, options[chosen], [options[key] for key in allowed])


def low_rise(s: Worksheet, storeys: Value) -> bool:
    return s.require(scope.STOREYS, storeys)


def analysis_method(s: Worksheet, l_w: Value, h_0: Value) -> None:
    """Concludes whether the shorter wall beside an opening allows the mean shear stress method (4.2.2)."""
    frame = Text("フレーム解析による", "a frame analysis is needed")
    stocky = s.branch(
        l_w,
        ">=",
        planning.MEAN_SHEAR_PIER,
        Text("耐力壁とみなせる長さである", "it is long enough for a bearing wall"),
        frame,
    ) and s.branch(
        s.calc(planning.pier_ratio, l_w, h_0),
        ">=",
        planning.MEAN_SHEAR_RATIO,
        Text("せん断変形が卓越する", "it deforms mainly in shear"),
        frame,
    )
    mean = Text("平均せん断応力度法", "mean shear stress method")
    s.conclude(
        "analysis",
        Text("水平荷重時の応力解析", "Lateral analysis"),
        "mean_shear" if stocky else "frame",
        mean if stocky else frame,
    )
    if not stocky:
        s.to_confirm(planning.FRAME_ANALYSIS)


def by_storey(values: Sequence[Value], storeys: Value) -> list[Value]:
    """From storey 1 up. A single value stands for every storey."""
    return list(values) if len(values) > 1 else list(values) * int(storeys.base)


def storey_lists(storeys: Value, *, shared: bool = True, **lists: Sequence[Value]) -> Problems:
    """Each list that is given has a value for every storey or, if `shared`, one for all."""
    count = int(storeys.base)
    text = Text("1 階から順に {n} 個の値を並べます", "give {n} values, from storey 1 up").format(n=count)
    yield from ((name, text) for name, values in lists.items() if len(values) not in (0, count, int(shared)))


def needs(cause: str, **fields: object) -> Problems:
    text = Text("{c} のときは必須です", "required when {c}").format(c=cause)
    yield from ((name, text) for name, value in fields.items() if value is None or value == ())
