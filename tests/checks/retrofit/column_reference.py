"""The column formulas in plain floats (N, mm), written from the sources and sharing nothing with calcdocs."""

import math
import re
from types import SimpleNamespace

AREAS = {"9φ": 63.62, "13φ": 132.7, "19φ": 283.5, "22φ": 380.1, "25φ": 490.9, "D10": 71.33, "D13": 126.7}
AREAS |= {"D16": 198.6, "D19": 286.5, "D22": 387.1}
R500, R250, R150, R50, R30 = 1 / 500, 1 / 250, 1 / 150, 1 / 50, 1 / 30


def bars(notation):
    """Total area, least diameter and pitch."""
    terms = re.findall(r"(\d+)-(D\d+|\d+φ)", notation)
    pitch = notation.partition("@")[2]
    least = min((int(size.strip("Dφ")) for _, size in terms), default=None)
    return SimpleNamespace(area=sum(int(n) * AREAS[size] for n, size in terms), size=least, s=pitch and float(pitch))


def clamp(x, low, high):
    return max(low, min(high, x))


def k_r(Fc):
    return 1 if Fc >= 13.5 else 0.244 + 0.056 * Fc


def moment(c):
    at, ag, core = bars(c.tension_bars).area, bars(c.main_bars).area, c.b * c.D * c.Fc
    steel = 0.8 * at * c.sigma_y * c.D
    if c.N < 0:
        return steel + 0.4 * c.N * c.D
    if 0.4 * core >= c.N:
        return steel + c.N * c.D / 2 * (1 - c.N / core)
    top = core + ag * c.sigma_y
    return (steel + 0.12 * core * c.D) * (top - c.N) / (top - 0.4 * core)


def arakawa(at, b, D, Fc, span, web, sigma_0):
    concrete = 0.053 * (100 * at / b / D) ** 0.23 * (Fc + 18) / (clamp(span, 1, 3) + 0.12)
    return k_r(Fc) * (concrete + 0.85 * web**0.5 + sigma_0 / 10) * 0.8 * b * D


def punching(c):
    sigma = bars(c.main_bars).area / (c.b * c.D) * c.sigma_y + c.N / (c.b * c.D)
    if sigma <= 0.33 * c.Fc - 2.75:
        tau = 0.98 + 0.1 * c.Fc + 0.85 * sigma
    else:
        tau = 0.22 * c.Fc + 0.49 * min(sigma, 0.66 * c.Fc)
    return k_r(c.Fc) * 0.34 / (0.52 + 1 / 3) * tau * c.b * c.D


def index_of(mu):
    return math.sqrt(2 * mu - 1) / (0.75 * (1 + 0.05 * mu))


def ductility_for(F):
    low, high = 1.0, 5.0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if index_of(middle) < F else (low, middle)
    return low


def ductility(Q_mu, Q_su, *, h_0, H_0, D, area, Fc, at, eta, limits, q, buckling):
    """The mode, and the values that follow from the drifts."""
    caps = [R30 * (R250 / R30) ** clamp((eta - limits[0]) / (limits[1] - limits[0]), 0, 1)]
    caps += [R250] * (min(Q_mu, Q_su) / (0.8 * area) / Fc > 0.2 or at / area > 0.01 or h_0 / D <= 2)
    cap = min(caps + [R50] * (buckling > 8))
    own = min(R250 + (R150 - R250) * clamp(h_0 / D - 2, 0, 1), cap)
    R_my = max(R250, own * h_0 / H_0)
    values = {"Q_u": min(Q_mu, Q_su), "R_my": R_my, "cR_max": cap}
    if Q_su < Q_mu and h_0 / D <= 2:
        return "extremely_brittle", values | {"F": 0.8}
    if Q_su < Q_mu:
        mode, R = "shear", R250
        if (0.3 + 0.7 * R250 / R_my) * Q_mu < Q_su:
            R = (Q_su / Q_mu - 0.3) / 0.7 * R_my
    else:
        mode, R = "flexural", max(R250, h_0 / H_0 * min(cap, own * (1 + max(0, 10 * (Q_su / Q_mu - q)))))
    F = 1 + 0.27 * (R - R250) / (R150 - R250) if R < R150 * (1 - 1e-9) else min(3.2, index_of(R / R150))
    return mode, values | {"F": F}


