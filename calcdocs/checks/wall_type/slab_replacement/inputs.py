"""The fields of a `slab_replacement` member."""

from typing import Annotated

from calcdocs.calc import Choice, Count, MemberIds, Number, Text, Value
from calcdocs.calc.units import kN, mm
from calcdocs.checks.steps.facts import EXISTING_FC, NEW_FC, Problems, needs
from calcdocs.checks.steps.slab_detailing import DOUBLE_FIELD
from calcdocs.checks.steps.slab_inputs import SlabInputs, kN_per_m, support_field
from calcdocs.standards.aij_rc.slabs import kN_m2

REPLACED = {
    "rc_slab": Text("既存 RC 床スラブ", "an existing RC slab"),
    "timber": Text("木造床", "a timber floor"),
    "none": Text("床のない箇所", "no floor"),
}
JOINTS = {
    "anchors": Text("あと施工アンカー", "post-installed anchors"),
    "bent_bars": Text("折曲げ定着", "bars bent into the wall"),
}
_ANCHOR_FIELDS = ("l_e", "c_a", "T_c0", "T_b", "Q_a", "n_q")


class ReplacementInputs(SlabInputs):
    support: Annotated[str, support_field("four_edge", "one_way")]
    l_y: Annotated[Value, Number("y 方向の内法長さ", "Clear length along y", mm, 100, 50000)]
    Fc_new: Annotated[Value, NEW_FC]
    Fc: Annotated[Value, EXISTING_FC]
    double: Annotated[bool, DOUBLE_FIELD]
    floor: Annotated[Value, Count("付け替える床の階", "Storey whose floor is replaced", most=5, symbol="i_F")]
    replaces: Annotated[str, Choice("付け替え前の床", "Floor before the work", REPLACED)]
    w_0: Annotated[
        Value | None,
        Number(
            "付け替え前の床の自重・仕上げ・積載荷重の和",
            "Dead and live load of the floor before the work",
            kN_m2,
            0,
            50,
            shown=Text("付け替え前の床の全荷重", "Whole load of the old floor"),
        ),
    ] = None
    foundations: Annotated[
        tuple[str, ...],
        MemberIds(
            "重量増に対する基礎の検討", "Foundations checked for the added weight", ("bearing_pressure", "pile_load")
        ),
    ] = ()
    t_w: Annotated[
        Value,
        Number(
            "スラブを設ける壁・基礎梁の最小の厚さ",
            "Thinnest wall or beam that carries the slab",
            mm,
            80,
            1500,
            shown=Text("支持する壁・基礎梁の最小厚さ", "Thinnest supporting member"),
        ),
    ]
    w_f: Annotated[
        Value | None, Number("枠梁の単位長さ当りの重量", "Weight of the edge beam on unit length", kN_per_m, 0, 20)
    ] = None
    b_f: Annotated[Value | None, Number("枠梁の幅", "Width of the edge beam", mm, 50, 1000)] = None

    joint: Annotated[str, Choice("接合方法", "Joint", JOINTS)]
    l_a: Annotated[
        Value | None,
        Number(
            "上端筋の投影定着長さ（折曲げ定着）",
            "Projected anchorage of the bent top bars",
            mm,
            10,
            1500,
            shown=Text("上端筋の投影定着長さ", "Projected top anchorage"),
        ),
    ] = None
    l_e: Annotated[
        Value | None, Number("アンカー筋の有効埋込み長さ", "Effective embedment of the anchors", mm, 30, 1500)
    ] = None
    c_a: Annotated[
        Value | None,
        Number(
            "引張側アンカー筋から躯体の縁までの距離",
            "From the tension anchors to the concrete's edge",
            mm,
            20,
            10000,
            shown=Text("引張側アンカー筋のへりあき", "Edge distance of the anchors"),
        ),
    ] = None
    T_c0: Annotated[
        Value | None,
        Number(
            "アンカー単体のコーン状破壊で決まる長期許容引張力",
            "Long-term allowable tension of a lone anchor, by the cone",
            kN,
            0.1,
            500,
            shown=Text("長期許容引張力（単体のコーン）", "Allowable tension, lone cone"),
        ),
    ] = None
    T_b: Annotated[
        Value | None,
        Number(
            "アンカー筋の付着で決まる長期許容引張力",
            "Long-term allowable tension of an anchor, by bond",
            kN,
            0.1,
            500,
            shown=Text("長期許容引張力（付着）", "Allowable tension, bond"),
        ),
    ] = None
    Q_a: Annotated[
        Value | None,
        Number(
            "アンカー筋 1 本の長期許容せん断力",
            "Long-term allowable shear of an anchor",
            kN,
            0.1,
            200,
            shown=Text("長期許容せん断力（1 本）", "Allowable shear of an anchor"),
        ),
    ] = None
    n_q: Annotated[
        Value | None,
        Count(
            "せん断力に抵抗するアンカー筋の本数（支持辺の合計）",
            "Anchors for shear, on all supporting edges",
            most=2000,
            shown=Text("せん断用アンカー筋の全本数", "Anchors for shear, in all"),
        ),
    ] = None

    def problems(self) -> Problems:
        yield from super().problems()
        if self.w_f or self.b_f:
            yield from needs("w_f / b_f", w_f=self.w_f, b_f=self.b_f)
        if self.b_f and 2 * self.b_f.base >= min(self.l_x.base, self.l_y.base):
            yield "b_f", Text("枠梁がスラブに納まりません", "the edge beams do not fit within the slab")
        unused = ("l_a",) if self.joint == "anchors" else _ANCHOR_FIELDS
        yield from (
            (name, Text("この接合方法では用いません", "not used with this joint"))
            for name in unused
            if getattr(self, name)
        )
        for name, length in (("l_a", self.l_a), ("l_e", self.l_e)):
            if length and length.base >= self.t_w.base:
                yield name, Text("壁・基礎梁の厚さ t_w を突き抜けます", "this runs through the thickness t_w")
