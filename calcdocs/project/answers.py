"""The engineer's answers to the items to confirm."""

from collections.abc import Iterator, Mapping

from calcdocs.calc import Text
from calcdocs.calc.records import OpenItem, Sheet

from .settings import Answer, Settings, unknown


def _answers(answer: Answer, member: str, item: str) -> bool:
    """An item that repeats for sides or layers is also answered by its last name."""
    return answer.member in ("", member) and answer.item in (item, item.rpartition(".")[2])


def answer_to(settings: Settings, member: str, item: str) -> Answer | None:
    """That for the member itself, before one for all."""
    found = (answer for answer in settings.answer if _answers(answer, member, item))
    return max(found, key=lambda answer: bool(answer.member), default=None)


def unanswerable(settings: Settings, sheets: Mapping[str, Sheet]) -> Iterator[tuple[int, Text]]:
    """The place in the list, and the complaint, of each answer that no item to confirm would print."""
    items = {(sheet.id, i.id) for sheet in sheets.values() for _, i in sheet.entries(OpenItem) if not i.not_checked}
    for n, answer in enumerate(settings.answer):
        if answer.member and answer.member not in sheets:
            yield n, unknown(Text("部材", "member"), answer.member, sheets)
        elif not any(_answers(answer, *item) for item in items):
            yield n, unknown(Text("要確認事項", "item to confirm"), answer.item, {item for _, item in items})