def column(member):
    c = SimpleNamespace(**{"d_t": 50} | member)
    at, hoops, area = bars(c.tension_bars).area, bars(c.hoops), c.b * c.D
    M_u = moment(c)
    Q_mu = M_u / (c.h_0 / 2)
    web = min(0.012, hoops.area / c.b / hoops.s) * c.sigma_wy
    Q_su = arakawa(at, c.b, c.D, c.Fc, c.h_0 / 2 / (c.D - c.d_t), web, min(8, c.N / area))
    close = hoops.s <= 100
    mode, values = ductility(
        Q_mu, Q_su, h_0=c.h_0, H_0=c.H_0, D=c.D, area=area, Fc=c.Fc, at=at, eta=c.N / area / c.Fc,
        limits=(0.25, 0.5) if close else (0.2, 0.4), q=1.0 if close else 1.1, buckling=hoops.s / bars(c.main_bars).size,
    )  # fmt: skip
    for name, R_1 in (("500", R500), ("250", R250)) if mode != "extremely_brittle" else ():
        alpha = values[f"alpha_m_{name}"] = min(1, 0.3 + 0.7 * R_1 / values["R_my"])
        if mode == "shear":
            values[f"alpha_s_{name}"] = min(1, alpha * Q_mu / Q_su)
    return mode, values | {"M_u": M_u, "Q_mu": Q_mu, "Q_su": Q_su, "pQ_c": punching(c)}


def web_of(j, b, hoops, sigma_wy):
    """Σ pw σwy of the existing bars and the jacket, and the jacket's own ratio."""
    p_w = hoops.area / b / hoops.s
    if j.method == "carbon":
        p_wf = 2 * j.layers * {"200": 0.111, "300": 0.167}[j.sheet] / b
        return min(9.8, min(p_w, 0.012) * sigma_wy + p_wf * min(j.E_fd * 0.007, 3400 * 2 / 3)), 0
    if j.method == "rc":
        p_w2 = bars(j.hoops_2).area / b / bars(j.hoops_2).s
    else:
        p_w2 = 2 * j.t / b * getattr(j, "strap_width", 1) / getattr(j, "strap_pitch", 1)
    left, web = 0.012, 0
    for strength, ratio in sorted([(sigma_wy, p_w), (j.sigma_wy2, p_w2)], reverse=True):
        web, left = web + strength * min(ratio, left), left - min(ratio, left)
    return web, p_w2


