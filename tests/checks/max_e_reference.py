"""A model-computed reference calculation of the MAX-E guideline, in plain floats.

Its formulas come from the guideline's text, not from the check, and it must import nothing from calcdocs.
A beam has the check's field names, with numbers in mm, N/mm² and kN. Results have the keys and units of results.json.
Where the guideline is silent, a comment starting "Choice" gives the project's decision.
"""

import math
import re
from typing import NamedTuple

AREA = {6: 31.67, 8: 49.51, 10: 71.33, 13: 126.7, 16: 198.6, 19: 286.5, 22: 387.1, 25: 506.7, 29: 642.4}
AREA |= {32: 794.2, 35: 956.6, 38: 1140.0, 41: 1340.0}
PERIMETER = {19: 60, 22: 70, 25: 80, 29: 90, 32: 100, 35: 110, 38: 120, 41: 130}
UPPER_FACTOR = {295: 1.30, 345: 1.25, 390: 1.25, 490: 1.15}
UNITS = {"Fc": "N/mm2", "sigma_yu_SD490": "N/mm2", "Q_L": "kN"}
R_P = 0.02
FACES = ("top", "bottom")


class Bars(NamedTuple):
    count: int
    size: int
    pitch: float | None

    @property
    def area(self):
        return self.count * AREA[self.size]


def bars(text):
    if text in (None, "なし"):
        return None
    count, size, pitch = re.fullmatch(r"(\d+)-[A-Z](\d+)(?:@(\d+))?", text).groups()
    return Bars(int(count), int(size), pitch and float(pitch))


def with_units(fields):
    """The same beam as a member of a project."""

    def written(name, value):
        if isinstance(value, list):
            return [written(name, each) for each in value]
        if isinstance(value, str) or re.search("sets|sheets|sides", name):
            return value
        return f"{value} {UNITS.get(name, 'mm')}"

    return {"id": "G1"} | {name: written(name, value) for name, value in fields.items()}


def yield_point(grade):
    return int(re.search(r"\d+", grade)[0])


def gap(size):
    return max(1.5 * size, 25)


def at_most(a, b):
    return a <= b or math.isclose(a, b, rel_tol=1e-9)


