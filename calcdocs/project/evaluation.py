"""Drafts validated and run through their checks, each after the members that it refers to."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from pydantic import ValidationError

from calcdocs.calc import Check, Drawing, Inputs, Plot, Text
from calcdocs.calc.borrowing import quoted
from calcdocs.calc.cases import merge_cases, withhold_passes
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.fields import MemberId, Number
from calcdocs.calc.records import Given, OpenItem, Part, Reference, Sheet, Step, Verdict
from calcdocs.calc.worksheet import Context

from .members import COMMON_FIELDS, Draft, Written
from .settings import explain, unknown

_MEMBER = Text("部材", "member")
# The rows that print an input, by what was written: most of it is the same in many members.
_Printed = dict[object, list[Given]]


@dataclass(frozen=True)
class Member:
    sheet: Sheet
    check: Check[Any]
    inputs: Mapping[str, Inputs]
    """By load case."""

    def drawings(self) -> dict[str, list[Drawing | Plot]]:
        """By load case, with those that all cases share under the empty name. Only a member in full needs them."""
        drawn = {}
        for case, inputs in self.inputs.items():
            parts = [part for part in self.sheet.parts if part.case in ("", case)]
            values = {value.key: value for part in parts for given in part.givens for value in given.values}
            values |= {e.result.key: e.result for part in parts for e in part.entries if isinstance(e, Step)}
            drawn[case] = self.check.draw(inputs, values) if self.check.draw else ()
        shared = [drawing for drawing in next(iter(drawn.values())) if all(drawing in own for own in drawn.values())]
        return {case: [drawing for drawing in own if drawing not in shared] for case, own in drawn.items()} | {
            "": shared
        }


def split_reference(text: str, ids: Container[str]) -> Reference | None:
    """`C1.Q_su` as a member and a key. Either may hold dots, so the longest id that exists is taken."""
    cuts = (index for index in reversed(range(len(text))) if text[index] == ".")
    return next((Reference(text[:cut], text[cut + 1 :]) for cut in cuts if text[:cut] in ids), None)


def evaluate(drafts: Sequence[Draft], confirmed: frozenset[str], problems: list[Problem]) -> dict[str, Member]:
    """The members by id. Faults are appended to `problems`; a faulty member and those that need it are left out."""
    by_id: dict[str, Draft] = {}
    for draft in drafts:
        if by_id.setdefault(draft.id, draft) is not draft:
            problems.append(draft.problem("id", Text("符号が重複しています", "this id is used twice")))
    needs = {}
    for draft in by_id.values():
        try:
            needs[draft.id] = set(needs_of(draft, by_id))
        except InputError as error:
            problems += error.problems
    members: dict[str, Member] = {}
    sheets: dict[str, Sheet] = {}
    inputs: dict[str, Mapping[str, Inputs]] = {}
    printed: _Printed = {}
    shared = Context(confirmed=confirmed, sheets=sheets, inputs=inputs)
    for member_id in _in_order(needs, by_id, problems):
        if member_id in needs and all(needed in sheets for needed in needs[member_id]):
            try:
                members[member_id] = member = run_draft(by_id[member_id], shared, printed)
                sheets[member_id], inputs[member_id] = member.sheet, member.inputs
            except InputError as error:
                problems += error.problems
    return members


def _in_order(needs: Mapping[str, set[str]], drafts: Mapping[str, Draft], problems: list[Problem]) -> list[str]:
    try:
        return list(TopologicalSorter(needs).static_order())
    except CycleError as error:
        cycle = error.args[1]
        text = Text("参照が循環しています（{c}）", "the references form a circle ({c})").format(c=" → ".join(cycle))
        problems.append(Problem(text, drafts[cycle[0]].origin, cycle[0]))
        return [member_id for member_id, needed in needs.items() if not needed]


def quotation_in(draft: Draft, name: str, written: Written) -> str:
    """What follows the `@` where a number field quotes another member."""
    raw = written.raw.strip() if isinstance(written.raw, str) else ""
    return raw[1:] if raw[:1] in ("@", "＠") and isinstance(draft.check.fields.get(name), Number) else ""


def needs_of(draft: Draft, drafts: Mapping[str, Draft]) -> Iterator[str]:
    problems = []
    for case, own in draft.cases.items():
        for name, written in (draft.fields | own).items():
            spec = draft.check.fields.get(name)
            try:
                if isinstance(spec, MemberId):
                    yield from [_named_member(one, spec, drafts) for one in spec.named(written.raw)]
                elif quotation := quotation_in(draft, name, written):
                    if not (reference := split_reference(quotation, drafts)):
                        raise BadValueError(unknown(Text("参照先", "reference"), f"@{quotation}", ()))
                    yield reference.member
            except BadValueError as error:
                problems.append(draft.problem(name, error.text, case))
    if problems:
        raise InputError(problems)


def _named_member(member_id: str, spec: MemberId, drafts: Mapping[str, Draft]) -> str:
    if member_id not in drafts:
        raise BadValueError(unknown(_MEMBER, member_id, drafts))
    if spec.checks and drafts[member_id].check.name not in spec.checks:
        raise BadValueError(Text("「{m}」は{f}ではありません", "“{m}” is not {f}").format(m=member_id, f=spec.form))
    return member_id


def _read(draft: Draft, case: str, sheets: Mapping[str, Sheet], printed: _Printed) -> tuple[Inputs, list[Given]]:
    specs = draft.check.fields
    defaults = {name: spec.default for name, spec in specs.items() if spec.default is not None}
    written = draft.fields | draft.cases[case]
    raw = defaults | {name: field.raw for name, field in written.items()}
    references = {}
    for name, field in written.items():
        if (quotation := quotation_in(draft, name, field)) and (reference := split_reference(quotation, sheets)):
            references[name] = reference
            try:
                raw[name] = quoted(sheets[reference.member], reference.key)
            except BadValueError as error:
                raise InputError([draft.problem(name, error.text, case)]) from None
    try:
        inputs = draft.check.inputs.model_validate(raw)
    except ValidationError as error:
        known = (*specs, *COMMON_FIELDS)
        raise InputError(draft.problem(str(e["loc"][0]), explain(e, known), case) for e in error.errors()) from None
    if problems := [draft.problem(name, text, case) for name, text in inputs.problems()]:
        raise InputError(problems)
    givens: list[Given] = []
    for name in filter(raw.__contains__, specs):
        key = (draft.check.inputs, name, raw[name], name in written) if type(raw[name]) is str else None
        if not (key and (rows := printed.get(key))):
            note = None if name in written else Text("既定値", "default")
            rows = specs[name].givens(name, getattr(inputs, name), raw[name])
            if note or name in references:
                rows = [replace(given, note=note or given.note, reference=references.get(name)) for given in rows]
            printed[key] = rows
        givens += rows
    return inputs, givens


def run_draft(draft: Draft, shared: Context, printed: _Printed) -> Member:
    context = replace(shared, edition=draft.edition, direct=draft.direct, checked_elsewhere=draft.checked_elsewhere)
    read, problems = {}, []
    for case in draft.cases:
        try:
            read[case] = _read(draft, case, context.sheets, printed)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    try:
        runs = {case: draft.check.run(*read[case], replace(context, case=case) if case else context) for case in read}
    except BadValueError as error:
        raise InputError([Problem(error.text, draft.origin, draft.id)]) from None
    if unused := [key for key in draft.direct if not any(key in run.entered_directly for run in runs.values())]:
        text = Text(
            "直接入力できるのは、この部材で用いる「二次資料」「未照合」の式の値と、柱の F・μ だけです",
            "only a referenced or recalled result of this member, or a column's F or μ, can be entered",
        )
        raise InputError(Problem(text, draft.origin, draft.id, f"direct.{key}") for key in unused)
    ids = {entry.id for run in runs.values() for entry in run.entries if isinstance(entry, OpenItem | Verdict)}
    for key in draft.checked_elsewhere.keys() - ids:
        if (name := f"checked_elsewhere.{key}") in draft.own_names:
            raise InputError(
                [Problem(unknown(Text("この部材に検討項目", "provision"), key, ids), draft.origin, draft.id, name)]
            )
    parts = {case: Part(tuple(run.givens), tuple(run.entries)) for case, run in runs.items()}
    merged = withhold_passes(merge_cases(parts, (name for own in draft.cases.values() for name in own)))
    sheet = Sheet(draft.id, draft.check.name, draft.check.title, draft.edition, draft.role, draft.remark, merged)
    if len(merged) > 1 and len(sheet.values) != sum(1 for _ in sheet.entries(Step)):
        text = Text(
            "ケース名が計算結果のキーと重なります。別の名前にします",
            "a case's name clashes with the key of a result; rename it",
        )
        raise InputError([draft.problem("case", text)])
    return Member(sheet, draft.check, {case: inputs for case, (inputs, _) in read.items()})
