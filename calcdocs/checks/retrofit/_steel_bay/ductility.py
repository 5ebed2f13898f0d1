"""F by table 2.3-8. What is safe for the strength is unsafe here, so F is judged by the most that the bay may carry."""

from dataclasses import replace

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.scope import confirm_recalled
from calcdocs.standards.diagnosis.ductility import UNCONFIRMED_COLUMNS
from calcdocs.standards.retrofit import framed_steel as std
from calcdocs.standards.retrofit.overturning import shear_at_inflection

from .._bay_columns import doubt_flexure
from .._overturning import ductility_height
from .bay import Bay, on
from .inputs import BayInputs
from .strength import Outcome

_MARGIN_OVER_MOST = std.joint_margin.named("gamma_j", ja="最大のせん断力に対する余力", en="Margin of the joint over QF")


def _tabled(s: Worksheet, F: float, ja: str, en: str) -> Value:
    """F under the name of the row that it is read from."""
    return s.adopt(replace(std.DUCTILITY, ja=f"{ja}の靭性指標", en=f"F for {en}"), F)


def least_index(bay: Bay) -> float:
    """The F of a frame that has no ductility to count on."""
    return 1.27 if bay.src else 1.0


def column_modes(bay: Bay, s: Worksheet) -> set[str]:
    modes = set()
    for column in bay.columns:
        with on(column.side, s):
            modes.add(s.take_conclusion(column.id, "mode"))
    return modes


def ductility(
    m: BayInputs, bay: Bay, outcome: Outcome, s: Worksheet, *, follows_columns: bool, upper: Value | None = None
) -> Value:
    """With `follows_columns`, F rises above 2.0 with that of flexural columns. `upper` is the most that `sQ_Bu` is."""
    if outcome.mode == "uplift":
        s.note(
            "表2.3-8 に基礎回転型の値はないため、表の最小値とする。",
            "Table 2.3-8 has no row for uplift, so its lowest value is taken.",
        )
    if outcome.mode in ("joint", "uplift"):
        return _tabled(s, least_index(bay), "靭性を見込まない架構", "a bay without ductility")
    steel, Q_mu, Q_F = upper or outcome.sQ_Bu, outcome.Q_mu, outcome.Q_u
    may_bend = holds(Q_mu.base, "<", steel.base)
    if outcome.Q_ru and holds(outcome.Q_ru.base, "<=", min(steel.base, Q_mu.base)):
        lifts = Text("基礎の浮上りが先行しうる", "the foundation may lift first")
        s.branch(outcome.Q_ru, "<=", steel, lifts, lifts)
        return _tabled(s, least_index(bay), "靭性を見込まない架構", "a bay without ductility")
    if may_bend and (h_F := ductility_height(m, outcome.h_e, m.H, s)):
        Q_mu = s.calc(shear_at_inflection, Q_mu, outcome.h_e, h_F)
    if holds(min(steel.base, Q_mu.base), ">", Q_F.base):
        s.note(
            "架構は終局耐力を超えるせん断力を負担しうるため、接合部の余力はその最大値に対して求める。",
            "The bay may carry more than its rated strength, so the joint's margin is taken over the most.",
        )
        Q_F = s.least(std.GREATEST_SHEAR, [steel, Q_mu])
    may_yield = holds(outcome.sQ_Bu.base, "<=", Q_mu.base)
    modes = column_modes(bay, s) if may_yield else set()
    if "extremely_brittle" in modes:
        s.note("付帯柱が極脆性柱（脆性柱）の場合の値とする。", "The value for an extremely brittle column applies.")
        return _tabled(s, least_index(bay), "靭性を見込まない架構", "a bay without ductility")
    if may_bend:
        doubt_flexure(s, [column.id for column in bay.columns])
    margin = s.calc(std.joint_margin if Q_F is outcome.Q_u else _MARGIN_OVER_MOST, outcome.sQ_Bj, Q_F)
    if holds(margin.base, "<=", 1):
        slips = Text("接合部破壊が先行しうる", "the joint may fail first")
        s.branch(margin, "<=", 1, slips, slips)
        return _tabled(s, least_index(bay), "靭性を見込まない架構", "a bay without ductility")
    if not s.branch(
        margin,
        ">=",
        std.MARGIN_NEEDED,
        Text("接合部に余力がある", "the joint has its margin"),
        Text("接合部の余力が足りず、F を 1.5 とする", "the joint lacks its margin, and F is 1.5"),
    ):
        return _tabled(s, 1.5, "余力不足時", "a joint short of margin")
    if may_bend:
        return _tabled(s, 2.5 if bay.src and not may_yield else 2.0, "全体曲げ降伏時", "overall flexure")
    if follows_columns and (bay.src or modes == {"flexural"}) and all(s.has(c.id, "F") for c in bay.columns):
        indices = []
        for column in bay.columns:
            with on(column.side, s):
                indices.append(s.take(column.id, "F"))
        confirm_recalled(s, UNCONFIRMED_COLUMNS, *indices)
        return s.calc(std.index_from_columns, *indices)
    return _tabled(s, 2.0, "鉄骨降伏時", "yield of the steel")
