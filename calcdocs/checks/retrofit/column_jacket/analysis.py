"""A jacketed RC column at one axial force: its section, axial limits, strengths and F, in that order."""

from dataclasses import replace

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import column, ductility
from calcdocs.standards.retrofit import jackets

from .._column_ductility import Confinement, Hinge, axial_force, index, is_close
from .._column_strength import Strength, failure, is_ordinary, moment, positive_shear, stop
from .._columns import Column
from .._jackets import Jacket, Web, added_ratio, shear_terms
from .inputs import JacketInputs

# With q = 1.1 the evaluation standard's drift gives the same μ as (2.3-9), whatever the jacket.
_Q = 1.1


def axial_limit(s: Worksheet, pitch: Value) -> Value:
    """`eta_H0` of an RC column with no jacket."""
    close = is_close(
        s,
        pitch,
        Text("帯筋間隔が密な柱の値とする", "closely spaced hoops"),
        Text("帯筋間隔が粗い柱の値とする", "widely spaced hoops"),
    )
    return s.adopt(jackets.AXIAL_LIMIT, jackets.AXIAL_LIMITS[close])


class JacketedColumn:
    """Each step prints, and leaves here what the later ones use. Only a continuous jacket has `a_t2` and `a_g2`."""

    a_t2: Value | None = None
    a_g2: Value | None = None
    eta: Value | None = None
    eta_2: Value | None = None
    eta_H: Value | None = None
    p_t: Value | None = None
    p_w: Value | None = None

    def __init__(self, s: Worksheet, c: Column, jacket: Jacket) -> None:
        self.s, self.c, self.jacket = s, c, jacket
        self.m: JacketInputs = jacket.m
        self.b_2, self.D_2 = self._outline()
        self.p_w2 = self._added_ratio()
        if self.m.continuous:
            self.a_g2 = s.calc(jackets.added_area, jacket["main_bars_2.count"], jacket["main_bars_2.area"])
            self.a_t2 = s.calc(
                jackets.added_tension_area, jacket["tension_bars_2.count"], jacket["tension_bars_2.area"]
            )

    def _outline(self) -> tuple[Value, Value]:
        s, c, jacket = self.s, self.c, self.jacket
        if self.m.method == "carbon":
            return c.b, c.D
        if self.m.method == "rc":
            return s.calc(jackets.jacketed_width, c.b, jacket["t_c"]), s.calc(
                jackets.jacketed_depth, c.D, jacket["t_c"]
            )
        if self.m.shape != "circular":
            return s.calc(jackets.filled_width, c.b, jacket["gap"]), s.calc(jackets.filled_depth, c.D, jacket["gap"])
        if jackets.corner_gap.trial(jacket["diameter"], c.b, c.D) < 0:
            raise BadValueError(
                Text("diameter: 柱の対角線より小さい値です", "diameter: is less than the column's diagonal")
            )
        side = s.calc(jackets.equivalent_square, jacket["diameter"])
        return side, s.adopt(jackets.SQUARE_DEPTH, side)

    def _added_ratio(self) -> Value | None:
        jacket = self.jacket
        if self.m.method == "carbon":
            return None
        if self.m.shape == "straps":
            return self.s.calc(jackets.strap_ratio, jacket["t"], self.b_2, jacket["strap_width"], jacket["strap_pitch"])
        return added_ratio(self.s, jacket, self.b_2)

    def axial(self) -> Value:
        """The verdicts on the axial force, and its ratio on the existing section."""
        s, c = self.s, self.c
        s.heading("軸力比の制限", "Limits on axial force")
        N = axial_force(s, c)
        eta = self.eta = s.calc(ductility.axial_ratio, N, c.b, c.D, c.Fc)
        if self.m.method == "rc":
            if not self.m.continuous and s.edition == "2001":
                s.note("2001年版には、スリット部の軸力比の規定がない。", "The 2001 edition sets no limit at the slit.")
                if holds(eta.base, ">", jackets.SLIT_LIMIT):
                    s.warn(jackets.SLIT_2001)
            elif not self.m.continuous:
                s.require(jackets.AXIAL_SLIT, eta)
            self.eta_2 = s.calc(jackets.jacketed_ratio, N, self.b_2, self.D_2, c.Fc)
            s.require(jackets.AXIAL_RC, self.eta_2)
            return eta
        self.eta_H = axial_limit(s, c.hoops.pitch)
        if self.p_w2:
            self.eta_H = s.calc(
                jackets.plated_axial_limit, self.eta_H, self.confining_ratio(), self.jacket["sigma_wy2"]
            )
        s.require(jackets.AXIAL, eta, self.eta_H)
        return eta

    def confining_ratio(self) -> Value:
        """The share of the plates that raises the axial limit."""
        assert self.p_w2
        hoops = self.c.hoops
        self.p_w = self.s.calc(jackets.web_ratio, hoops.count, hoops.area, self.b_2, hoops.pitch)
        return self.s.calc(jackets.confining_ratio, self.p_w2, self.p_w)

    def moment(self, existing: Value | None = None) -> Value | None:
        """`existing` is the column's own M_u at this axial force, which all but a continuous jacket leave as it is."""
        s, c, jacket = self.s, self.c, self.jacket
        s.heading("曲げ終局強度とせん断終局強度", "Flexural and shear strengths")
        if not (self.a_t2 and self.a_g2):
            s.note("曲げ終局強度は既存柱と同じとする。", "The flexural strength is that of the existing column.")
            return existing or moment(s, c)
        if not in_scope(s, jackets.COMPRESSION, c.N):
            stop(s)
            return None
        g, g_2 = s.calc(jackets.bar_distance, c.D, c.d_t), s.calc(jackets.added_distance, self.D_2, jacket["d_t2"])
        section = (self.b_2, self.D_2, c.Fc)
        terms = (c.a_t, c.sigma_y, g, self.a_t2, jacket["sigma_y2"], g_2, c.N, *section)
        if is_ordinary(s, c.N, N_b := s.calc(column.balance_force, *section)):
            if holds(c.N.base, ">", column.balance_force.trial(c.b, c.D, c.Fc)):
                s.warn(jackets.WIDER_RANGE)
            return s.calc(jackets.jacketed_moment, *terms)
        N_max = s.calc(jackets.jacketed_squash_load, *section, c.a_g, c.sigma_y, self.a_g2, jacket["sigma_y2"])
        if not in_scope(s, column.AXIAL_MAX, c.N, N_max):
            stop(s)
            return None
        M_u = s.calc(jackets.jacketed_moment_in_high_compression, *terms, N_max, N_b)
        # No verdict need rest on it, and yet the column is beyond the manual's formula.
        for doubt in M_u.doubts:
            if doubt.id == jackets.jacketed_moment_in_high_compression.id:
                s.not_checked(jackets.BEYOND_RANGE, doubt.text)
        return M_u

    def strength(self, M_u: Value, k_r: Value | None) -> Strength | None:
        s, c = self.s, self.c
        Q_mu = s.calc(column.flexural_shear, M_u, c.h_0)
        if self.m.method == "carbon":
            self.p_t = s.calc(column.tension_ratio, c.a_t, c.b, c.D)
        elif self.a_t2:
            self.p_t = s.calc(jackets.joint_tension_ratio, c.a_t, self.a_t2, self.b_2, self.D_2)
        else:
            self.p_t = s.calc(jackets.existing_tension_ratio, c.a_t, self.b_2, self.D_2)
        M_Qd = s.calc(column.shear_span_ratio, c.h_0, self._depth())
        stress = jackets.wrapped_axial_stress if self.m.method == "carbon" else column.axial_stress
        sigma_0 = s.calc(stress, c.N, self.b_2, self.D_2)
        web = Web(self.b_2, self.D_2, c.Fc, c.hoops, self.p_w)
        formula, operands = shear_terms(s, self.jacket, web, self.p_w2, self.p_t, M_Qd, sigma_0)
        if not (Q_su := positive_shear(s, c.N, k_r, formula, *operands)):
            return None
        # A column that yields does so in the slits, on its existing depth; one that shears does so in the jacket.
        at_slits = not self.m.continuous and holds(Q_su.base, ">=", Q_mu.base)
        return failure(s, Q_mu, Q_su, c.h_0, c.D if at_slits else self.D_2)

    def _depth(self) -> Value:
        s, c = self.s, self.c
        if self.m.method == "carbon":
            return s.calc(column.effective_depth, c.D, c.d_t)
        if not self.m.d_t2:
            return s.calc(jackets.depth_to_existing_bars, c.D, self.D_2, c.d_t)
        if self.jacket["d_t2"].base > self.D_2.base / 2:
            raise BadValueError(
                Text("d_t2: 補強後のせいの半分を超えています", "d_t2: is more than half of the new depth")
            )
        return s.calc(jackets.depth_to_new_bars, self.D_2, self.jacket["d_t2"])

    def index(self, strength: Strength) -> Value:
        s, c, m = self.s, self.c, self.m
        assert self.p_t
        s.heading("変形角と靭性指標", "Drift and ductility")
        pitch = self.jacket["hoops_2.pitch"] if m.method == "rc" else c.hoops.pitch
        factors = Text(
            "変形角の低減は軸力比 {e} から、基準のせん断余裕度は式(2.3-9) と整合する 1.1",
            "the drift falls from an axial ratio of {e}; the shear margin needed is 1.1, as in eq. (2.3-9)",
        )
        close = is_close(s, pitch, factors.format(e=0.25), factors.format(e=0.2))
        eta_H: Value | float = self.eta_H or jackets.AXIAL_LIMITS[close]
        if m.method == "rc" and not m.continuous and s.edition != "2001":
            eta_H = jackets.SLIT_LIMIT
        confinement = Confinement(0.25 if close else 0.2, eta_H, _Q)
        hinge = Hinge(c.h_0, c.H_0, c.b, c.D, c.Fc, self.p_t, self.eta, confinement, pitch, c.d_b, winged=c.winged)
        if m.continuous:
            thinnest = min(c.d_b, self.jacket["main_bars_2.least_diameter"], key=lambda size: size.base)
            return index(s, replace(hinge, b=self.b_2, D=self.D_2, eta=self.eta_2, d_b=thinnest), strength)
        if m.method != "rc" and m.shape != "straps":
            hinge = replace(hinge, pitch=None, drift_limit=jackets.CONTINUOUS_LIMIT)
        if m.method == "carbon":
            return index(s, hinge, strength)
        s.note(
            "変形角は、ヒンジが生じる柱端の既存断面で求める（せん断破壊型の h0/D は補強後のせいによる）。",
            "The drifts are those of the existing section at the ends, where it hinges; in shear, h0/D is on D2.",
        )
        F = index(s, replace(hinge, p_t=s.calc(column.tension_ratio, c.a_t, c.b, c.D)), strength)
        if holds(c.h_0.base, "<=", 2 * self.D_2.base) and holds(F.base, ">", 1) and "F" not in s.entered_directly:
            why = Text(
                "h0/D2 が 2 以下で、その断面によれば F = 1.0 となる", "h0/D2 is 2 or less, which would give F = 1.0"
            )
            s.not_checked(jackets.SHORT_JACKET, why)
        return F
