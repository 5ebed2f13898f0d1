"""Anchors and walls in plain floats (N and mm), written from the sources and sharing no code with the checks.

The cone is integrated numerically, and a moment is summed from forces at their coordinates.
"""

import math
import re
from copy import copy

AREAS = {"D10": 71.33, "D13": 126.7, "D16": 198.6, "D19": 286.5, "D22": 387.1, "9φ": 63.62, "13φ": 132.7}
_UNITS = {"mm": 1, "mm2": 1, "N/mm2": 1, "kN": 1e3, "kN*m": 1e6}


def number(written):
    if isinstance(written, str):
        value, unit = written.split()
        return float(value) * _UNITS[unit]
    return written


def numbers(written):
    return [number(item) for item in (written if isinstance(written, list) else [] if written is None else [written])]


def bars(written):
    """Count, diameter, area of one, pitch."""
    count, size, pitch = re.fullmatch(r"(?:(\d+)-)?(D\d+|\d+φ)(?:@(\d+))?", written).groups()
    return int(count or 1), float(re.sub(r"\D", "", size)), AREAS[size], float(pitch or 0)


def steel(written):
    count, _, area, pitch = bars(written)
    return count * area / (pitch or 1)


def cone_area(l_e, d_a, pitch, one_side, other_side, strips=4000):
    radius = l_e + d_a / 2
    half = min(pitch / 2, radius)
    chords = (math.sqrt(radius**2 - (half * (n + 0.5) / strips) ** 2) for n in range(strips))
    return sum(min(y, one_side) + min(y, other_side) for y in chords) * 2 * half / strips - math.pi * d_a**2 / 4


def weak(Fc):
    return min(0.244 + 0.056 * Fc, 1)


def anchor(m, Fc):
    _, d, a_0, pitch = bars(m["anchors"])
    d_a, a_e = number(m.get("anchor_diameter", d)), number(m.get("anchor_area", a_0))
    l_e, sigma_y, edge = number(m["anchor_embedment"]) - d_a, number(m["anchor_sigma_y"]), number(m["anchor_edge"])
    bearing, cap = (0.4, 294) if l_e >= 7 * d_a else (0.3, 245)
    A_c = cone_area(l_e, d_a, pitch, edge, number(m["anchor_gauge"]) / 2 if "anchor_gauge" in m else edge)
    shear = {"q_a1": 0.7 * sigma_y * a_e, "q_a2": bearing * math.sqrt(number(m["Ec"]) * Fc) * a_e, "q_a3": cap * a_e}
    tension = {"T_a1": sigma_y * min(a_0, a_e), "T_a2": 0.23 * math.sqrt(Fc) * A_c}
    if m["anchor_type"] == "bonded":
        tension["T_a3"] = 10 * math.sqrt(Fc / 21) * math.pi * d_a * l_e
    return shear | tension | {"A_c": A_c, "q_a": min(shear.values()), "T_a": min(tension.values())}