class Reference:
    """`values`, `verdicts` and `status` as the check should give them; `branches` names the paths taken."""

    def __init__(self, beam):
        self.beam = beam
        self.b, self.D, self.L, self.Fc = (beam[name] for name in ("b", "D", "L", "Fc"))
        self.values, self.passes, self.scope, self.not_checked, self.branches = {}, {}, {}, set(), set()
        differ = any(name.startswith(("right_top", "right_bottom", "right_dt", "right_cutoff")) for name in beam)
        self.ends = ("", "right.") if differ else ("",)
        self.openings = ("", "right.") if "right_A" in beam else ("",)
        self.materials()
        self.flexure()
        self.general_region()
        self.placing()
        self.bond()
        for end in self.openings:
            self.end_opening(end)
        if "mid_x" in beam:
            self.mid_openings()

    def field(self, place, name, default=None):
        return self.beam.get(place.replace(".", "_") + name, self.beam.get(name, default))

    def put(self, prefix, **values):
        self.values |= {prefix + name: value for name, value in values.items()}

    def note(self, branch, taken=True):
        if taken:
            self.branches.add(branch)

    @property
    def status(self):
        if not all(self.scope.values()):
            return "OUT_OF_SCOPE"
        if not all(self.passes.values()):
            return "NG"
        return "INCOMPLETE" if self.not_checked else "OK"

    @property
    def verdicts(self):
        passed = "OK" if all(self.scope.values()) else "OUT_OF_SCOPE"
        scope = {name: "OK" if ok else "OUT_OF_SCOPE" for name, ok in self.scope.items()}
        return scope | {name: passed if ok else "NG" for name, ok in self.passes.items()}

    def materials(self):
        """2.1, 2.2"""
        beam, cap = self.beam, 25 * self.Fc
        main, stirrup = yield_point(beam["main_grade"]), yield_point(beam["stirrup_grade"])
        self.sigma_yu = UPPER_FACTOR[main] * main
        if main == 490:
            self.sigma_yu = beam.get("sigma_yu_SD490", self.sigma_yu)
            self.note("SD490 maker" if "sigma_yu_SD490" in beam else "SD490 default")
        self.sigma_wy = min(stirrup, cap)
        self.sigma_vy = min(stirrup, 785, cap)
        self.sigma_dy = min(785, cap)
        self.sigma_by = yield_point(beam["buckling_grade"])
        self.note("25Fc caps stirrups", stirrup > cap)
        self.note("25Fc caps rings", cap < 785)
        self.note("1275 edge stirrups as 785", stirrup == 1275 and cap > 785)
        self.put("", **{name: getattr(self, name) for name in ("sigma_yu", "sigma_wy", "sigma_vy", "sigma_dy")})
        self.scope["span_ratio"] = at_most(4 * self.D, self.L)
        self.scope["concrete_min"] = self.Fc >= 21
        self.scope["concrete_max"] = self.Fc <= 54
        self.scope["stirrups.concrete"] = self.Fc >= 36 if stirrup >= 685 else self.Fc <= 36

    def layers(self, place, face):
        found = {n: bars(self.field(place, f"{face}_{n}")) for n in (1, 2)}
        return {n: (layer, self.field(place, f"dt_{face}_{n}")) for n, layer in found.items() if layer}

    def tension(self, place, face):
        layers = self.layers(place, face).values()
        a_t = sum(layer.area for layer, _ in layers)
        return a_t, self.D - sum(layer.area * dt for layer, dt in layers) / a_t

    def flexure(self):
        """(3.3.1) to (3.3.3), (3.1.9)"""
        beam, slab, moment = self.beam, 0, {}
        if "slab_bars" in beam:
            grade = yield_point(beam["slab_grade"])
            slab = bars(beam["slab_bars"]).area * UPPER_FACTOR[grade] * grade * (self.D - beam["dt_slab"])
        for end in ("", "right."):
            for face in FACES:
                a_t, d = self.tension(end, face)
                moment[end, face] = 0.9 * (a_t * self.sigma_yu * d + (slab if face == "top" else 0))
                if end in self.ends:
                    self.put(f"{end}{face}.", a_t=a_t, d=d, M_u=moment[end, face] / 1e6)
        # Choice: the worse direction of sway, and one Q_L for both ends.
        one, other = moment["", "top"] + moment["right.", "bottom"], moment["", "bottom"] + moment["right.", "top"]
        self.note("left top governs", one > other * 1.001)
        self.note("right top governs", other > one * 1.001)
        self.M_sum = max(one, other)
        self.Q_L, self.Q_mu = beam["Q_L"] * 1e3, self.M_sum / self.L
        self.Q = self.Q_L + self.Q_mu
        self.Q_D0 = self.Q_L + 1.1 * self.Q_mu
        self.level_0 = self.Q / (self.b * self.D * self.Fc)
        self.put("", M_u_sum=self.M_sum / 1e6, Q_mu=self.Q_mu / 1e3, Q_D0=self.Q_D0 / 1e3, tau_0_Fc=self.level_0)
        self.passes["face_stress"] = at_most(self.level_0, 0.07)

    def shear_strength(self, place, H, steel):
        """(3.3.11) in N; with H = 0 it is Arakawa's formula."""
        faces = [self.tension(place, face) for face in FACES]
        p_t, d = min(100 * a_t / (self.b * d) for a_t, d in faces), min(d for _, d in faces)
        actual = self.M_sum / (2 * self.Q * d)
        M_Qd, j = min(max(actual, 1), 3), 7 / 8 * d
        self.note("M/Qd below 1" if actual < 1 else "M/Qd above 3" if actual > 3 else "M/Qd between")
        if place in self.ends or (place == "mid." and any(re.match("mid_(top|bottom)", name) for name in self.beam)):
            self.put(place, p_t=p_t, j=j, M_Qd=M_Qd)
        concrete = 0.053 * p_t**0.23 * (self.Fc + 18) / (M_Qd + 0.12) * (1 - 1.61 * H / self.D)
        return (concrete + 0.85 * math.sqrt(steel)) * self.b * j

    def truss_size(self, hoop):
        beam = self.beam
        outer = [bars(self.field(end, f"{face}_1")).size for end in self.ends for face in FACES]
        b_e, j_e = beam.get("b_e"), beam.get("j_e")
        # Choice: with no cover given, the stirrup touches the thinnest corner bar.
        side = beam["cover"] + hoop.size / 2 if "cover" in beam else beam["d_cs"] - (min(outer) + hoop.size) / 2
        derived = self.b - (2 - beam["slab_sides"]) * side
        if b_e is None:
            b_e = self.values["b_e"] = derived
            self.note("b_e from cover" if "cover" in beam else "b_e from d_cs", beam["slab_sides"] < 2)
        elif b_e > derived + bars(beam["top_1"]).size:
            self.not_checked.add("truss_width")
        wrapped = min(
            self.D + hoop.size + sum(layer.size / 2 - dt for layer, dt in (self.layers(end, f)[1] for f in FACES))
            for end in self.ends
        )
        if j_e is None:
            j_e = self.values["j_e"] = wrapped
            self.note("j_e derived")
        elif j_e > wrapped + bars(beam["top_1"]).size:
            # Choice: stirrups more than a bar away from the main bars are doubted.
            self.not_checked.add("truss_depth")
        return b_e, j_e

    def general_region(self):
        """(3.1.1), (3.3.4) to (3.3.7)"""
        hoop, mid = bars(self.beam["stirrups"]), bars(self.beam.get("mid_stirrups"))
        b_e, j_e = self.truss_size(hoop)
        self.j_e, self.p_w = j_e, hoop.area / (self.b * hoop.pitch)
        p_we = hoop.area / (b_e * hoop.pitch)
        lamb = 1 - hoop.pitch / (2 * j_e) - self.beam.get("b_s", b_e / (hoop.count - 1)) / (4 * j_e)
        nu = (1 - 20 * R_P) * (0.7 - self.Fc / 200)
        strengths = {
            "Q_su01": 2 * (1 - 10 * R_P) * p_we * self.sigma_wy * b_e * j_e / 1e3,
            "Q_su02": (lamb * nu * self.Fc + p_we * self.sigma_wy) * b_e * j_e / 3 / 1e3,
            "Q_su03": lamb * nu * self.Fc * b_e * j_e / 2 / 1e3,
        }
        self.note(min(strengths, key=strengths.get) + " governs")
        self.put("", p_w=self.p_w, p_we=p_we, lamb=lamb, nu=nu, Q_su0=min(strengths.values()), **strengths)
        self.passes["general_shear"] = at_most(self.Q_D0, min(strengths.values()) * 1e3)
        # Choice: bond and Arakawa's formula take the less favourable stirrups.
        self.light, self.hoops = hoop, (hoop, mid or hoop)
        if mid:
            self.passes["non_hinge_stirrups"] = at_most((1 - 10 * R_P) * self.p_w, mid.area / (self.b * mid.pitch))
            self.light = min(hoop, mid, key=lambda each: each.area / each.pitch)
            self.note("reduced mid stirrups", self.light != hoop)
        self.p_w_light = self.light.area / (self.b * self.light.pitch)
        for end in self.ends:
            self.put(end, Q_su0_prime=self.shear_strength(end, 0, self.p_w_light * self.sigma_wy) / 1e3)

    def placing(self):
        """Choice: the AIJ standard's limits give a verdict only where they are broken."""
        found, tie = {}, self.hoops[0].size
        own_middle = any(re.match("mid_(top|bottom)", name) for name in self.beam)
        for place in (*self.ends, *["mid."] * own_middle):
            for face in FACES:
                layers = self.layers(place, face)
                for n, (layer, _) in layers.items():
                    needed = layer.count * layer.size + (layer.count - 1) * gap(layer.size) + 2 * (30 + tie)
                    found[f"{place}{face}.{n}.layer_fits"] = needed <= self.b
                if 2 in layers:
                    size = min(layer.size for layer, _ in layers.values())
                    found[f"{place}{face}.layer_gap"] = layers[2][1] - layers[1][1] >= size + gap(size)
        for prefix, name in (("", "stirrups"), ("mid.", "mid_stirrups")):
            if hoop := bars(self.beam.get(name)):
                found[f"{prefix}stirrups.stirrup_ratio"] = at_most(0.002, hoop.area / (self.b * hoop.pitch))
        self.passes |= {name: ok for name, ok in found.items() if not ok}

    def bond_strength(self, prefix, face, n, layer, dt):
        """(3.3.9), (3.3.10)"""
        alpha_t = 0.75 + self.Fc / 400 if face == "top" else 1
        b_i = b_si = (self.b - layer.count * layer.size) / (layer.count * layer.size)
        if n == 2:
            k_st = 99 * (b_si + 1) * self.p_w_light
        else:
            b_ci = (math.sqrt(2) * (self.beam["d_cs"] + dt) - layer.size) / layer.size
            b_i = min(b_si, b_ci)
            self.note("side splitting" if b_ci >= b_si else "corner splitting")
            if b_ci >= b_si:
                k_st = (
                    min((54 + 45 * w.count / layer.count) * w.area / w.pitch for w in self.hoops) * (b_si + 1) / self.b
                )
            else:
                k_st = min(140 * w.area / (w.count * layer.size * w.pitch) for w in self.hoops)
        tau_bu = (1 if n == 1 else 0.6) * alpha_t * ((0.085 * b_i + 0.10) * math.sqrt(self.Fc) + k_st)
        self.put(prefix, b_si=b_si, k_st=k_st, tau_bu=tau_bu)
        return tau_bu

    def cutoff(self, end, name):
        # Choice: a right end with bars of its own does not inherit the left end's cut-off.
        if end and f"right_{name}" in self.beam:
            return self.beam.get(f"right_cutoff_{name}")
        return self.field(end, f"cutoff_{name}")

    def runs_through(self, name, layer):
        for place in ("", "right.", "mid."):
            other = bars(self.field(place, name))
            stopped = 1 if place != "mid." and self.cutoff(place, name) else 0
            if not other or other.size != layer.size or other.count - stopped < layer.count:
                return False
        return True

    def bond(self):
        """(3.1.2), (3.3.8), (3.3.12)"""
        bond, Q_sub = {}, {}
        for end in self.ends:
            for face in FACES:
                d, through = self.tension(end, face)[1], {}
                for n, (layer, dt) in self.layers(end, face).items():
                    prefix, cutoff = f"{end}{face}.{n}.", self.cutoff(end, f"{face}_{n}")
                    if not cutoff and not self.runs_through(f"{face}_{n}", layer):
                        self.not_checked.add(prefix + "bond")
                        self.note("cut-off length unknown")
                        continue
                    self.note(f"layer {n} cut off", cutoff)
                    delta_sigma = (2 if n == 1 else 1 if cutoff else 1.5) * self.sigma_yu
                    tau_f = layer.size * delta_sigma / (4 * ((cutoff or self.L) - d))
                    tau_bu = self.bond_strength(prefix, face, n, layer, dt)
                    self.put(prefix, tau_f=tau_f)
                    # Choice: Qsub never stands in for the bond of a layer that is cut off.
                    (self.passes if cutoff else bond)[prefix + "bond"] = at_most(tau_f, tau_bu)
                    if not cutoff:
                        through[n] = tau_bu * layer.count * PERIMETER[layer.size]
                # Choice: Qsub counts only layers that run through, needs the outer one, and every face must pass it.
                Q_sub[f"{end}{face}."] = (1 - 10 * R_P) * sum(through.values()) * self.j_e if 1 in through else 0
        self.values |= {face + "Q_sub": value / 1e3 for face, value in Q_sub.items() if value}
        if all(bond.values()):
            self.passes |= bond
        elif all(at_most(self.Q_D0, value) for value in Q_sub.values()):
            self.note("Qsub waives bond")
            self.passes |= {name: True for name, ok in bond.items() if ok}
            self.passes |= {face + "bond_shear": True for face in Q_sub}
        else:
            self.note("Qsub too small")
            self.passes |= bond
            self.passes |= {face + "bond_shear": at_most(self.Q_D0, value) for face, value in Q_sub.items() if value}

    def around(self, place, prefix, H, e):
        """(1.2.2), (1.2.3), and what 3.2(2) asks of every opening."""
        above = self.D / 2 - e - self.field(place, "dt_top_1")
        below = self.D / 2 + e - self.field(place, "dt_bottom_1")
        C_1, C_2 = sorted((above, below))
        edge, sets = bars(self.field(place, "edge_stirrups")), self.field(place, "edge_sets")
        # Choice: without a pitch, the sets may lie as close as they can.
        pitch = self.beam.get("edge_pitch", edge.size)
        spots = [H / 2 + self.beam.get("edge_offset", 50) + k * pitch for k in range(sets)]
        inside = [sum(at_most(spot, C) for spot in spots) for C in (C_1, C_2)]
        if "edge_pitch" in self.beam:
            self.note("edge sets outside C1", inside[0] < inside[1])
            self.note("edge sets outside C2", inside[1] < sets)
        elif not at_most(spots[0] + (inside[0] - 1) * (edge.size + gap(edge.size)), C_1) and inside[0] > 1:
            self.not_checked.add(prefix + "edge_placing")
        p_v = min(n * edge.area / (self.b * C) for n, C in zip(inside, (C_1, C_2), strict=True))
        sheets = self.field(place, "web_sheets")
        p_d = math.sqrt(2) * sheets * bars(self.field(place, "web_rings")).area / (self.b * C_2)
        self.note("pd capped at 2pv", p_d > 2 * p_v)
        self.note("above mid-depth", e > 0)
        self.note("below mid-depth", e < 0)
        steel = p_v * self.sigma_vy + min(p_d, 2 * p_v) * self.sigma_dy
        self.put(prefix, C_1=C_1, C_2=C_2, p_v=p_v, p_d=p_d, p_sigma=steel)
        hoop = self.hoops[place == "mid."]
        passes = {
            "edge_sets": inside[1] >= 2,
            "ring_sheets": sheets >= 2,
            "edge_ratio_min": at_most(0.005, p_v),
            "edge_ratio_max": at_most(p_v, 0.012),
            "edge_over_stirrups": at_most(hoop.area / (self.b * hoop.pitch), p_v),
            "edge_diameter": edge.size >= hoop.size,
            # Choice: the bounds apply to the rings as placed, before the cap of 2 pv.
            "ring_ratio_min": at_most(0.004, p_d),
            "ring_ratio_max": at_most(p_d, 0.012),
        }
        self.passes |= {prefix + name: ok for name, ok in passes.items()}
        return C_2, steel, inside[1]

    def end_opening(self, end):
        """3.1.2, 3.2"""
        D, H, A, e = self.D, self.field(end, "H"), self.field(end, "A"), self.field(end, "e", 0)
        self.note("right-end opening", end)
        D_e = D / 2 - abs(e) - H / 2
        self.scope[end + "diameter"] = at_most(H, min(D / 3.5, 300))
        self.scope[end + "position_min"] = at_most(D / 3, A)
        self.scope[end + "position_max"] = A < D
        self.scope[end + "edge_distance"] = at_most(max(D / 3.5, 200), D_e)
        # (3.2.3): from 0.21 at D/3 down to 0.18 at D/3.5.
        limit = 0.18 + 0.03 * min(max((D_e - D / 3.5) / (D / 3 - D / 3.5), 0), 1)
        self.note("relaxed edge distance", D / 3.5 < D_e < D / 3)
        level_0, level_e = self.level_0, self.Q / (self.b * D_e * self.Fc)
        self.passes[end + "edge_stress"] = at_most(level_e, limit)

        C_2, steel, sets = self.around(end, end, H, e)
        Q_su1, Q_D1 = self.shear_strength(end, H, steel), self.Q_L + 1.2 * self.Q_mu
        self.put(end, D_e=D_e, tau_e_Fc=level_e, C_e=min(A, C_2) + C_2, Q_su1=Q_su1 / 1e3, Q_D1=Q_D1 / 1e3)
        edge, U = bars(self.field(end, "edge_stirrups")), bars(self.field(end, "buckling_bars"))
        x = (H + 2 * self.beam.get("edge_offset", 50)) / 3
        theta = max(math.radians(75), math.atan(C_2 / x))
        self.note("theta_b above 75", theta > math.radians(75))
        buckling = U.area * (math.sin(theta) + math.cos(theta)) / (self.b * C_2) * self.sigma_by
        legs = math.ceil(sets * edge.count * min(A / C_2, 1) - 1e-9)
        L_b = 0.67 * D + 2 * U.size
        self.put(end, x=x, theta_b=math.degrees(theta), p_b_sigma=buckling, N_vA_required=legs, L_b_required=L_b)
        outer = [self.layers(end, face)[1][0] for face in FACES]
        thinnest = min(layer.size for face in FACES for layer, _ in self.layers(end, face).values())
        passes = {
            "opening_shear": at_most(Q_D1, Q_su1),
            "column_side_legs": legs <= edge.count * self.field(end, "edge_sets_A", sets),
            "buckling_min": at_most(1.2, buckling),
            "buckling_legs": U.count >= edge.count,
            "buckling_spacing": at_most(x, 6 * thinnest),
        }
        if max(layer.count for layer in outer) >= 3:
            passes["buckling_legs_wide"] = U.count >= 4
        if "L_b" in self.beam:
            passes["buckling_length"] = at_most(L_b, self.beam["L_b"])
        if self.passes["face_stress"] and self.passes[end + "edge_stress"]:
            region, xi_1, level = {
                (True, True): ("I", max(level_0, level_e / 3) + 0.1, max(level_0, level_e / 3)),
                (False, True): ("II", 9 * level_0 - 0.3, level_0),
                (True, False): ("III", 3 * level_e - 0.3, level_e / 3),
                (False, False): ("IV", max(9 * level_0, 3 * level_e) - 0.3, max(level_0, level_e / 3)),
            }[at_most(level_0, 0.05), at_most(level_e, 0.15)]
            self.note(f"region {region}")
            self.put(end, xi_1=xi_1, xi_1_provided=steel / self.Fc, p_b_sigma_required=level * self.Fc)
            passes["reinforcement_index"] = at_most(xi_1, steel / self.Fc)
            passes["buckling_amount"] = at_most(level * self.Fc, buckling)
        else:
            # Choice: past its limit the stress level is in none of the four regions.
            self.note("stress level past its limit")
            self.not_checked |= {end + "reinforcement_index", end + "buckling_amount"}
        self.passes |= {end + name: ok for name, ok in passes.items()}

    def mid_openings(self):
        """3.3, commentary (5)"""
        beam, D = self.beam, self.D
        end_centres = [beam["A"], *([self.L - beam["right_A"]] if "right_A" in beam else [])]
        names = [f"{face}_{n}" for face in FACES for n in (1, 2)]
        doubtful = [n for n in names if f"cutoff_{n}" in beam or self.field("right.", n) != beam.get(n)]
        known = all(f"mid_{name}" in beam for name in doubtful)
        self.note("mid-span opening" if known else "mid-span bars unknown")
        sizes = (beam.get(f"mid_{name}", [beam.get(name, 0)] * len(beam["mid_x"])) for name in ("H", "e"))
        for k, (x, H, e) in enumerate(zip(beam["mid_x"], *sizes, strict=True)):
            prefix, D_i = f"mid.{k + 1}.", D / 2 - abs(e) - H / 2
            self.scope[prefix + "diameter"] = at_most(H, D / 3.5)
            self.scope[prefix + "edge_distance"] = at_most(max(D / 3, 200), D_i)
            self.scope[prefix + "outside_hinge"] = at_most(1.5 * D, min(x, self.L - x))
            self.scope[prefix + "end_spacing"] = at_most(2 * D, min(abs(x - centre) for centre in end_centres))
            if k:
                self.scope[prefix + "mid_spacing"] = at_most(D, x - beam["mid_x"][k - 1])
            level = self.Q / (self.b * D_i * self.Fc)
            self.put(prefix, D_i=D_i, tau_i_Fc=level)
            self.passes[prefix + "edge_stress"] = at_most(level, 0.21)
            steel = self.around("mid.", prefix, H, e)[1]
            if known:
                Q_sui = self.shear_strength("mid.", H, steel)
                self.put(prefix, Q_sui=Q_sui / 1e3)
                self.passes[prefix + "opening_shear"] = at_most(self.Q_D0, Q_sui)
            else:
                self.not_checked.add(prefix + "opening_shear")
