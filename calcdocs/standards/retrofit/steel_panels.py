"""2.3.12 and 2.3.13: steel plate walls and steel frames."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress, ductility
from calcdocs.standards.steel import Modulus

from . import MANUAL, REBUILT, braces

_PLATE = MANUAL.eq("2.3-18", REBUILT)
_EDGES = MANUAL.clause("2.3.12(2)②", REBUILT)
_FRAME = MANUAL.eq("2.3-19")
_POSTS = MANUAL.clause("2.3.13(2)", REBUILT)

EDGE_FRAME = Rule(
    "edge_frame",
    MANUAL.clause("2.3.12(2)②"),
    Text("周辺枠の曲げ耐力", "The edge frame stays elastic until the plate yields"),
    Kind.STRENGTH,
    "<=",
)
RIBS = Provision(
    "ribs",
    MANUAL.clause("2.3.12(2)③"),
    Text(
        "鋼板が早期に座屈しないよう、補強リブを RC 耐震改修設計指針の付録の式で設計すること",
        "The ribs are designed by the appendix of the RC retrofit guidelines, so that the plate does not buckle early",
    ),
)
CONTINUOUS_FRAME = Provision(
    "continuous_frame",
    MANUAL.clause("2.3.12(1)"),
    Text(
        "枠材を周辺と窓開口部に連続して配し、開口の上下の鋼板が両側の鋼板より先に降伏しないこと",
        "The frame runs unbroken round the wall and the window, and the plate above and below the window does not "
        "yield before the plate beside it",
    ),
)
PLATES = Result(MANUAL.eq("2.3-18"), "Q_s", ja="鋼板のせん断耐力の和", en="Shear strength of the plates")
PLATE_LENGTHS = Result(MANUAL.eq("2.3-18"), "L_s", ja="鋼板の長さの和", en="Total length of the plates")

FLEXURE_FIRST = Rule(
    "post_shear",
    _POSTS,
    Text("鉄骨柱の曲げ降伏の先行", "A steel post yields in flexure before shear"),
    Kind.SCOPE,
    "<=",
)
CONTRIBUTION = Provision(
    "contribution",
    _FRAME,
    Text(
        "強度寄与係数 φ1 が、層間変形角 1/250（SRC 造は 1/150）の強制変形に対する応力解析などによる値であること",
        "φ1 comes from an analysis at a storey drift of 1/250, or 1/150 for SRC",
    ),
)
RAILS = Provision(
    "rails",
    MANUAL.clause("2.3.13(2)"),
    Text(
        "鉄骨柱の両端が降伏モーメントに達するまで、横材・仕口・継手が壊れず、局部座屈と横座屈が生じないこと",
        "The rails, corners and splices hold, with no local or lateral buckling, until both ends of each post yield",
    ),
)
BRITTLE_COLUMN = Provision(
    "brittle_column",
    MANUAL.clause("2.2.5"),
    Text(
        "付帯柱が極脆性柱（脆性柱）であり、鉄骨フレームの耐力を求めた変形より前に破壊する。"
        "スリットなどで解消するか、その耐力を見込まずに評価すること",
        "A boundary column is extremely brittle (in SRC, brittle) and fails before the drift at which the frame is "
        "rated; it is remedied, as by a slit, or its strength is not counted",
    ),
)
FRAME_DUCTILITY = Result(
    MANUAL.eq("2.3-19", REBUILT),
    "F",
    ja="靭性指標（φ1 に対応する値）",
    en="Ductility index, to which φ1 belongs",
    unit=ductility,
)


@formula(_PLATE, ja="鋼板のせん断耐力", en="Shear strength of the plate")
def plate_shear(t_s: Length, L: Length, sigma_y: Stress) -> Force:
    Q_s = t_s * L * sigma_y / sqrt(3)
    return Q_s


@formula(_EDGES, ja="鋼板降伏時のモーメント", en="Moment when the plate yields in shear")
def plate_moment(Q_s: Force, h_0: Length) -> Moment:
    M_y = Q_s * h_0 / 2
    return M_y


@formula(_EDGES, ja="枠材降伏時のモーメント", en="Moment at which the edge frames yield")
def edge_moment(A_f: Area, F: Stress, L: Length) -> Moment:
    M_f = A_f * F * L
    return M_f


plate_wall_strength = braces.frame_strength.named(
    "sQ_Bu", ja="鋼板のせん断降伏時の耐力", en="Strength at plate yield", source=MANUAL.eq("2.3-18")
)


@formula(_POSTS, ja="鉄骨柱の降伏モーメント", en="Yield moment of a steel post")
def yield_moment(Z: Modulus, F: Stress) -> Moment:
    M_y = Z * F
    return M_y


@formula(_FRAME, ja="鉄骨柱 1 本の耐力", en="Strength of one steel post")
def post_strength(M_y: Moment, h_0: Length) -> Force:
    Q_s = 2 * M_y / h_0
    return Q_s


@formula(_POSTS, ja="鉄骨柱のせん断降伏耐力", en="Shear at which a steel post yields")
def post_shear_yield(A_w: Area, F: Stress) -> Force:
    Q_y = A_w * F / sqrt(3)
    return Q_y


@formula(_POSTS, ja="鉄骨柱のせいの和", en="Width that the posts take up")
def posts_width(n: Ratio, H: Length) -> Length:
    L_s = n * H
    return L_s


@formula(_FRAME, ja="鉄骨フレームで決まる耐力", en="Strength by the steel frame")
def frame_strength(Q_c1: Force, phi_1: Ratio, n: Ratio, Q_s: Force, Q_c2: Force) -> Force:
    sQ_Bu = Q_c1 + phi_1 * n * Q_s + Q_c2
    return sQ_Bu