class Wall:
    """`columns` holds each column's numbers by id, as its own check gave them."""

    def __init__(self, check, m, columns):
        self.check, self.m = check, m
        ids = [m.get("left_column"), *m.get("middle_columns", []), m.get("right_column")]
        self.posts = [columns.get(name) for name in ids]
        self.real = [post for post in self.posts if post]
        self.spans = numbers(m["L"])
        self.x = [sum(self.spans[:n]) for n in range(len(ids))]
        depths = [post["D"] if post else 0 for post in self.posts]
        self.clears = [L - (depths[n] + depths[n + 1]) / 2 for n, L in enumerate(self.spans)]
        self.length = sum(self.clears) + sum(depths)
        places = numbers(m.get("x_0")) or [self.spans[0] / 2]
        holes = list(zip(numbers(m.get("l_0")), numbers(m.get("h_0")), numbers(m.get("y_0")), places, strict=False))
        self.holes = [[h for h in holes if self.x[n] < h[3] < self.x[n + 1]] for n in range(len(self.spans))]
        self.gammas = [
            1 - max(math.sqrt(sum(h[0] * h[1] for h in own) / (self["H"] * L)), sum(h[0] for h in own) / L)
            for own, L in zip(self.holes, self.spans, strict=True)
        ]
        self.base = sum(self.clears) - sum(h[0] for h in holes if h[2] == 0)
        heights = numbers(m["load_heights"])
        ratios = m.get("load_ratios", [1])
        self.h_e = sum(p * h for p, h in zip(ratios, heights, strict=True)) / sum(ratios)
        self.a = self["shear_span"] or self.h_e
        self.h_F = min(self.h_e, self.a, heights[-1] / 2 if len(heights) > 1 else math.inf)
        old = [post["Fc"] for post in self.real] + ([] if check == "infill_wall" else [self["Fc"]])
        self.sigma_B = min(old + numbers(m.get("beam_Fc")))
        self.four_sides = m.get("anchor_sides") == "all" and self["anchor_embedment"] >= 8 * (
            self["anchor_diameter"] or bars(m["anchors"])[1]
        )
        self.new_edition = m.get("edition", "2017") == "2017"

    def __getitem__(self, name):
        return sum(numbers(self.m.get(name)))

    def solid(self, a_t, t, Fc, a_h, sigma_wy):
        area = sum(post["b"] * post["D"] for post in self.real) + t * sum(self.clears)
        b_e, N = area / self.length, sum(post["N"] for post in self.real) + self["N_w"]
        ratio = min(max(self.a / self.length, 1), 3)
        tau = 0.053 * (100 * a_t / area) ** 0.23 * (18 + Fc) / (ratio + 0.12)
        tau += 0.85 * math.sqrt(min(a_h / b_e, 0.012) * sigma_wy) + 0.1 * min(N / area, 8)
        j = self["j"] or min(0.8 * self.length, self.x[-1] if all(self.posts) else math.inf)
        return weak(self.sigma_B) * tau * b_e * j

    def anchors(self, field, reaches):
        rows, _, _, pitch = bars(self.m["anchors"])
        count = 0
        for clear, holes in zip(self.clears, self.holes, strict=True):
            gaps = [h[0] for h in holes if reaches(h)]
            count += rows * ((clear - sum(gaps) - 2 * self["anchor_end"] * (len(gaps) + 1)) // pitch)
        return self[field] or count

    def panels(self, prefix):
        t, sigma = self[prefix + "t"], self[prefix + "sigma_wy"]
        p_w = min(steel(self.m[prefix + "vertical_bars"]) / t, steel(self.m[prefix + "horizontal_bars"]) / t, 0.012)
        tau = max(p_w * sigma, self[prefix + "Fc"] / 20 + p_w * sigma / 2)
        return [tau * t * clear * gamma for clear, gamma in zip(self.clears, self.gammas, strict=True)]

    def shear(self, posts):
        """The shear strengths; the bars' force, counted and at most; the web; and what the new panel is spared."""
        m, gamma, t, sigma = self.m, min(self.gammas), self["t"], self["sigma_wy"]
        a_t = posts[0]["a_g"] if posts[0] else steel(m["end_bars"])
        a_h, T_bars = steel(m["horizontal_bars"]), steel(m["vertical_bars"]) * self.base * sigma
        before = gamma * self.solid(a_t, t, self.sigma_B, a_h, sigma)
        if self.check == "existing_wall":
            return {"Q_su": before}, T_bars, T_bars, (t, self["Fc"]), None
        if self.check == "closed_opening":
            web = min(t, self["added_t"]), min(self.sigma_B, self["added_Fc"])
            lighter = min(a_h, steel(m["added_horizontal_bars"])), min(sigma, self["added_sigma_wy"])
            most = T_bars + steel(m["added_vertical_bars"]) * (sum(self.clears) - self.base) * self["added_sigma_wy"]
            return {"Q_su": max(0.8, (1 + gamma) / 2) * self.solid(a_t, *web, *lighter)}, T_bars, most, web, None
        one = anchor(m, self.sigma_B)
        q_a = one["q_a"] * weak(self.sigma_B)
        Q_j = q_a * self.anchors("anchors_top", lambda h: h[1] + h[2] == self["h_clear"])
        T_j = one["T_a"] * self.anchors("anchors_base", lambda h: h[2] == 0)
        if self.check == "infill_wall":
            shares = [min((0.3 + 0.7 / 250 / c["R_my"]) * c["Q_mu"], c["Q_u"]) for c in posts]
            inner = [c["pQ_c"] if self.new_edition else min(c["pQ_c"], q) for c, q in zip(posts, shares, strict=True)]
            Fc = self["Fc"] if m.get("monolithic_concrete") == "panel" else min(self["Fc"], self.sigma_B)
            whole = m.get("phi", 1) * gamma * self.solid(a_t, t, Fc, a_h, sigma)
            at_slip, spared, panel = posts[0]["pQ_c"] + sum(inner[1:-1]) + shares[-1], sum(shares), self.panels("")
            kept, joined, web = 0, T_bars, (t, self["Fc"])
        else:
            a_n, sigma_n = steel(m["added_horizontal_bars"]), self["added_sigma_wy"]
            web = t + self["added_t"], min(self.sigma_B, self["added_Fc"])
            mean = (a_h * sigma + a_n * sigma_n) / (a_h + a_n)
            whole = m.get("phi", 0.9) * gamma * self.solid(a_t, *web, a_h + a_n, mean)
            at_slip, spared, panel = before, before, self.panels("added_")
            kept, joined = T_bars, steel(m["added_vertical_bars"]) * self.base * sigma_n
        own = {"wQ_su0": whole} | ({} if self.new_edition and self.four_sides else {"wQ_su2": sum(panel) + spared})
        found = own | {"wQ_su1": Q_j + at_slip}
        found |= {"Q_su": min(found.values()), "n_req": math.ceil(max(min(own.values()) - at_slip, 0) / q_a)}
        most = kept + min(joined, T_j)
        return found, most if m["anchor_tension"] else kept, most, web, spared

    def moment(self, posts, x, T_w, web):
        """`x` is the distance of each post from the compression end."""
        pulled, pushed = posts[0], posts[-1]
        if all(posts):
            middle = x[0] / 2
            forces = [(pulled["a_g"] * pulled["sigma_y"], x[0]), (pulled["N"] + pushed["N"], middle)]
            forces += [(c["a_g"] * c["sigma_y"] + c["N"], at) for c, at in zip(posts[1:-1], x[1:-1], strict=True)]
        else:
            middle = (pushed["D"] / 2 if pushed else 0) + self.clears[0] / 2
            forces = [(pushed["N"], 0)] if pushed else []
            if pulled:
                forces.append((pulled["a_g"] * pulled["sigma_y"] + pulled["N"], x[0]))
            else:
                forces.append((steel(self.m["end_bars"]) * self["end_sigma_y"], x[0] - self["end_dt"]))
        forces.append((T_w + self["N_w"], middle))
        taken = pushed["b"] * pushed["D"] * pushed["Fc"] + pushed["a_g"] * pushed["sigma_y"] if pushed else 0
        rest = max(sum(force for force, _ in forces) - taken, 0)
        forces.append((-rest, (pushed["D"] / 2 if pushed else 0) + rest / (0.85 * web[0] * web[1]) / 2))
        return sum(force * at for force, at in forces), middle

    def one_way(self, sign):
        posts, L = self.posts[::sign], self.x[-1]
        x = [L - at for at in self.x] if sign > 0 else self.x[::-1]
        found, T_w, T_most, web, spared = self.shear(posts)
        beams = self["beam_M_left"] + self["beam_M_right"] + (self["beam_Q"] + self["transverse_Q"]) * L
        M_u, middle = self.moment(posts, x, T_w, web)
        found |= {"M_u": M_u, "Q_mu": (M_u + beams) / self.h_e}
        modes = {"shear": found["Q_su"]}
        if "footing_depth" in self.m:
            below = self["footing_Q"] + self["footing_transverse_Q"] + self["N_footing"] + self["R_pile"]
            held = beams + self["footing_M_left"] + self["footing_M_right"] + below * L + self["N_w"] * middle
            held += sum(c["N"] * at for c, at in zip(posts, x, strict=True) if c)
            modes["uplift"] = found["Q_ru"] = held / (self.h_e + self["footing_depth"])
        modes["flexural"] = found["Q_mu"]
        mode = min(modes, key=modes.get)
        second_level = copy(self)
        second_level.a = self.h_F
        margin = second_level.shear(posts)[0]["Q_su"] * self.h_F / (self.moment(posts, x, T_most, web)[0] + beams)
        gain = min(max((margin - 1) / 0.3, 0), 1) * (1 if all(posts) else 0.5)
        ductile = mode == "flexural" and (self.check != "closed_opening" or margin >= 1.3)
        return found | {"Q_u": modes[mode], "F": 1 + gain if ductile else 1}, mode, spared

    def opening_bars(self, Q_D):
        m, prefix, found = self.m, "added_" if self.check == "thickened_wall" else "", {}
        panels, H, sigma = self.panels(prefix), self["H"], self["opening_sigma_y"]
        spare = sum(
            max(steel(m[f"opening_{way}"]) - steel(m[f"{prefix}{way}_bars"].split("@")[0]), 0)
            for way in ("vertical", "horizontal")
        )
        for n, (holes, L) in enumerate(zip(self.holes, self.spans, strict=True)):
            if len(holes) == 1:
                (l_0, h_0, _, _), Q = holes[0], Q_D * panels[n] / sum(panels)
                own = {
                    "a_v_req": h_0 * Q / (2 * (L - l_0)) / sigma,
                    "a_h_req": l_0 * H * Q / (2 * (H - h_0) * L) / sigma,
                    "a_d_req": (h_0 + l_0) * Q / (2 * math.sqrt(2) * L) / sigma,
                    "a_de": spare / math.sqrt(2) + (steel(m["opening_diagonal"]) if "opening_diagonal" in m else 0),
                }
                found |= {(f"span.{n + 1}." if len(panels) > 1 else "") + key: value for key, value in own.items()}
        return found

    def results(self):
        """The member's own keys, its mode, and each direction's keys."""
        signs = {"positive": [1], "negative": [-1], "both": [1, -1]}[self.m.get("direction", "both")]
        ways = [self.one_way(sign) for sign in signs]
        weaker, mode, _ = min(ways, key=lambda way: round(way[0]["Q_u"], 3))
        found = {key: weaker[key] for key in ("M_u", "Q_mu", "Q_su", "Q_ru", "Q_u") if key in weaker}
        found["F"] = min(way[0]["F"] for way in ways)
        if "opening_vertical" in self.m:
            found |= self.opening_bars(max(max(way["Q_su"] - spared, 0) for way, _, spared in ways))
        return found, mode, [way[0] for way in ways]
