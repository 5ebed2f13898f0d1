"""`slit_column`: an existing column freed from its spandrel walls by full or partial slits (2.3.2)."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Flag, Inputs, MemberId, Number, Text, Value, Worksheet, const
from calcdocs.calc.numbers import to_plain
from calcdocs.calc.units import mm, one
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import EDITIONS, sanity, slits

from . import _column_drawings as drawings
from . import _column_src as src
from ._column_ductility import plain_index
from ._column_strength import Strength, failure, moment, remedied, shear
from ._columns import Column, SeismicForce, is_src, take_column, take_if_any
from ._concrete import concrete_factor
from ._guards import guard
from .existing_column import EXAMPLE

KINDS = {"full": Text("完全スリット", "full slit"), "partial": Text("部分スリット", "partial slit")}


class SlitInputs(Inputs):
    column: Annotated[str, MemberId("既存柱", "Existing column", ("existing_column",))]
    slit: Annotated[str, Choice("スリットの種類", "Kind of slit", KINDS)]
    h_s: Annotated[
        Value,
        Number(
            "スリット長さ（腰壁・垂壁の合計）",
            "Slit length, above and below together",
            mm,
            50,
            10000,
            shown=Text("スリット長さの合計", "Total slit length"),
        ),
    ]
    w_s: Annotated[Value, Number("スリット幅", "Slit width", mm, 1, 500)]
    t_r: Annotated[Value | None, Number("部分スリットの残り厚さ", "Wall left at a partial slit", mm, 1, 300)] = None
    alpha: Annotated[Value | None, Number("部分スリットの係数", "Factor of a partial slit", one, 0, 1)] = None
    wing_wall: Annotated[
        bool | None,
        Flag(
            "スリット設置後も袖壁が取り付く",
            "A wing wall stays on the column",
            shown=Text("袖壁が残る", "A wing wall stays"),
        ),
    ] = None
    N_seismic: SeismicForce = None
    Q_su_SRC: src.SrcShear = None
    R_my_SRC: src.SrcDrift = None
    F_SRC: src.SrcIndex = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        if self.slit == "full":
            only = Text("部分スリットの場合だけ入力します", "is only for a partial slit")
            yield from ((name, only) for name in ("t_r", "alpha") if getattr(self, name))
        elif not self.t_r:
            yield "t_r", Text("部分スリットでは入力が必要です", "is needed for a partial slit")


def procedure(m: SlitInputs, s: Worksheet) -> None:
    steel_core = is_src(s, m.column)
    src.refuse_misfits(m, steel_core)
    s.heading("有効内法高さと構造詳細", "Effective clear height and detailing")
    with s.scope("existing"):
        h_before = s.take(m.column, "h_0")
    h_0, h_cut = _heights(m, s, h_before)
    c = replace(take_column(s, m.column, h_0=h_0, N_seismic=m.N_seismic), winged=bool(m.wing_wall))
    s.require(slits.LENGTH, h_cut, c.H_0)
    k_r = concrete_factor(s, c.Fc)
    _details(m, s, c, h_cut, steel_core)

    s.heading("曲げ終局強度とせん断終局強度", "Flexural and shear strengths")
    take_if_any(s, m.column, "pQ_c")
    if not (M_u := take_if_any(s, m.column, "M_u") or moment(s, c)):
        return
    if steel_core:
        if not (strength := src.strength(s, M_u, m.Q_su_SRC, h_0, c.D, k_r)):
            return
        if m.Q_su_SRC and (before := s.inputs_of(m.column).Q_su_SRC):
            guard(s, sanity.SRC_SHEAR, m.Q_su_SRC, const(before.magnitude, before.unit))
        _outcome(m, s, strength)
        F = src.index(s, strength.mode, m.F_SRC, m.R_my_SRC, h_0, c.H_0)
    else:
        Q_mu = s.calc(column.flexural_shear, M_u, h_0)
        p_t, Q_su = shear(s, c, k_r)
        if not Q_su:
            return
        strength = failure(s, Q_mu, Q_su, h_0, c.D)
        _outcome(m, s, strength)
        F = plain_index(s, c, p_t, strength)
    s.report(*filter(None, (strength.Q_u, F, strength.Q_mu, strength.Q_su)))


def _heights(m: SlitInputs, s: Worksheet, h_before: Value) -> tuple[Value, Value]:
    """The effective clear height, and the height that the slit lays open."""
    if not m.t_r:
        h_0 = s.calc(slits.full_height, h_before, m.h_s)
        return h_0, h_0
    s.to_confirm(slits.PARTIAL)
    thin = s.require(slits.REMAINING, m.t_r)
    if m.alpha:
        s.require(slits.ALPHA_MIN, m.alpha)
        s.require(slits.ALPHA_MAX, m.alpha, slits.THIN_ALPHA if thin else slits.USUAL_ALPHA)
    h_0 = s.calc(slits.partial_height, h_before, m.h_s, m.alpha or slits.USUAL_ALPHA)
    return h_0, s.calc(slits.cut_height, h_before, m.h_s)


def _details(m: SlitInputs, s: Worksheet, c: Column, h_cut: Value, steel_core: bool) -> None:
    s.require(slits.HEIGHT, c.h_0, s.calc(slits.least_height, c.D))
    # The figure gives this for a column with a wing wall, so only a column said to have none is let off.
    if s.edition == "2001" and not steel_core and m.wing_wall is not False:
        s.require(slits.HEIGHT_RATIO, s.calc(slits.height_ratio, c.h_0, c.H_0))
    s.require(slits.WIDTH_MIN, m.w_s)
    s.require(slits.WIDTH_MAX, m.w_s)
    s.require(slits.NO_CONTACT, m.w_s, s.calc(slits.closing, c.H_0, m.h_s, h_cut))
    for provision in (slits.PLACING, slits.BEAMS, slits.WORKS):
        s.to_confirm(provision)
    if m.wing_wall:
        s.not_checked(slits.WING_WALL, Text("残る袖壁を算入していない", "the wall that stays is not counted"))
    elif m.wing_wall is None:
        s.note("スリット設置後は、袖壁のない独立柱とする。", "The slits are taken to leave no wing wall on the column.")


def _outcome(m: SlitInputs, s: Worksheet, strength: Strength) -> None:
    remedied(s, strength)
    if not s.has(m.column, "Q_u"):
        return
    with s.scope("existing", Text("スリット設置前", "before the slit"), tag="0"):
        before = s.take(m.column, "Q_u")
    lost = Text("耐力が低下する", "strength is lost")
    if not s.branch(
        s.calc(slits.strength_ratio, strength.Q_u, before),
        ">=",
        1,
        Text("耐力は低下しない", "no strength is lost"),
        lost,
    ):
        s.warn(slits.WEAKER)


def draw(m: SlitInputs, values: Mapping[str, Value]) -> list[Drawing]:
    D, H_0, h_0, h_s = values["D"].base, values["H_0"].base, values["existing.h_0"].base, m.h_s.base
    caption = Text("スリットの位置（壁は模式）", "The slits; walls are schematic")
    drawing, reach = drawings.storey(caption, D, H_0)
    top, width = H_0 - h_0, max(m.w_s.base, drawing.paper(0.9))
    drawings.spandrels(drawing, D, reach, top)
    for side in (-1, 1):
        corners = (side * D / 2, top - h_s), (side * (D / 2 + width), top)
        drawing.rectangle(*corners, pen="thin", fill="white" if m.slit == "full" else "black")
    text = Text("{k} 幅 {w}", "{k}, {w} wide").format(k=KINDS[m.slit], w=to_plain(m.w_s.base))
    if m.t_r:
        text = Text("{t}、残り厚さ {r}", "{t}, {r} left").format(t=text, r=to_plain(m.t_r.base))
    drawing.leader((D / 2 + width, top), (reach + drawing.paper(3), top + drawing.paper(8)), text)
    drawing.dimension(top - h_s, top, reach + drawing.paper(6), "hs", vertical=True)
    drawings.heights(drawing, reach, H_0, ("h0", h_0), ("h0′", values["h_0"].base))
    return [drawing]


CHECK = Check(
    name="slit_column",
    title=Text("耐震スリットを設けた柱", "Column with seismic slits"),
    inputs=SlitInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={"id": "SL1", "column": "C1", "slit": "full", "h_s": "900 mm", "w_s": "30 mm"},
    example_members=[EXAMPLE | {"check": "existing_column", "h_0": "1100 mm", "role": "reference"}],
)
