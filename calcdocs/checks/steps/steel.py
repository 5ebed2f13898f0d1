"""The standard strength of a steel, and the properties of a section, each printed when it is first needed."""

from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cached_property

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.body import SUM
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2, mm
from calcdocs.materials.steel import Section, SteelGrade
from calcdocs.standards import steel as std

_AXES = {"x": Text("強軸まわり", "strong axis"), "y": Text("弱軸まわり", "weak axis")}


def grade_problems(name: str, grade: SteelGrade, section: Section | None) -> Iterator[tuple[str, Text]]:
    """`section` is None for a plate."""
    if grade.only_for and grade.only_for != (section and section.shape):
        text = Text("{g} はこの形状の鋼材の種類ではありません", "{g} is not made in this shape")
        yield name, text.format(g=grade.name)


def standard_strength(s: Worksheet, grade: SteelGrade, t: Value) -> Value | None:
    """F for the thickness `t`; None, and out of scope, where the grade has none."""
    thin = Text("{g} の板厚 40 mm 以下の値による", "the value of {g} up to 40 mm applies").format(g=grade.name)
    thick = Text("板厚 40 mm を超える", "the steel is thicker than 40 mm")
    if s.branch(t, "<=", std.THIN, thin, thick):
        return _tabled(s, grade, grade.thin)
    if s.require(std.THICKNESS, t, std.THICK if grade.thick else std.THIN) and grade.thick:
        return _tabled(s, grade, grade.thick)
    return None


def _tabled(s: Worksheet, grade: SteelGrade, strength: float) -> Value:
    """As `Worksheet.adopt`, and listed in the materials table."""
    F = const(strength, N_mm2)
    F_y = s.calc(std.STANDARD_STRENGTH.over(SUM, [F]), F, material=grade.name)
    if holds(F_y.base, ">", std.JIS_FACTOR * F.base):
        why = Text("{g} の基準強度の 1.1 倍を超えている", "it is over 1.1 times the standard strength of {g}")
        s.not_checked(std.ENTERED_STRENGTH, why.format(g=grade.name))
    return F_y


def check_plates(s: Worksheet, c: Section, F: Value, *, bent: bool = False, quiet: bool = False) -> None:
    """A strength at yield holds only if the plates do not buckle first. `quiet` prints it only where it fails."""
    operands: tuple[Value, ...]
    if c.shape == "H":
        web = std.BENT_WEB if bent else std.COMPRESSED_WEB
        ratio, operands = std.h_plates, (c.H, c.B, c.t_w, c.t_f, F, std.YOUNG, const(web))
    else:
        ratio, operands = std.box_plates if c.shape == "box" else std.pipe_plates, (c.H, c.t_w, F, std.YOUNG)
    if not quiet or ratio.trial(*operands) > 1:
        s.require(std.STOCKY, s.calc(ratio, *operands))


@dataclass
class Properties:
    """The x axis is parallel to B. `area_key` names the area on the sheet."""

    s: Worksheet
    section: Section
    grade: SteelGrade
    area_key: str = "A"

    @property
    def fillets_unknown(self) -> bool:
        section = self.section
        return section.shape == "H" and not (section.r or section.welded or section.sizes in std.FILLET_RADII)

    @cached_property
    def r(self) -> Value:
        section, s = self.section, self.s
        if section.r:
            return section.r
        if section.shape == "box":
            factor = std.CORNER_FACTORS.get(self.grade.family, std.ROUNDEST_CORNER)
            return s.calc(std.corner_radius, factor, section.t_w, section.H, section.B)
        if section.welded or self.fillets_unknown:
            s.note("フィレットと溶接部は断面に算入しない。", "Fillets and welds are neglected.")
            return const(0, mm)
        return s.adopt(std.FILLET_RADIUS, const(std.FILLET_RADII[section.sizes], mm))

    @cached_property
    def _r_i(self) -> Value:
        return self.s.calc(std.inner_radius, self.r, self.section.t_w)

    @cached_property
    def A(self) -> Value:
        c = self.section
        operands: tuple[Value, ...]
        if c.shape == "H":
            area, operands = std.h_area, (c.H, c.B, c.t_w, c.t_f, self.r)
        elif c.shape == "box":
            area, operands = std.box_area, (c.H, c.B, c.t_w, self.r, self._r_i)
        else:
            area, operands = std.pipe_area, (c.H, c.t_w)
        return self.s.calc(area.named(self.area_key, ja=area.label.ja, en=area.label.en), *operands)

    def depth(self, axis: str) -> Value:
        return self.section.H if axis == "x" else self.section.B

    def inertia(self, axis: str) -> Value:
        c, s = self.section, self.s
        if c.shape == "pipe":
            return s.calc(std.pipe_inertia, c.H, c.t_w)
        if c.shape == "H" and axis == "x":
            fillets = s.calc(std.fillets_strong_inertia, c.H, c.t_f, self.r)
            return s.calc(std.h_strong_inertia, c.H, c.B, c.t_w, c.t_f, fillets)
        if c.shape == "H":
            fillets = s.calc(std.fillets_weak_inertia, c.t_w, self.r)
            return s.calc(std.h_weak_inertia, c.H, c.B, c.t_w, c.t_f, fillets)
        r, r_i = self.r, self._r_i
        depth, width = (c.H, c.B) if axis == "x" else (c.B, c.H)
        with nullcontext() if c.symmetric else s.scope(axis, _AXES[axis], tag=axis):
            corners = s.calc(std.outer_corners_inertia, depth, r), s.calc(std.inner_corners_inertia, depth, c.t_w, r_i)
            return s.calc(std.box_inertia, depth, width, c.t_w, *corners)

    def gyration_radius(self, axis: str) -> Value:
        radius, area, inertia = std.gyration_radius, self.A, self.inertia(axis)
        if not self.section.symmetric:
            label = radius.label.within(_AXES[axis])
            radius = radius.named(f"i_{axis}", ja=label.ja, en=label.en)
        return self.s.calc(radius, inertia, area)

    def modulus(self, axis: str) -> Value:
        return self.s.calc(std.section_modulus, self.inertia(axis), self.depth(axis))

    def shear_area(self, axis: str) -> Value:
        c, s = self.section, self.s
        if c.shape == "pipe":
            return s.calc(std.pipe_shear_area, c.H, c.t_w)
        if c.shape == "H" and axis == "y":
            return s.calc(std.flange_shear_area, c.B, c.t_f)
        return s.calc(std.web_area, 1 if c.shape == "H" else 2, self.depth(axis), c.t_f, c.t_w)
