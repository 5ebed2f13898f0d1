"""What `calcdocs design` prints: TOML, with all but the fields to paste in comments."""

import json
from collections.abc import Iterator, Sequence

from calcdocs.book.markdown.markup import one_line
from calcdocs.calc import Text
from calcdocs.calc.numbers import ratio_text, to_plain
from calcdocs.calc.records import OpenItem, Sheet
from calcdocs.calc.text import Lang
from calcdocs.design import Design, Outcome, Proposal, design
from calcdocs.design.designer import CHECKS
from calcdocs.design.space import NONE
from calcdocs.project import Project

from .display import progress

_INTRODUCTION = Text(
    "各部材の同じ項目（表ではその列）を、次の行で置き換えてください。ファイルは変更していません。",
    "Put each line in the place of that member's field, or of its cell in a table. No file was changed.",
)


def print_designs(project: Project, ids: Sequence[str]) -> bool:
    """Returns whether no member was left failing."""
    with progress("designing") as stage:
        designs = design(project, ids, lambda member_id: stage(f"designing {one_line(member_id)}"))
    lang = project.lang
    if not designs:
        text = Text("設計の対象となる部材がありません（対象：{c}）", "no member is of a check that is designed ({c})")
        print(_comment(text.format(c=", ".join(CHECKS)), lang))
    elif any(each.changes for each in designs):
        print(_comment(_INTRODUCTION, lang), end="\n\n")
    for each in designs:
        print(*(_comment(text, lang) for text in _account(each)), *_fields(each, lang), sep="\n", end="\n\n")
    return not any(each.is_failing for each in designs)


def _comment(text: Text, lang: Lang) -> str:
    return f"# {one_line(text(lang))}"


def _state(sheet: Sheet) -> str:
    return f"{sheet.status} {ratio_text(sheet.ratio)}" if sheet.ratio is not None else str(sheet.status)


def _account(found: Design) -> Iterator[Text]:
    before, outcome = found.before, found.outcome
    name = Text.same(f"{before.id} ({before.check}), {_state(before)}")
    if not outcome:
        yield Text("{n}：入力のままとする。{why}", "{n}: kept as entered; {why}").format(n=name, why=found.reason)
        return
    if outcome.proposal:
        yield from _proposed(found, name, outcome.proposal)
    else:
        yield from _blocked(name, outcome)
    if outcome.exhaustive:
        text = Text(
            "全数探索：{n:,} 通り（うち {r} 通りを全項目計算）", "exhaustive: {n:,} arrangements, {r} run in full"
        )
    else:
        text = Text(
            "探索を打ち切った：{n:,} 通りのうち {r} 通りを全項目計算。満足する配筋がほかにもあり得る",
            "not exhaustive: stopped with {r} of {n:,} arrangements run in full, so others may pass",
        )
    yield text.format(n=outcome.arrangements, r=outcome.runs)


def _proposed(found: Design, name: Text, proposal: Proposal) -> Iterator[Text]:
    sheet = proposal.member.sheet
    masses = [f"{to_plain(mass, 3)} {found.unit}" for mass in (found.mass, proposal.mass) if mass is not None]
    if found.changes:
        text = Text("{n} → {s}。概算質量 {m}", "{n} -> {s}; about {m}")
        yield text.format(n=name, s=_state(sheet), m=Text(" → ".join(masses), " -> ".join(masses)))
    else:
        text = Text("{n}：入力のままでよい。概算質量 {m}", "{n}: nothing lighter was found to pass; about {m}")
        yield text.format(n=name, m=masses[-1])
    if found.keeps:
        text = Text("{k} は入力時の値以上に保った", "kept no lower than as entered: {k}")
        yield text.format(k=Text("、".join(found.keeps), ", ".join(found.keeps)))
    yield from (Text("注意：{t}", "caution: {t}").format(t=text) for text in found.cautions)
    known = {item.text for _, item in found.before.entries(OpenItem)}
    for item in dict.fromkeys(item for _, item in sheet.entries(OpenItem)):
        if item.not_checked:
            yield Text("未検討：{t}", "not checked: {t}").format(t=item.text)
        elif item.text not in known:
            yield Text("新たな要確認事項：{t}", "newly to confirm: {t}").format(t=item.text)


def _blocked(name: Text, outcome: Outcome) -> Iterator[Text]:
    if not outcome.exhaustive:
        text = Text("{n}：満足する配筋は見つからなかった。満たせなかった規定：", "{n}: none was found. These failed:")
    elif any(obstacle.figures for obstacle in outcome.obstacles):
        text = Text(
            "{n}：満足する配筋はない。次の規定は変更できる配筋によらないため、寸法・材料などを見直す：",
            "{n}: nothing passes. No bars that may vary bear on this, so change the dimensions or other input:",
        )
    elif len(outcome.obstacles) > 1:
        text = Text(
            "{n}：満足する配筋はない。次の規定を同時には満たせない：", "{n}: nothing passes all of these at once:"
        )
    else:
        text = Text("{n}：満足する配筋はない。次の規定を満たせない：", "{n}: nothing passes this:")
    yield text.format(n=name)
    for obstacle in outcome.obstacles:
        text = obstacle.text.within(obstacle.source.citation if obstacle.source else None)
        yield Text("- {t} [{id}] {f}", "- {t} [{id}] {f}").format(t=text, id=obstacle.id, f=obstacle.figures)


def _fields(found: Design, lang: Lang) -> Iterator[str]:
    def toml(raw: object) -> str:
        return json.dumps("none" if raw == NONE and lang == "en" else raw, ensure_ascii=False)

    if found.changes:
        yield from ("[[chapter.member]]", f"id = {json.dumps(found.before.id, ensure_ascii=False)}")
    for name, (old, new) in found.changes.items():
        note = Text("追加", "new") if old is None else Text(f"変更前 {old}", f"was {old}")
        yield f"{name} = {toml(new)}  {_comment(note, lang)}"
