"""What the members of this family share: optional fields, and taking results that may be missing."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from calcdocs.calc import Inputs, Number, Provision, Status, Text, Value, Worksheet, numbers
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import NO, YES
from calcdocs.calc.tables import Column, Table
from calcdocs.calc.units import mm
from calcdocs.standards.retrofit.external import planning

from ..retrofit._columns import existing_inputs

CONNECTORS = ("external_connector", "proved_connector")
STOREYS = ("external_brace", "external_frame", "analysed_frame")
MODE = Text("破壊形式", "Failure mode")
SLAB_EDGE = Number(
    "既存建物側で増し厚したスラブの縁の厚さ",
    "Thickened edge of the slab, at the building",
    mm,
    80,
    2000,
    symbol="t_e",
    shown=Text("スラブの縁の厚さ", "Thickened edge of the slab"),
)
Problems = Iterator[tuple[str, Text]]


def only_when(m: Inputs, holds: bool, when: Text, needed: str = "", optional: str = "") -> Problems:
    """Fields, separated by spaces, that belong to one variant of a member. An unused input would mislead a reader."""
    for name in (needed + " " + optional).split():
        given = getattr(m, name) not in (None, ())
        if given and not holds:
            yield name, Text("{w}場合にだけ入力します", "give it only when {w}").format(w=when)
        elif holds and not given and name in needed.split():
            yield name, Text("{w}場合は必須です", "required when {w}").format(w=when)


def refuse(field: str, ja: str, en: str, **names: object) -> BadValueError:
    """For inputs that disagree with a member that they name, which `Inputs.problems` cannot see."""
    return BadValueError(Text(f"{field}: {ja}", f"{field}: {en}").format(**names))


def at_least(s: Worksheet, field: str, value: float, least: float, ja: str, en: str, **names: object) -> None:
    """Where two inputs disagree, either may be the wrong one, so the member is left open on `agrees_<field>`."""
    if numbers.holds(value, "<", least):
        why = Text(f"{field} {ja}", f"{field} {en}").format(**names)
        s.not_checked(replace(planning.AGREEMENT, id=f"{planning.AGREEMENT.id}_{field}"), why)


def result_of(s: Worksheet, member: str, *keys: str, otherwise: float) -> float:
    """The first of these results that a member has, to compare an input with; the least, if it has load cases."""
    results = s.context.sheets[member].quotable
    for key in keys:
        if names := [key] if key in results else [name for name in results if name.partition(".")[2] == key]:
            return min(results[name][1].base for name in names)
    return otherwise


def list_taken(
    s: Worksheet, caption: Text, titles: Mapping[str, Text], rows: Mapping[str, tuple[str, Mapping[str, Value]]]
) -> None:
    """Print values of other members as a table. `titles` are by symbol, and each row is a member under its tag."""
    units = {name: value.unit for _, values in rows.values() for name, value in values.items()}
    columns = [Column(title, 10, name, units[name]) for name, title in titles.items() if name in units]
    cells = tuple((Text.same(member), *(own.get(c.symbol) for c in columns)) for member, own in rows.values())
    if cells:
        s.tabulate(Table(caption, (Column(Text("符号", "Id"), 8), *columns), cells, tuple(rows)))


def same_length(a: Value, b: Value) -> bool:
    return abs(a.base - b.base) < 0.5


def available(s: Worksheet, needs: Mapping[str | None, str]) -> bool:
    """Whether each member named has reached that result. If not, nothing further can be checked."""
    for member, key in needs.items():
        if member and not s.has(member, key):
            why = Text("{id} の耐力が得られていない", "the strength of {id} was not found")
            s.not_checked(planning.SOURCE_MISSING, why.format(id=member))
            return False
    return True


def require_sound(s: Worksheet, *parts: str | None) -> None:
    """A connector, beam or floor that fails its own check may not have the strength that is taken from it."""
    if failing := [part for part in dict.fromkeys(parts) if part and s.context.sheets[part].status is Status.NG]:
        s.not_checked(planning.SOUND_PARTS, Text("{m} が NG である", "{m} is NG").format(m=", ".join(failing)))


def same_concrete(s: Worksheet, field: str, connector: str | None, columns: Iterable[str]) -> None:
    """Refuse anchors that were rated on stronger concrete than that of the columns which they go into."""
    for column in columns if connector else ():
        if numbers.holds(s.inputs_of(str(connector)).sigma_B.base, ">", existing_inputs(s, column).Fc.base):
            ja, en = "{id} の sigma_B が既存柱 {c} の Fc を超えています", "the sigma_B of {id} exceeds the Fc of {c}"
            raise refuse(field, ja, en, id=connector, c=column)


def entered(s: Worksheet, provision: Provision, m: Inputs, names: str) -> bool:
    """Whether the fields that a provision needs are given; if not, it is left unchecked."""
    if missing := [name for name in names.split() if getattr(m, name) in (None, ())]:
        s.not_checked(provision, Text("{n} の入力がない", "{n} not given").format(n=", ".join(missing)))
    return not missing


def need(value: Value | None) -> Value:
    """An optional field that `problems` or `entered` has shown to be there."""
    assert value
    return value


def answer(holds: bool) -> Text:
    return YES if holds else NO


def stop(s: Worksheet) -> None:
    s.note("適用範囲を外れるため、以降の計算は行わない。", "This is out of scope, so nothing further is calculated.")
