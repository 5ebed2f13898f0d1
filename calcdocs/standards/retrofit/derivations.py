"""Derivations of the anchors' cone areas, the braces' equivalent wall, and the ductility that a target F needs."""

from typing import TYPE_CHECKING

from calcdocs.calc.derivations import derivation

from . import anchors, braces, jackets

if TYPE_CHECKING:
    from calcdocs.calc.algebra import Expr
    from calcdocs.calc.working import Working


@derivation(
    anchors.cone_diameter, anchors.overlap_angle, ja="コーンの直径と重なり", en="Diameter and overlap of the cones"
)
def cone_overlap(d: "Working") -> None:
    from sympy import cos, pi, tan

    d.assume(
        "破壊面は、アンカーの先端の外周から 45° で広がる円錐である。",
        "The failure surface is a cone that spreads at 45° from the rim of the anchor's tip.",
    )
    d.assume(
        "ピッチは円錐の直径以下とする。これを超えれば中心角は 0 である。",
        "The pitch is at most the cone's diameter. At a wider pitch the angle of overlap is zero.",
    )
    l_e = d.symbol("l_e", "有効埋込み深さ", "Effective embedment")
    d_a = d.symbol("d_a", "アンカーの径", "Diameter of the anchor")
    s_a = d.symbol("s_a", "アンカーのピッチ", "Pitch of the anchors")
    theta = d.symbol("theta_a", "隣の円と重なる弓形の中心角", "Angle of the segment shared with the next circle")

    D_a = d.abbreviate(
        "D_a", d_a + 2 * l_e * tan(pi / 4, evaluate=False), "表面での円の直径", "Diameter at the surface"
    )
    d.solve(
        D_a * cos(theta / 2),
        s_a,
        theta,
        "円は、隣のアンカーとの中間で隣の円と交わる",
        "The circle meets the next one midway between the anchors",
        least_at={D_a: 2, s_a: 1},
    )
    d.conclude(anchors.cone_diameter, D_a)
    d.conclude(anchors.overlap_angle, theta, unreached=1)


@derivation(
    anchors.cone_area, ja="一列に並ぶアンカーの有効水平投影面積", en="Projected cone area of an anchor in a row"
)
def cone_in_row(d: "Working") -> None:
    from sympy import pi

    d.assume("1本の負担範囲は、隣のアンカーとの中間までとする。", "An anchor's share ends midway to the next.")
    d.assume("アンカー自身の断面は面積に含めない。", "The anchor's own section is not part of the area.")
    D_a = d.symbol("D_a", "表面での円の直径", "Diameter of the circle at the surface")
    d_a = d.symbol("d_a", "アンカーの径", "Diameter of the anchor")
    theta = d.symbol("theta_a", "隣の円と重なる弓形の中心角", "Angle of the segment shared with the next circle")
    phi = d.symbol("phi", "列の方向から測った、円周上の点の角度", "Angle of a point on the circle, from the row")

    strip = _area_under_circle(d, D_a, phi, theta / 2, "A_1")
    area = d.let("A_c", 2 * strip - pi * d_a**2 / 4, "列の両側を合わせ、アンカーを除く", "Both sides, less the anchor")
    d.conclude(anchors.cone_area, area)


@derivation(
    anchors.rounded_side, ja="へりで欠けるコーンの片側の投影面積", en="Projected area of a cone cut off at one side"
)
def cone_at_edge(d: "Working") -> None:
    from sympy import Integral, cos, pi, sin

    d.assume(
        "投影される円は、列の方向には隣のアンカーとの中間で、側方にはへりまたは隣の列との中間で切り取られる。",
        "The projected circle is cut off midway to the next anchors along the row, and at the edge, or midway to the "
        "next row, across it.",
    )
    d.assume("切り取られる弓形は互いに重ならない。", "The segments that are cut off do not overlap.")
    D_a = d.symbol("D_a", "表面での円の直径", "Diameter of the circle at the surface")
    theta_a = d.symbol("theta_a", "列の方向に切り取られる弓形の中心角", "Angle of a segment cut off along the row")
    theta_s = d.symbol("theta_s", "側方に切り取られる弓形の中心角", "Angle of the segment cut off at the side")
    phi = d.symbol("phi", "列の方向から測った、円周上の点の角度", "Angle of a point on the circle, from the row")

    strip = _area_under_circle(d, D_a, phi, theta_a / 2, "A_1")
    segment = d.let(
        "A_2",
        Integral(D_a**2 * (sin(phi) - cos(theta_s / 2)) * sin(phi) / 4, (phi, (pi - theta_s) / 2, (pi + theta_s) / 2)),
        "側方に切り取られる弓形の面積",
        "Area of the segment cut off at the side",
    )
    d.conclude(anchors.rounded_side, d.let("A_s", strip - segment, "その差", "The difference"))


