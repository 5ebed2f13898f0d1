"""The fields that braces and frames share."""

from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Choice, Count, Flag, Inputs, MemberId, Number, Numbers, Text, Value
from calcdocs.calc.units import kN, m, mm, one

from .._shared import CONNECTORS, STOREYS, Problems, only_when

MOUNTINGS = {"attached": Text("外付け", "attached to the face"), "added": Text("架構の増設", "added, with a new floor")}
SUPPORTS = {
    "foundation": Text("基礎まで連続", "down to the foundation"),
    "mid_storey": Text("中間階補強", "mid-storey"),
}
BASES = {
    "manual": Text("補強設計マニュアル", "the retrofit design manual"),
    "external_manual": Text("外側耐震改修マニュアル", "the external retrofit manual"),
}
LEVELS = {"top": Text("上の梁", "upper beam"), "base": Text("最下部の梁", "lowest beam")}
_FOOTING = "N_F R_a R_u R_t new_foundation"


@dataclass(frozen=True)
class Forces:
    """At the mechanism. `N_c` and `N_t` are what the end columns would put on a foundation below this storey.

    `Q_DV` is None where the columns are not joined to the building, and `D_c`, the columns' depth, where it is unknown.
    `sizes` are the width, depth and length of a concrete beam and column.
    """

    braced: bool
    L: Value
    Q_f: Value
    Q_DV: Value | None
    N_c: Value
    N_t: Value
    D_c: Value | None
    sizes: tuple[Value, ...] = ()


def _count(ja: str, en: str, symbol: str, shown: Text | None = None) -> Count:
    return Count(ja, en, most=1000, symbol=symbol, shown=shown)


def _force(ja: str, en: str, symbol: str = "", least: float = 1, shown: Text | None = None) -> Number:
    return Number(ja, en, kN, least, 200000, symbol=symbol, shown=shown)


class PlaceFields(Inputs):
    """Inherit from `StoreyInputs`, then from the frame's own fields, then from this, which is the order of printing."""

    mounting: Annotated[str, Choice("補強架構の形式", "How the frame is mounted", MOUNTINGS)]
    support: Annotated[str, Choice("補強架構の支持", "What carries the frame", SUPPORTS)]
    basis: Annotated[str, Choice("接合部の設計方法", "The joints follow", BASES, default="manual")]
    building_height: Annotated[Value, Number("建物の高さ", "Height of the building", m, 2, 200, symbol="H_b")]
    building_storeys: Annotated[Value | None, Count("建物の階数", "Storeys of the building", most=60, symbol="n_b")] = (
        None
    )
    strength_type_across: Annotated[
        bool, Flag("直交架構が強度型である", "Across the frame, the building is of the strength type")
    ]
    tier: Annotated[
        Value, Count("補強架構の上から数えた層", "Which storey of the frame, from its top", most=20, symbol="n_f")
    ]
    above: Annotated[str | None, MemberId("直上の階の補強架構", "The frame's storey above", STOREYS)] = None
    lowest: Annotated[bool, Flag("補強架構の最下層である", "This is the frame's lowest storey")]
    spans: Annotated[Value, Count("連続するスパン数", "Number of adjoining spans", most=20, symbol="n_s")]
    H: Annotated[Value, Number("階高（梁の芯間）", "Height between the beams' centres", mm, 1800, 10000)]
    N_L: Annotated[Value, _force("補強架構の側柱の長期軸力", "Long-term load of the frame's end column", least=0)]

    @property
    def attached(self) -> bool:
        return self.mounting == "attached"

    @property
    def hung(self) -> bool:
        return self.support == "mid_storey"

    @property
    def columns_joined(self) -> bool:
        return self.attached or self.hung

    @property
    def outer_manual(self) -> bool:
        return self.basis == "external_manual"


