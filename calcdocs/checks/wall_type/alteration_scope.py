"""`alteration_scope`: whether the guideline covers the building and the work, and whether to apply (1.1, 1.2, 3.1)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Flag, Inputs, Number, Plot, Text, Value, Worksheet, const
from calcdocs.calc.units import percent
from calcdocs.checks.steps.facts import STOREYS, Problems, low_rise, needs, require_fact, require_option
from calcdocs.standards.wall_type import EDITIONS, scope
from calcdocs.standards.wall_type.slab_openings import m2

STRUCTURES = {
    "cast_wall": Text("現場打ち壁式 RC 造", "cast-in-place wall-type RC"),
    "precast_wall": Text("壁式プレキャスト RC 造", "precast wall-type RC"),
    "frame": Text("ラーメン構造", "frame"),
    "other": Text("その他", "other"),
}
WORKS = {
    "remodelling": Text("模様替", "remodelling"),
    "change_of_use": Text("用途変更", "change of use"),
    "integral_extension": Text("一体増改築", "integral extension"),
    "other": Text("その他", "other"),
}
_APPLY, _FREE = Text("申請を要する", "an application is needed"), Text("申請を要しない", "no application is needed")


class ScopeInputs(Inputs):
    structure: Annotated[str, Choice("構造種別", "Kind of structure", STRUCTURES)]
    storeys: Annotated[Value, STOREYS]
    housing: Annotated[bool, Flag("主として住宅に供する既存建物である", "An existing building, mainly of dwellings")]
    work: Annotated[str, Choice("主な建築行為", "Main kind of work", WORKS)]
    A: Annotated[Value, Number("延べ面積", "Total floor area", m2, 20, 100000)]
    altered_share: Annotated[
        Value,
        Number(
            "模様替する主要構造部の割合（種類ごとの最大）",
            "Greatest share of any kind of main structural part that is remodelled",
            percent,
            0,
            100,
            symbol="r_m",
            shown=Text("模様替する主要構造部の割合", "Share of main parts remodelled"),
        ),
    ]
    A_add: Annotated[Value | None, Number("一体増改築の面積", "Area of the integral extension", m2, 0, 100000)] = None
    A_use: Annotated[Value | None, Number("用途変更する面積", "Area whose use changes", m2, 0, 100000)] = None
    similar_use: Annotated[bool | None, Flag("類似の用途の間の変更である", "The change is between similar uses")] = None
    separate_extension: Annotated[
        bool | None,
        Flag(
            "廊下・エレベーターなどの分離増築を伴う",
            "A corridor, lift or the like is added as a separate structure",
            shown=Text("分離増築を伴う", "With a separate extension"),
        ),
    ] = None

    def problems(self) -> Problems:
        if self.work == "integral_extension":
            yield from needs("work = integral_extension", A_add=self.A_add)
        if self.work == "change_of_use":
            yield from needs("work = change_of_use", A_use=self.A_use)
        if self.A_use and self.A_use.base > self.A.base + (self.A_add.base if self.A_add else 0):
            yield "A_use", Text("延べ面積を超えています", "this exceeds the total floor area")


def procedure(m: ScopeInputs, s: Worksheet) -> None:
    s.heading("適用範囲", "Scope")
    A_max = s.calc(scope.greatest_extension, m.A) if m.A_add else None
    require_option(s, scope.STRUCTURE, STRUCTURES, m.structure, ["cast_wall"])
    low_rise(s, m.storeys)
    require_fact(s, scope.HOUSING, m.housing, "housing")
    covered = require_option(s, scope.WORK, WORKS, m.work, ["remodelling", "change_of_use", "integral_extension"])
    if m.A_add:
        s.require(scope.EXTENSION, m.A_add, A_max)
    s.to_confirm(scope.ITEMS)
    if covered:
        s.heading("申請の要否", "Whether to apply")
        _application(m, s)
    for provision in (scope.AUTHORITY, *scope.PERFORMANCE):
        s.to_confirm(provision)


def _application(m: ScopeInputs, s: Worksheet) -> None:
    major = s.branch(
        m.altered_share,
        ">",
        scope.MAJOR_SHARE,
        Text("過半の模様替であり、申請を要する", "more than half is remodelled, which needs an application"),
        Text("模様替としては申請を要しない", "the remodelling needs no application"),
    )
    new_use = False
    if m.A_use and m.A_use.base > 0:
        s.to_confirm(scope.LIVE_LOAD)
        if m.similar_use:
            s.note("類似の用途の間の変更は、申請を要しない。", "A change between similar uses needs no application.")
        else:
            new_use = s.branch(
                m.A_use,
                ">",
                scope.USE_AREA,
                Text("用途変更の申請を要する", "the change of use needs an application"),
                Text("用途変更としては申請を要しない", "the change of use needs no application"),
            )
    extended = m.A_add is not None and s.branch(
        m.A_add,
        ">",
        0,
        Text("増改築の申請を要する", "the extension needs an application"),
        Text("床面積は増えない", "no floor area is added"),
    )
    if m.separate_extension:
        s.note("分離増築は、規模にかかわらず申請を要する。", "A separate extension of any size needs an application.")
    needed = major or new_use or extended or bool(m.separate_extension)
    s.conclude(
        "application",
        Text("確認申請", "Application"),
        "needed" if needed else "not_needed",
        _APPLY if needed else _FREE,
    )
    for applies, provision in (
        (major, scope.MAJOR),
        (major or extended, scope.NO_WORSE),
        (extended, scope.NEW_PART),
        (m.separate_extension, scope.SEPARATE),
        (not needed, scope.OWN_RISK),
    ):
        if applies:
            s.to_confirm(provision)


def draw(m: ScopeInputs, values: Mapping[str, Value]) -> list[Plot]:
    plot = Plot(
        Text("一体増改築の規模と適用範囲", "The size of an integral extension, against the guideline's range"),
        Text("延べ面積 A（m²）", "Total floor area A (m²)"),
        Text("増改築の面積（m²）", "Extension (m²)"),
        size=(80, 45),
    )
    areas = [max(1500, 1.2 * m.A.magnitude) * n / 120 for n in range(121)]
    limits = [scope.greatest_extension.trial(const(area, m2)) / m2.factor for area in areas]
    plot.line(zip(areas, limits, strict=True), Text("上限", "limit"))
    plot.points([(m.A.magnitude, m.A_add.magnitude if m.A_add else 0)], Text("本計画", "this work"))
    return [plot]


CHECK = Check(
    name="alteration_scope",
    title=Text("躯体改造指針の適用範囲", "Scope of the alteration guideline"),
    inputs=ScopeInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "B1",
        "structure": "cast_wall",
        "storeys": 5,
        "housing": True,
        "work": "remodelling",
        "A": "1350 m2",
        "altered_share": "12 %",
    },
)
