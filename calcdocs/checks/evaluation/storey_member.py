"""`storey_member`: one row of a building's member list. The storey that it belongs to prints it."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Flag, Inputs, MemberId, MemberIds, Number, Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Name
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import kN, one
from calcdocs.standards.retrofit import EDITIONS

from . import seismic_building
from ._stages import DIRECTION_FIELD, ORDER, SIGNS, STAGES

KINDS = {
    "flexural_column": Text("曲げ柱", "flexural column"),
    "shear_column": Text("せん断柱", "shear column"),
    "brittle_column": Text("極脆性柱", "extremely brittle column"),
    "wing_wall_column": Text("袖壁付柱", "column with wing walls"),
    "wall": Text("壁", "wall"),
    "brace": Text("鉄骨ブレース", "braced bay"),
    "external": Text("外側補強ブレース", "external bracing"),
}
COLUMNS = ("flexural_column", "shear_column", "brittle_column", "wing_wall_column")
_ENTERED = ("kind", "Q_u", "F", "Q_mu", "R_my")
_GREATEST_F = {"shear_column": 1.27, "brittle_column": 1.0}

EXAMPLE = {
    "id": "1X-C1",
    "building": "B1",
    "storey": 1,
    "direction": "X",
    "count": 12,
    "kind": "flexural_column",
    "Q_u": "320 kN",
    "F": 2.0,
}


class RowInputs(Inputs):
    building: Annotated[str, MemberId("建物", "Building", ("seismic_building",))]
    storey: Annotated[Value, Count("階", "Storey", symbol="i")]
    direction: Annotated[str, DIRECTION_FIELD]
    sign: Annotated[str | None, Choice("加力の正負（省略時は両方）", "Sign of loading; both by default", SIGNS)] = None
    stage: Annotated[str, Choice("この部材が加わる段階", "Stage that adds it", STAGES, default="existing")]
    removed: Annotated[str | None, Choice("この部材を撤去する段階", "Stage that removes it", STAGES)] = None
    count: Annotated[
        Value | None,
        Count("本数（省略時 1）", "Number; 1 by default", most=1000, symbol="n", shown=Text("本数", "Number")),
    ] = None
    member: Annotated[str | None, MemberId("計算した部材", "Member computed in the project", ())] = None
    load_case: Annotated[str | None, Name("計算した部材の荷重ケース", "That member's load case")] = None
    kind: Annotated[str | None, Choice("部材の種別", "Kind of member", KINDS)] = None
    Q_u: Annotated[Value | None, Number("1 本の終局耐力", "Strength of one", kN, 1, 100000)] = None
    F: Annotated[Value | None, Number("靭性指標", "Ductility index", one, 0.8, 3.5)] = None
    Q_mu: Annotated[
        Value | None, Number("せん断柱の曲げ終局時せん断力", "A shear column's shear at flexural yield", kN, 1, 100000)
    ] = None
    R_my: Annotated[
        Value | None, Number("柱の曲げ降伏時の層間変形角", "A column's storey drift at yield", one, 0.004, 0.007)
    ] = None
    second_class: Annotated[
        bool | None, Flag("第2種構造要素（省略時、柱は該当）", "Second-class prime element; by default a column is one")
    ] = None
    replaces: Annotated[
        tuple[str, ...],
        MemberIds(
            "1 本が置き換える行（2 本分は 2 回書く）", "Rows that one replaces; twice for two", ("storey_member",)
        ),
    ] = ()
    shared_column: Annotated[
        str | None, MemberId("隣の壁・ブレースの側で数える柱", "Column that a neighbouring bay counts", ())
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        if self.member:
            for name in _ENTERED:
                if getattr(self, name):
                    yield name, Text("member と同時には入力できません", "cannot be given with member")
        else:
            yield from self._entered_problems()
        if self.removed and ORDER[self.removed] <= ORDER[self.stage]:
            yield "removed", Text("stage より後の段階を指定します", "must come after stage")

    def _entered_problems(self) -> Iterator[tuple[str, Text]]:
        for name in _ENTERED[:3]:
            if not getattr(self, name):
                yield name, Text("member がない行では必要です", "is needed in a row with no member")
        for name in ("load_case", "shared_column"):
            if getattr(self, name):
                yield name, Text("member がある行だけに入力します", "is only for a row with a member")
        if self.F and holds(self.F.magnitude, ">", most := _GREATEST_F.get(self.kind or "", 3.5)):
            yield "F", Text("この種別の F は {f} 以下です", "is at most {f} for this kind").format(f=most)
        if self.R_my and self.kind not in COLUMNS[:3]:
            yield "R_my", Text("独立柱だけに入力します", "is only for a plain column")
        if self.Q_mu and (self.kind != "shear_column" or not self.R_my):
            yield "Q_mu", Text("せん断柱に、R_my とともに入力します", "is for a shear column, together with R_my")
        elif self.Q_mu and self.Q_u and holds(self.Q_mu.base, "<", self.Q_u.base):
            yield "Q_mu", Text("せん断柱の Q_mu は Q_u 以上です", "is at least Q_u in a shear column")

    def stands_at(self, stage: str) -> bool:
        return ORDER[self.stage] <= ORDER[stage] and not (self.removed and ORDER[self.removed] <= ORDER[stage])

    @property
    def place(self) -> tuple[str, float, str]:
        return self.building, self.storey.magnitude, self.direction


def procedure(m: RowInputs, s: Worksheet) -> None:
    seismic_building.building_of(s, m.building, m.storey, steel=False)
    if s.context.case:
        text = Text(
            "部材リストの行に荷重ケースは与えられません。sign と load_case を用います",
            "a row of the member list has no load cases; use sign and load_case",
        )
        raise BadValueError(text)
    for name in m.replaces:
        other: RowInputs = s.inputs_of(name)
        if other.place != m.place or (m.sign and other.sign and m.sign != other.sign):
            text = Text("replaces: {r} は別の階・方向の行です", "replaces: {r} is of another storey or direction")
            raise BadValueError(text.format(r=name))
        if ORDER[other.stage] > ORDER[m.stage] or (other.removed and ORDER[other.removed] < ORDER[m.stage]):
            text = Text("replaces: {r} はこの段階には存在しません", "replaces: {r} is not there at this stage")
            raise BadValueError(text.format(r=name))


CHECK = Check(
    name="storey_member",
    title=Text("部材リスト", "Member list"),
    inputs=RowInputs,
    procedure=procedure,
    editions=EDITIONS,
    example=EXAMPLE,
    example_members=[{"check": "seismic_building", **seismic_building.EXAMPLE}],
)