class StoreyInputs(PlaceFields):
    connector: Annotated[str | None, MemberId("シアーコネクター", "Shear connector", CONNECTORS)] = None
    column_connector: Annotated[
        str | None,
        MemberId(
            "柱のコネクター（梁と異なる場合）",
            "The columns' connector, if another",
            CONNECTORS,
            shown=Text("柱のコネクター", "The columns' connector"),
        ),
    ] = None
    n_beam: Annotated[
        Value | None,
        _count(
            "①上の梁のコネクター本数（1 スパン）",
            "① In one span of the upper beam",
            "n_G",
            shown=Text("①上の梁の本数／スパン", "① Upper beam, a span"),
        ),
    ] = None
    n_base: Annotated[
        Value | None,
        _count(
            "①最下部の梁の本数（1 スパン）",
            "① In one span of the lowest beam",
            "n_GB",
            shown=Text("①最下部の梁の本数／スパン", "① Lowest beam, a span"),
        ),
    ] = None
    n_column: Annotated[
        Value | None,
        _count(
            "②側柱のコネクター本数（1 層）",
            "② On an end column, in this storey",
            "n_C",
            shown=Text("②側柱の本数／層", "② End column, a storey"),
        ),
    ] = None
    n_inner: Annotated[
        Value | None,
        _count(
            "②中柱のコネクター本数（1 層）",
            "② On an inner column, in this storey",
            "n_CI",
            shown=Text("②中柱の本数／層", "② Inner column, a storey"),
        ),
    ] = None
    tie: Annotated[str | None, MemberId("③～⑤の引張用コネクター", "Tension connector for ③ to ⑤", CONNECTORS)] = None
    W: Annotated[
        Value | None,
        _force(
            "補強架構の重量（1 層・1 スパン）",
            "Weight of one span of this storey",
            shown=Text("架構の重量／層・スパン", "Weight of one span"),
        ),
    ] = None
    n_out: Annotated[
        Value | None,
        _count(
            "③面外地震用の本数（1 層・1 スパン）",
            "③ Out-of-plane ties in one span",
            "n_O",
            shown=Text("③面外用の本数／層・スパン", "③ Out-of-plane ties, a span"),
        ),
    ] = None
    e: Annotated[
        Value | None,
        Number(
            "接合面から補強架構の芯までの距離",
            "From the face to the frame's centre",
            mm,
            30,
            2000,
            shown=Text("接合面からの偏心距離", "Eccentricity from the face"),
        ),
    ] = None
    n_beam_end: Annotated[Value | None, _count("④梁の各端の本数", "④ Ties at each end of a beam", "n_GE")] = None
    n_column_end: Annotated[Value | None, _count("⑤柱の各端の本数", "⑤ Ties at each end of a column", "n_CE")] = None
    floor: Annotated[
        str | None, MemberId("上の床面架構", "New floor at the top of the storey", ("external_floor",))
    ] = None
    base_floor: Annotated[
        str | None, MemberId("最下部の床面架構", "New floor at the frame's foot", ("external_floor",))
    ] = None
    D_L: Annotated[
        Value | None,
        _force(
            "柱接合部の常時せん断力（側柱・中柱の最大）",
            "Long-term shear on a column's joint, the greatest",
            least=0,
            shown=Text("柱接合部の常時せん断力", "Long-term shear, column joint"),
        ),
    ] = None
    Q_A_wing: Annotated[
        Value | None,
        _force(
            "直交袖壁・方杖の短期許容せん断力",
            "Short-term allowable shear of the wing wall or strut",
            "Q_Aw",
            shown=Text("袖壁・方杖の短期許容せん断力", "Allowable shear, wing or strut"),
        ),
    ] = None
    n_transfer: Annotated[
        Value | None,
        _count(
            "柱の下端で変動軸力を伝達するコネクターの本数",
            "Connectors that take the axial force at the foot",
            "n_N",
            shown=Text("変動軸力伝達用の本数", "Connectors at the foot"),
        ),
    ] = None
    foot_compression: Annotated[
        tuple[Value, ...],
        Numbers(
            "柱脚の圧縮耐力（支圧、根巻きなどの各値）",
            "Foot in compression: bearing, casing and so on",
            kN,
            0,
            200000,
            symbol="N_pc",
            shown=Text("柱脚の圧縮耐力", "Foot in compression"),
        ),
    ] = ()
    foot_tension: Annotated[
        tuple[Value, ...],
        Numbers(
            "柱脚の引張耐力（ボルト、鉄筋などの各値）",
            "Foot in tension: bolts, bars and so on",
            kN,
            0,
            200000,
            symbol="N_pt",
            shown=Text("柱脚の引張耐力", "Foot in tension"),
        ),
    ] = ()
    new_foundation: Annotated[bool | None, Flag("基礎を増設する", "New foundations are added")] = None
    N_F: Annotated[
        Value | None,
        _force(
            "側柱の基礎の常時軸力（補強後）",
            "Long-term load on an end foundation, afterwards",
            shown=Text("補強後の基礎の常時軸力", "Load on an end foundation"),
        ),
    ] = None
    R_a: Annotated[Value | None, _force("基礎の長期許容支持力", "Its long-term allowable load")] = None
    R_u: Annotated[Value | None, _force("基礎の極限支持力", "Its ultimate bearing capacity")] = None
    R_t: Annotated[Value | None, _force("杭の引抜き抵抗力", "Pull-out resistance of its piles", least=0)] = None
    W_added: Annotated[Value | None, _force("補強による増加重量", "Weight that the retrofit adds", "W_a")] = None
    Z: Annotated[Value | None, Number("地域係数", "Zone factor", one, 0.7, 1.5)] = None
    Q_pa: Annotated[
        Value | None, _force("新設基礎の短期許容水平力", "Short-term lateral capacity of the new foundations")
    ] = None

    def includes(self) -> tuple[str, ...]:
        """For the evaluation: `Q_u` holds none of the members named."""
        return ()

    def problems(self) -> Problems:
        yield from super().problems()
        attached, lowest = self.attached, self.lowest
        joined, grounded = self.columns_joined, lowest and not self.hung

        def when(holds: bool, ja: str, en: str, needed: str = "", optional: str = "") -> Problems:
            return only_when(self, holds, Text(ja, en), needed, optional)

        yield from when(self.tier.base > 1, "tier が 2 以上の", "tier is 2 or more", "above")
        yield from when(self.outer_manual, "basis = external_manual の", "basis = external_manual", "building_storeys")
        ties = "column_connector tie W n_out e n_beam_end n_column_end"
        yield from when(attached, "外付けの", "the frame is attached", "n_beam", ties)
        yield from when(joined, "外付けまたは中間階補強の", "the frame is attached or mid-storey", "connector n_column")
        yield from when(
            joined and self.spans.base > 1,
            "中柱を既存柱に接合する",
            "inner columns are joined to the building",
            "n_inner",
        )
        yield from when(
            attached and lowest, "外付けの最下層の", "this is an attached frame's lowest storey", "n_base", "n_transfer"
        )
        yield from when(not attached, "架構の増設の", "the frame is added", "floor")
        yield from when(
            not attached and lowest, "増設架構の最下層の", "this is an added frame's lowest storey", "base_floor"
        )
        yield from when(
            not attached and self.hung, "増設架構の中間階補強の", "an added frame is mid-storey", "D_L", "Q_A_wing"
        )
        yield from when(grounded, "基礎に載る最下層の", "this storey stands on the foundation", "", _FOOTING)
        yield from when(
            grounded and attached,
            "外付けの柱脚がある",
            "an attached frame meets the foundation",
            "",
            "foot_compression foot_tension",
        )
        yield from when(bool(self.new_foundation), "基礎を増設する", "foundations are added", "", "W_added Q_pa")
        yield from when(
            bool(self.new_foundation) and not attached,
            "増設架構の基礎を新設する",
            "an added frame has new foundations",
            "",
            "Z",
        )
        if self.R_a and self.R_u and self.R_a.base > self.R_u.base:
            yield "R_a", Text("極限支持力 R_u を超えています", "exceeds the ultimate capacity R_u")
        if self.N_F and self.N_F.base < self.N_L.base:
            yield "N_F", Text("柱の長期軸力 N_L を含む値とします", "must include the column's load N_L")
        if self.tier.base * self.H.base > 1.5 * self.building_height.base:
            yield (
                "building_height",
                Text("補強架構の層数と階高に対して低すぎます", "too low for the frame's storeys and their height"),
            )
        if self.building_storeys and self.building_storeys.base < self.tier.base:
            yield "building_storeys", Text("補強架構の層数より少なくなっています", "is fewer than the frame's storeys")
