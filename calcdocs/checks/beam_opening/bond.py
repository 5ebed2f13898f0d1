"""Step H, second part: bond of the main bars."""

from collections.abc import Callable
from dataclasses import dataclass

from calcdocs.calc import Formula, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.max_e import bond

from .beam import Beam, Face, Layer, Section
from .forces import Mechanism
from .general_region import Stirrups, Truss


@dataclass(frozen=True)
class _Bond:
    layer: Layer
    tau_f: Value
    tau_bu: Value

    @property
    def passes(self) -> bool:
        return holds(self.tau_f.base, "<=", self.tau_bu.base)


@dataclass(frozen=True)
class BondCheck:
    beam: Beam
    hinged: Mechanism
    truss: Truss
    outside_hinges: Stirrups
    sigma_yu: Value
    s: Worksheet

    def run(self) -> None:
        beam, s = self.beam, self.s
        s.note(
            "式(3.3.8)は計算例に従い有効せいを差し引く。式(3.3.12)は通し筋の付着が不足する場合に判定する。",
            "As in the guideline's examples, eq. (3.3.8) subtracts the effective depth. "
            "Eq. (3.3.12) is judged only where through bars fail in bond.",
        )
        factors = [self._factor(section, face) for section, face in beam.end_faces]
        with s.table("各段の主筋の付着", "Bond of each layer"):
            faces = [self._face(*at, alpha_t) for at, alpha_t in zip(beam.end_faces, factors, strict=True)]
        with s.table("付着によるせん断信頼強度", "Shear strength allowing for bond failure"):
            shears = [(at[1], self._bond_shear(*at, found)) for at, found in zip(beam.end_faces, faces, strict=True)]
        bonds = [one for found in faces for one in found]
        # Qsub says nothing about bars that stop short, so it never stands in for their bond.
        replaceable = [one for one in bonds if not (one.passes or one.layer.cutoff)]
        suffices = all(Q_sub and holds(Q_sub.base, ">=", self.truss.demand.base) for _, Q_sub in shears)
        waived = replaceable if suffices else []
        for one in waived:
            instead = Text(
                "付着の検討に代えて、式(3.3.12)のせん断信頼強度を確認する",
                "eq. (3.3.12) is checked in place of this bond",
            )
            s.branch(one.tau_f, "<=", one.tau_bu, Text("付着強度を満足する", "the bond suffices"), instead)
        for one in bonds:
            if one not in waived:
                with one.layer.place.on(s):
                    s.require(bond.BOND, one.tau_f, one.tau_bu)
        for face, Q_sub in shears if replaceable else ():
            if Q_sub:
                with face.place.on(s):
                    s.require(bond.BOND_SHEAR, Q_sub, self.truss.demand)
        s.to_confirm(bond.THROUGH_BARS)
        if any(layer.cutoff for end in beam.ends for layer in end.layers.values()):
            s.to_confirm(bond.CUT_OFF)

    def _factor(self, section: Section, face: Face) -> Value:
        with face.place.on(s := self.s):
            if face is section.top:
                return s.calc(bond.top_bar_factor, self.beam.m.Fc)
            return s.calc(bond.bottom_bar_factor)

    def _face(self, section: Section, face: Face, alpha_t: Value) -> list[_Bond]:
        m, s = self.beam.m, self.s
        d = self.hinged.tension[section][face.name].d
        found = []
        for layer in face.layers:
            with layer.place.on(s):
                if not (layer.cutoff or self.beam.runs_through(section, layer)):
                    field = "_".join(filter(None, (section.place.key, "cutoff", layer.name)))
                    why = Text(
                        "通し筋でないが、カットオフ長さ（{f}）の入力がない",
                        "the bars do not run through, and {f} is not given",
                    )
                    s.not_checked(bond.BOND, why.format(f=field))
                    continue
                length = layer.cutoff or m.L
                if (layer.cutoff or holds(length.base, "<=", d.base)) and not s.require(bond.BOND_LENGTH, length, d):
                    continue
                inner_range = bond.cut_off_stress_range if layer.cutoff else bond.inner_stress_range
                stress_range = s.calc(bond.outer_stress_range if layer.outer else inner_range, self.sigma_yu)
                tau_f = s.calc(bond.bond_stress, layer.bars.diameter, stress_range, length, d)
                strength = self._outer_strength if layer.outer else self._inner_strength
                found.append(_Bond(layer, tau_f, strength(layer, alpha_t)))
        return found

    def _outer_strength(self, layer: Layer, alpha_t: Value) -> Value:
        m, s, bars = self.beam.m, self.s, layer.bars
        b_si = s.calc(bond.side_splitting, m.b, bars.count, bars.diameter)
        b_ci = s.calc(bond.corner_splitting, m.d_cs, layer.dt, bars.diameter)
        if s.branch(b_ci, ">=", b_si, None, Text("隅角部の割裂で決まる", "corner splitting governs")):
            b_i, k_st = b_si, self._least(bond.side_confinement, lambda w: (w.bars.count, bars.count, b_si, w.p_w))
        else:
            b_i = b_ci
            k_st = self._least(bond.corner_confinement, lambda w: (w.a_w, w.bars.count, bars.diameter, w.bars.pitch))
        return s.calc(bond.outer_bond_strength, alpha_t, b_i, m.Fc, k_st)

    def _inner_strength(self, layer: Layer, alpha_t: Value) -> Value:
        m, s = self.beam.m, self.s
        b_si = s.calc(bond.inner_splitting, m.b, layer.bars.count, layer.bars.diameter)
        k_st = self._least(bond.inner_confinement, lambda w: (b_si, w.p_w))
        return s.calc(bond.inner_bond_strength, alpha_t, b_si, m.Fc, k_st)

    def _least(self, confinement: Formula, arguments: Callable[[Stirrups], tuple[Value, ...]]) -> Value:
        """The effect of whichever stirrups confine the bars least."""
        least = arguments(self.truss.stirrups)
        if self.outside_hinges is not self.truss.stirrups:
            least = min(least, arguments(self.outside_hinges), key=lambda args: confinement.trial(*args))
        return self.s.calc(confinement, *least)

    def _bond_shear(self, section: Section, face: Face, bonds: list[_Bond]) -> Value | None:
        """Only layers that run through carry the truss's bond force along the whole span."""
        through = [one for one in bonds if self.beam.runs_through(section, one.layer)]
        if not through or not through[0].layer.outer:
            return None
        terms = [value for one in through for value in (one.tau_bu, one.layer.bars.count, one.layer.bars.perimeter)]
        rule = bond.one_layer_bond_shear if len(through) == 1 else bond.two_layer_bond_shear
        with face.place.on(self.s):
            return self.s.calc(rule, self.truss.R_p, *terms, self.truss.j_e)
