"""The anchorage and the laps of deformed bars. For several bars on one sheet, call inside `s.scope`."""

from calcdocs.calc import Choice, Text, Value, Worksheet
from calcdocs.standards.aij_rc import anchorage

FORMS = {"straight": Text("直線定着", "straight"), "hooked": Text("標準フック付き", "with a standard hook")}


def form_field(ja: str, en: str) -> Choice:
    return Choice(ja, en, FORMS)


def splitting_strength(s: Worksheet, F_c: Value) -> Value:
    """fb of bars other than top bars, as anchorage always takes it."""
    return s.calc(anchorage.splitting_strength, F_c)


def required_length(
    s: Worksheet, sigma_t: Value, d_b: Value, f_b: Value, *, hooked: bool, confined: bool, seismic: bool = True
) -> Value:
    """`l_ab`, or the standard's shortest length where that is more. A cantilever counts as `seismic`."""
    S = (anchorage.SEISMIC_FACTORS if seismic else anchorage.OTHER_FACTORS)[hooked]
    form = Text("フック", "hooked") if hooked else Text("直線", "straight")
    core = Text("拘束", "confined") if confined else Text("非拘束", "unconfined")
    rule = anchorage.required_length.named(
        "l_ab", ja=f"必要定着長さ（{form.ja}・{core.ja}）", en=f"Anchorage required ({form.en}, {core.en})"
    )
    l_ab = s.calc(rule, anchorage.CONFINEMENT[confined], S, sigma_t, d_b, f_b)
    least, arguments = (anchorage.least_hooked, (l_ab, d_b)) if hooked else (anchorage.least_straight, (l_ab,))
    return s.calc(least, *arguments) if least.trial(*arguments) > l_ab.base else l_ab


def check_lap(
    s: Worksheet, sigma_y: Value, d_b: Value, length: Value, f_b: Value, cover: Value, clear: Value | None
) -> None:
    """A lap must let its bars yield. `clear` is the gap to the next lap, if there is one."""
    if clear:
        C = s.calc(anchorage.splitting_cover, cover, clear, d_b)
    else:
        C = s.calc(anchorage.lone_splitting_cover, cover, d_b)
    K = s.calc(anchorage.layout_factor, C, d_b)
    stress, strength = s.calc(anchorage.lap_stress, sigma_y, d_b, length), s.calc(anchorage.lap_strength, K, f_b)
    least = s.calc(anchorage.least_lap, d_b)
    s.require(anchorage.LAP, stress, strength)
    s.require(anchorage.LAP_LENGTH, length, least)
