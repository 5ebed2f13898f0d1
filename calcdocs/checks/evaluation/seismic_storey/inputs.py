"""The fields of a storey in one direction."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Count, Flag, Inputs, MemberId, MemberIds, Number, Text, Value
from calcdocs.calc.fields import Gathered
from calcdocs.calc.units import one

from .._needed import SizingInputs
from .._stages import DIRECTION_FIELD, ORDER, STAGES

SUFFIXES = {"existing": "", "basic": "_basic", "retrofitted": "_retrofitted"}
_PLACE = ("building", "storey", "direction")
_MEMBERS = (
    "existing_column", "slit_column", "column_jacket", "wing_wall", "discontinued_wall_column", "existing_wall",
    "infill_wall", "thickened_wall", "closed_opening", "steel_brace", "steel_frame", "steel_plate_wall",
    "attached_wall", "external_brace", "external_frame", "analysed_frame", "buttress",
)  # fmt: skip


def _shape(stage: str, symbol: str) -> Number:
    label = Text("形状指標", "Irregularity index").within(STAGES[stage])
    return Number(label.ja, label.en, one, 0.1, 1.2, symbol=symbol)


def _fes(stage: str, symbol: str) -> Number:
    label = Text("形状特性係数", "Shape factor").within(STAGES[stage])
    return Number(label.ja, label.en, one, 1, 3, symbol=symbol)


class _Evaluated(Inputs):
    building: Annotated[str, MemberId("建物", "Building", ("seismic_building",))]
    storey: Annotated[Value, Count("階", "Storey", symbol="i")]
    direction: Annotated[str, DIRECTION_FIELD]
    members: Annotated[
        tuple[str, ...],
        Gathered("部材リストの行", "Rows of the member list", ("storey_member",), absorbs=True, whole=True),
    ] = ()
    unplaced: Annotated[
        tuple[str, ...],
        Gathered("評価のない階・方向の行", "Rows of no storey", ("storey_member",), whole=True, unmatched=_PLACE),
    ] = ()
    computed: Annotated[
        tuple[str, ...], Gathered("計算した部材", "Members computed", _MEMBERS, whole=True, independent=True)
    ] = ()
    quoting: Annotated[
        tuple[str, ...],
        Gathered("階の結果を引用する部材", "Members that quote a storey", _MEMBERS, whole=True, dependent=True),
    ] = ()
    up_to: Annotated[
        str | None,
        Choice(
            "判定する段階（省略時は最後）",
            "Stage to judge; the last by default",
            STAGES,
            shown=Text("判定する段階", "Stage judged"),
        ),
    ] = None
    S_D: Annotated[Value | None, _shape("existing", "S_D")] = None
    S_D_basic: Annotated[Value | None, _shape("basic", "S_Db")] = None
    S_D_retrofitted: Annotated[Value | None, _shape("retrofitted", "S_Dr")] = None
    F_es: Annotated[Value | None, _fes("existing", "F_es")] = None
    F_es_basic: Annotated[Value | None, _fes("basic", "F_esb")] = None
    F_es_retrofitted: Annotated[Value | None, _fes("retrofitted", "F_esr")] = None
    S_D_0: Annotated[
        Value | None,
        Number(
            "Fes が表す項目以外による形状指標",
            "SD from the items that Fes leaves out",
            one,
            0.3,
            1.2,
            shown=Text("Fes 以外による形状指標", "SD apart from Fes"),
        ),
    ] = None
    R_e: Annotated[
        Value | None,
        Number(
            "判定する段階の偏心率", "Eccentricity at the stage judged", one, 0, 2, shown=Text("偏心率", "Eccentricity")
        ),
    ] = None
    R_s: Annotated[
        Value | None,
        Number(
            "判定する段階の剛性率",
            "Stiffness ratio at the stage judged",
            one,
            0.05,
            5,
            shown=Text("剛性率", "Stiffness ratio"),
        ),
    ] = None
    discontinued_columns: Annotated[
        tuple[str, ...], MemberIds("下階壁抜け柱", "Columns under discontinued walls", ("discontinued_wall_column",))
    ] = ()
    walls_continue: Annotated[
        bool | None,
        Flag(
            "上階の壁はすべてこの階に連続する",
            "Every wall above runs on through this storey",
            shown=Text("上階の壁が連続する", "Walls above continue"),
        ),
    ] = None
    F_r: Annotated[Value | None, Number("補強で想定する靭性指標", "Ductility index planned for", one, 1, 3.2)] = None


class StoreyInputs(SizingInputs, _Evaluated):
    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        if not (self.S_D or self.F_es):
            yield "S_D", Text("S_D か F_es が必要です", "S_D or F_es is needed")
        for stage, suffix in SUFFIXES.items():
            if all(self.shape(stage)):
                yield (
                    f"F_es{suffix}",
                    Text("S_D{s} と同時には入力できません", "cannot be given with S_D{s}").format(s=suffix),
                )
        if bool(self.S_D_0) != any(self.shape(stage)[1] for stage in STAGES):
            yield "S_D_0", Text("F_es を用いる場合に、そしてその場合だけ入力します", "goes with F_es, and only with it")
        for name in SizingInputs.model_fields if not self.F_r else ():
            if getattr(self, name):
                yield "F_r", Text("{g} とともに入力します", "is needed with {g}").format(g=name)
                break

    def shape(self, stage: str) -> tuple[Value | None, Value | None]:
        """SD and Fes, as they are given for that stage itself."""
        return getattr(self, f"S_D{SUFFIXES[stage]}"), getattr(self, f"F_es{SUFFIXES[stage]}")

    def shape_stage(self, stage: str) -> str:
        """The stage whose SD a stage uses: itself, or the last to give one."""
        return [one for one in STAGES if ORDER[one] <= ORDER[stage] and any(self.shape(one))][-1]

    def shape_key(self, stage: str) -> str:
        stage = self.shape_stage(stage)
        return f"S_D{SUFFIXES[stage]}" if self.shape(stage)[0] else f"{stage}.S_D"

    @property
    def place(self) -> tuple[str, float, str]:
        return self.building, self.storey.magnitude, self.direction

    @property
    def number(self) -> int:
        return int(self.storey.magnitude)