def jacket(existing, member):
    c, j = SimpleNamespace(**{"d_t": 50} | existing), SimpleNamespace(**member)
    cover = member.get("t_c", member.get("gap", 0))
    b, D = c.b + 2 * cover, c.D + 2 * cover
    if "diameter" in member:
        b = D = math.sqrt(math.pi * j.diameter**2 / 4)
    at, hoops, through = bars(c.tension_bars).area, bars(c.hoops), "tension_bars_2" in member
    eta, size, M_u = c.N / (c.b * c.D * c.Fc), bars(c.main_bars).size, moment(c)
    if through:
        added, core = bars(j.tension_bars_2).area, b * D * c.Fc
        M_u = at * c.sigma_y * (c.D - 2 * c.d_t) + added * j.sigma_y2 * (D - 2 * j.d_t2)
        top = core + bars(c.main_bars).area * c.sigma_y + bars(j.main_bars_2).area * j.sigma_y2
        if 0.4 * core >= c.N:
            M_u += 0.5 * c.N * D * (1 - c.N / core)
        else:
            M_u = (M_u + 0.12 * core * D) * (top - c.N) / (top - 0.4 * core)
        at, eta, size = at + added, c.N / core, min(size, bars(j.main_bars_2).size)
    d = D - j.d_t2 if "d_t2" in member else D - (D - c.D) / 2 - c.d_t
    web, p_w2 = web_of(j, b, hoops, c.sigma_wy)
    sigma_0 = min(c.N / b / D, 7.8 if j.method == "carbon" else 8)
    Q_mu, Q_su = 2 * M_u / c.h_0, arakawa(at, b, D, c.Fc, c.h_0 / 2 / d, web, sigma_0)
    values = {"Q_mu": Q_mu, "Q_su": Q_su} | ({"M_u": M_u} if through else {})
    pitch = bars(j.hoops_2).s if j.method == "rc" else hoops.s
    low, high = (0.25, 0.5) if pitch <= 100 else (0.2, 0.4)
    if j.method == "steel":
        high = values["eta_H"] = min(0.7, high + clamp(0.012 - hoops.area / b / hoops.s, 0, p_w2) * j.sigma_wy2 / 20)
    elif j.method == "rc" and not through and member.get("edition") != "2001":
        high = 0.6
    if "F_0" in member:
        values["reqQ_su"] = (1 + ductility_for(j.F_0) / 10) * Q_mu
    mode, more = ductility(
        Q_mu, Q_su, h_0=c.h_0, H_0=c.H_0, D=D if through or Q_su < Q_mu else c.D, Fc=c.Fc, at=at, eta=eta,
        area=b * D if through else c.b * c.D, limits=(low, high), q=1.1,
        buckling=pitch / size if j.method == "rc" or "strap_pitch" in member else 0,
    )  # fmt: skip
    return mode, values | more


def beam(member):
    m = SimpleNamespace(**member)
    cover = member.get("t_c", 0)
    b, D = m.b + 2 * cover, m.D + cover
    area = {name: bars(member.get(name, "")).area for name in ("top_bars", "bottom_bars", "slab_bars")}
    new_top, new_bottom = (bars(member.get(name, "")).area for name in ("top_bars_2", "bottom_bars_2"))
    top = 0.9 * (area["top_bars"] + area["slab_bars"]) * m.sigma_y * ((D if new_bottom else m.D) - m.d_t)
    bottom = 0.9 * area["bottom_bars"] * m.sigma_y * (m.D - m.d_t)
    top += new_top and 0.9 * new_top * m.sigma_y2 * (D - m.d_t2_top)
    bottom += new_bottom and 0.9 * new_bottom * m.sigma_y2 * (D - m.d_t2)
    Q_mu = (top + bottom) / m.L_0
    light, heavy = sorted([area["top_bars"] + new_top, area["bottom_bars"] + new_bottom])
    web, _ = web_of(m, b, bars(m.stirrups), m.sigma_wy)
    Q_su = arakawa(light, b, D, m.Fc, max(top, bottom) / Q_mu / (m.D - m.d_t), web, 0)
    names = ("top_bars", "bottom_bars", "top_bars_2", "bottom_bars_2")
    size = min(bars(member[name]).size for name in names if name in member)
    mode, values = ductility(
        Q_mu, Q_su - m.Q_L, h_0=m.L_0, H_0=m.L_0, D=D, Fc=m.Fc, at=heavy, eta=0, limits=(0.2, 0.4), q=1.1,
        area=b * D if new_bottom else m.b * m.D,
        buckling=bars(member.get("hoops_2", m.stirrups)).s / size,
    )  # fmt: skip
    if "F_0" in member:
        values["reqQ_su"] = m.Q_L + (1 + ductility_for(m.F_0) / 10) * Q_mu
    return mode, values | {"top.M_u": top, "bottom.M_u": bottom, "Q_mu": Q_mu, "Q_su": Q_su}


def agrees(outcome, expected):
    """Compare a member's results with a mode and values from here."""
    mode, values = expected
    assert outcome.mode == mode
    for key, value in values.items():
        assert math.isclose(outcome[key], value, rel_tol=1e-9), (key, outcome[key], value)
    return True