def _area_under_circle(d: "Working", diameter: "Expr", phi: "Expr", start: "Expr", name: str) -> "Expr":
    from sympy import Derivative, Integral, cos, pi, sin

    x = d.let("x", -diameter * cos(phi) / 2, "円周上の点の、列に沿う座標", "Along the row, a point on the circle is at")
    y = d.let("y", diameter * sin(phi) / 2, "同じく、列に直交する座標", "and across the row at")
    return d.let(
        name,
        Integral(y * Derivative(x, phi, evaluate=False), (phi, start, pi - start)),
        "両隣との中間の間にある、列の片側の面積",
        "Area on one side of the row, between the midway lines",
    )


@derivation(
    braces.equivalent_thickness, ja="鉄骨ブレースの等価 RC 壁厚", en="Thickness of an RC wall as stiff as steel braces"
)
def equivalent_wall(d: "Working") -> None:
    from sympy import Integral, cos, sin

    d.assume(
        "引張側と圧縮側の2本のブレースが、両端ピンの弾性材として働く。周辺の枠は伸縮しない。",
        "Two braces, one stretched and one compressed, are elastic and pinned. The frame round them does not stretch.",
    )
    d.assume("層間変位はブレースの長さに比べて小さい。", "The storey drift is small beside the length of a brace.")
    d.assume(
        "置換する壁はせん断変形だけを生じ、同じ層間変位で同じせん断力を負担する。",
        "The wall that replaces them deforms only in shear, and carries the same shear at the same drift.",
    )
    delta = d.symbol("delta", "層間変位", "Storey drift")
    H = d.symbol("H", "ブレースの高さ", "Height of the braces")
    theta = d.symbol("theta", "ブレースと水平のなす角度", "Their angle to the horizontal")
    A_B = d.symbol("A_B", "ブレース1本の断面積", "Area of one brace")
    E_s = d.symbol("E_s", "鋼材のヤング係数", "Young's modulus of the steel")
    L_0 = d.symbol("L_0", "壁の長さ", "Length of the wall")
    t_e = d.symbol("t_e", "等価壁厚", "Equivalent thickness")
    G_c = d.symbol("G_c", "コンクリートのせん断弾性係数", "Shear modulus of the concrete")
    kappa = d.symbol("kappa", "壁の形状係数", "Shape factor of the wall")
    beta = d.symbol("beta", "せん断剛性低下率", "Reduction of the shear stiffness")
    y = d.symbol("y", "壁脚からの高さ", "Height above the foot of the wall")

    length = d.let("l_B", H / sin(theta), "ブレースの長さ", "Length of a brace")
    force = d.let("N_B", E_s * A_B * delta * cos(theta) / length, "ブレースの軸力", "Force in a brace")
    shear = d.let("Q", 2 * force * cos(theta), "2本の水平成分の和", "The horizontal components of the two")
    drift = d.let(
        "delta_w",
        Integral(kappa * shear / (beta * G_c * t_e * L_0), (y, 0, H)),
        "このせん断力による壁の変位",
        "Drift of the wall under that shear",
    )
    d.solve(drift, delta, t_e, "変位を等置する", "The drifts are equal")
    d.conclude(braces.equivalent_thickness, t_e)


@derivation(jackets.target_ductility, ja="目標の靭性指標に対応する塑性率", en="Ductility factor for a target F")
def target_ductility(d: "Working") -> None:
    from sympy import sqrt

    d.assume(
        "靭性指標と塑性率の関係は式(2.3-9)による。",
        "The ductility index follows from the ductility factor by eq. (2.3-9).",
    )
    d.assume(
        "同じ靭性指標を与える塑性率は2つある。靭性指標が塑性率とともに増える側の、小さいほうをとる。",
        "Two factors give each index. The smaller is taken, where the index still rises with the factor.",
    )
    d.assume(
        "塑性率は 1 以上とする。1 に満たない根は 1 に切り上げる。",
        "The factor is at least 1; a smaller root is raised to 1.",
    )
    F_0 = d.symbol("F_0", "目標の靭性指標", "Target ductility index")
    mu = d.symbol("mu_0", "塑性率", "Ductility factor")

    index = sqrt(2 * mu - 1) / (d.decimal("0.75") * (1 + d.decimal("0.05") * mu))
    d.solve(F_0, index, mu, "靭性指標が目標に等しいとおく", "The index equals its target", least_at={F_0: 2})
    d.conclude(jackets.target_ductility, mu, unreached=1)
