"""Clause 7 on the panel: its thickness and bars, the bars at its edges, and the details of a wing wall."""

from calcdocs.calc import Rule, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.aij_rc import wall_detailing as f

from .layout import Layout, Place
from .materials import END, OPENING, WALL
from .shear import Shear

VERTICAL, HORIZONTAL = Place("vertical", Text("縦筋", "vertical")), Place("horizontal", Text("横筋", "horizontal"))
DIAGONAL = Place("diagonal", Text("斜め筋", "diagonal"))
_SYMBOLS = {
    "M_D": Text("設計用曲げモーメント", "the design moment"),
    "M_E": Text("地震時曲げモーメント", "the seismic moment"),
    "Q_D": Text("設計用せん断力", "the design shear"),
    "N": Text("軸方向力", "the axial force"),
    "D": Text("柱のせい", "the column's depth"),
    "d": Text("有効せい", "the effective depth"),
}
_STUDY = Text("条件を満たさないため、特別の検討が必要である", "it is not met, so a special study is needed")


def absent(*names: str) -> Text:
    """The book prints a field by its label. It would take these names for symbols."""
    named = [_SYMBOLS.get(name) or Text.same(name) for name in names]
    return Text(f"{'、'.join(n.ja for n in named)} の入力がない", f"not given: {', '.join(n.en for n in named)}")


def recommend(s: Worksheet, rule: Rule, value: Value, limit: Value | None = None, why: Text = _STUDY) -> None:
    """What the draft asks for only in the absence of a special study. Falling short leaves that study open."""
    bound = limit or rule.limit
    assert isinstance(bound, Value)
    if holds(value.base, rule.relation, bound.base):
        s.require(rule, value, bound)
        return
    met, short = Text("{r}を満たす", "{r}: met"), Text("{r}を満たさない", "{r}: not met")
    s.branch(value, rule.relation, bound, met.format(r=rule.label), short.format(r=rule.label))
    s.not_checked(rule, why)


def panel(wall: Layout, shear: Shear, s: Worksheet) -> None:
    m = wall.m
    height = max((p.given for p in wall.panels), key=lambda value: value.base) if wall.is_beam else wall.clear_height
    t_min, balance = s.calc(f.least_thickness, height), s.calc(f.bar_balance, shear.p_sv, shear.p_sh)
    two_layers = Text("壁筋は複筋配置とする", "two layers are required")
    needs_two = wall.winged or s.branch(m.t, ">=", f.THICK_WALL, two_layers, None)
    s.require(f.THICKNESS, m.t)
    s.require(f.SLENDERNESS, m.t, t_min)
    s.require(f.BALANCE, balance)
    for place, bars, ratio in ((VERTICAL, m.vertical_bars, shear.p_sv), (HORIZONTAL, m.horizontal_bars, shear.p_sh)):
        with place.on(s):
            s.require(f.RATIO, ratio)
            if needs_two:
                s.require(f.WING_DOUBLE if wall.winged else f.DOUBLE, bars.count)
            s.require(f.SIZE, bars.least_diameter)
            # The commentary on wing walls makes no allowance for staggering.
            s.require(f.STAGGERED_PITCH if m.staggered and not wall.winged else f.PITCH, bars.pitch)
    with WALL.on(s):
        s.require_in(f.DEFORMED, m.wall_grade.family, f.DEFORMED_GRADES)


def edges(wall: Layout, s: Worksheet) -> None:
    m = wall.m
    zoned = bool(m.wall_class and wall.columns)
    if not (wall.openings or wall.has_free_end or (zoned and m.main_bars)):
        return
    least = s.calc(f.least_edge_bar, m.vertical_bars.diameter, m.horizontal_bars.diameter)

    def judge(group: Place, grade: Grade | None, bars: dict[Place, Bars | None]) -> None:
        with group.on(s):
            for place, each in bars.items():
                if each:
                    with place.on(s):
                        s.require(f.EDGE_SIZE, each.least_diameter, least)
            if grade and any(bars.values()):
                s.require_in(f.EDGE_DEFORMED, grade.family, f.DEFORMED_GRADES)

    if wall.openings:
        bars = {VERTICAL: m.opening_vertical, HORIZONTAL: m.opening_horizontal, DIAGONAL: m.opening_diagonal}
        judge(OPENING, m.opening_grade, bars)
        if names := [name for name in ("opening_vertical", "opening_horizontal") if not getattr(m, name)]:
            s.not_checked(f.OPENING_BARS, absent(*names))
        s.to_confirm(f.DUCTILE_FRAME)
    if zoned:
        judge(END, m.main_grade, {Place(): m.main_bars})
    if wall.has_free_end:
        judge(END, m.end_grade, {Place(): m.end_bars})
        if not m.end_bars:
            s.not_checked(f.END_BARS, absent("end_bars"))


def wings(wall: Layout, s: Worksheet) -> None:
    m = wall.m
    recommend(s, f.WING_THICKNESS, m.t, s.calc(f.wing_thickness, wall.columns[0].profile.b))
    if m.end_bars:
        recommend(s, f.WING_END_AREA, s.calc(f.end_area, m.end_bars.count, m.end_bars.area))
    s.to_confirm(f.WING_ANCHORAGE)
