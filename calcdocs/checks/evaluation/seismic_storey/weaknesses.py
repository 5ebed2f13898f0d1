"""What still lowers a storey's performance at the stage that is judged (1.3.2, 1.4.4, 2.2.5)."""

from collections.abc import Sequence

from calcdocs.calc import Provision, Rule, Text, Value, Worksheet
from calcdocs.standards.retrofit import planning

from ..seismic_building import BuildingInputs
from .inputs import StoreyInputs
from .members import Item

_LABEL = Text("構造上の弱点", "Weaknesses left")
_NAMES = {
    "brittle_columns": Text("極脆性柱", "extremely brittle columns"),
    "eccentricity": Text("過大な偏心", "eccentricity"),
    "stiffness": Text("剛性の不連続", "uneven stiffness"),
    "discontinued_walls": Text("下階壁抜け柱", "columns under discontinued walls"),
}
_ABSENT = Text("{f} の入力がない", "{f} is not given")


def weaknesses(
    m: StoreyInputs,
    building: BuildingInputs,
    items: Sequence[Item],
    under_walls: Sequence[str],
    *,
    was_short: bool,
    s: Worksheet,
) -> None:
    """What is not known is asked about only in a storey that fell short, or in a staged retrofit."""
    found, unknown, staged = [], [], bool(building.staged)
    s.note(
        "構造上の弱点として、極脆性柱、偏心、剛性の不連続、下階壁抜け柱の有無を調べる。",
        "Weaknesses are extremely brittle columns, eccentricity, uneven stiffness and discontinued walls.",
    )
    if brittle := ", ".join(item.id for item in items if item.brittle):
        found.append("brittle_columns")
        s.to_confirm(planning.weakness(found[0], f"極脆性柱（{brittle}）", f"extremely brittle columns ({brittle})"))
    for name, value, rule, weak, open_item in (
        ("R_e", m.R_e, planning.STAGED_ECCENTRICITY, planning.ECCENTRIC, planning.ECCENTRICITY_OPEN),
        ("R_s", m.R_s, planning.STAGED_STIFFNESS, planning.SOFT, planning.STIFFNESS_OPEN),
    ):
        if value:
            found += [] if _within(value, rule, weak, staged, s) else [rule.id]
            continue
        unknown.append(rule.id)
        if staged:
            s.not_checked(rule, _ABSENT.format(f=name))
        elif was_short:
            s.to_confirm(open_item)
    if failing := ", ".join(name for name in under_walls if not s.context.sheets[name].status.passes):
        # Is takes no account of such a column, so it cannot stand while one fails.
        found.append("discontinued_walls")
        provision = planning.STAGED_COLUMNS if staged else planning.COLUMNS_OPEN
        s.not_checked(provision, Text("{m} が適合していない", "{m} does not pass").format(m=failing))
    elif not (under_walls or m.walls_continue or m.number == len(building.W)):
        unknown.append("discontinued_walls")
    # A project may have answered the item where it is not asked, and its answer must find it.
    asked = "discontinued_walls" in unknown and (was_short or staged)
    if not failing and (asked or planning.COLUMNS_OPEN.id in s.context.checked_elsewhere):
        s.to_confirm(planning.COLUMNS_OPEN)
    parts = [_NAMES[name] for name in found]
    if unknown:
        parts.append(
            Text("{n}は未確認", "not examined: {n}").format(n=_joined([_NAMES[name] for name in unknown], "・"))
        )
    outcome = "; ".join(found) or ("not_examined" if unknown else "none")
    s.conclude("weaknesses", _LABEL, outcome, _joined(parts, "、") if parts else Text("弱点なし", "no weakness"))


def _joined(texts: Sequence[Text], ja: str) -> Text:
    return Text(ja.join(text.ja for text in texts), ", ".join(text.en for text in texts))


def _within(value: Value, rule: Rule, weak: Provision, staged: bool, s: Worksheet) -> bool:
    if staged:
        return s.require(rule, value)
    assert rule.limit is not None
    name = _NAMES[rule.id]
    left = Text("{n}がある", "a weakness is left: {n}").format(n=name)
    absent = Text("{n}はない", "no weakness by {n}").format(n=name)
    if not (within := s.branch(value, rule.relation, rule.limit, absent, left)):
        s.to_confirm(weak)
    return within
