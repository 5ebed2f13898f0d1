"""The shape of `project.toml`."""

import datetime
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Annotated, Any, Literal

from pydantic import AliasChoices, BaseModel, BeforeValidator, ConfigDict, Field
from pydantic_core import ErrorDetails

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.text import Lang

from .dates import read_date
from .style import Attachment, Style

FORMAT = 1
Detail = Literal["full", "governing", "table"]


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, str_strip_whitespace=True)


class Revised(_Table):
    """One line of the cover's revision history."""

    revision: str = Field(min_length=1)
    date: Annotated[datetime.date | None, BeforeValidator(read_date)] = None
    note: str = Field("", max_length=300)


class Answer(_Table):
    """The engineer's answer to an item to confirm: of one member, or of all that have the item."""

    item: str = Field(min_length=1)
    member: str = ""
    text: str = Field("", max_length=300)
    drawing: str = Field("", max_length=60)


class Settings(_Table):
    """The `[project]` table."""

    title: str = Field(min_length=1)
    name: str = ""
    number: str = ""
    date: Annotated[datetime.date | None, BeforeValidator(read_date)] = None
    revision: str = ""
    history: tuple[Revised, ...] = ()
    engineer: str = ""
    office: str = ""
    licence: str = Field(default="", validation_alias=AliasChoices("licence", "license"))
    lang: Lang = "ja"
    confirmed: tuple[str, ...] = ()
    checked: dict[str, Annotated[str, Field(min_length=1, max_length=200)]] = {}
    """The edition and clause that a recalled formula was checked against, by its name or by its document's."""
    answer: tuple[Answer, ...] = ()
    volume_pages: int = Field(default=1000, ge=1)
    python: tuple[str, ...] = ()

    @property
    def all_confirmed(self) -> frozenset[str]:
        return frozenset((*self.confirmed, *self.checked))


class ChapterSettings(_Table):
    title: str = Field(min_length=1)
    check: str = ""
    text: str = ""
    table: str = ""
    sheet: str = ""
    cases: str = ""
    cases_sheet: str = ""
    columns: dict[str, str] = {}
    ignore_columns: tuple[str, ...] = ()
    ignore_rows: tuple[str, ...] = ()
    ignore_sheets: tuple[str, ...] = ()
    detail: Detail = "full"
    new_volume: bool = False
    defaults: dict[str, Any] = {}
    member: tuple[dict[str, Any], ...] = ()
    case: tuple[dict[str, Any], ...] = ()


class ProjectFile(_Table):
    format: Literal[1]
    project: Settings
    chapter: tuple[ChapterSettings, ...] = Field(min_length=1)
    style: Style = Style()
    attachment: tuple[Attachment, ...] = ()


KEYS = tuple(
    key
    for table in (ProjectFile, Settings, ChapterSettings, Revised, Answer, Style, Attachment)
    for key in table.model_fields
)
MISSING = Text("必須の項目がありません", "this field is required")


def unknown(what: Text, name: str, known: Iterable[str]) -> Text:
    """The complaint about a name that does not exist, with the nearest one that does."""
    spellings = {candidate.lower(): candidate for candidate in known}
    text = Text("{w}「{n}」はありません", "there is no {w} “{n}”").format(w=what, n=name)
    for near in get_close_matches(name.lower()[:100], spellings, n=1):
        return Text("{t}（{s} の誤りではありませんか）", "{t}; did you mean {s}?").format(t=text, s=spellings[near])
    return text


def explain(error: ErrorDetails, known: Iterable[str]) -> Text:
    """One of pydantic's errors in the user's terms."""
    context = error.get("ctx", {})
    if isinstance(context.get("error"), BadValueError):
        text: Text = context["error"].text
        return text
    if error["type"] in ("missing", "too_short", "string_too_short"):
        return MISSING
    if error["type"] == "extra_forbidden":
        return unknown(Text("項目", "field"), str(error["loc"][-1]), known)
    found = str(error["input"])[:60]
    if error["loc"] == ("format",):
        return Text("この版が読めるのは format = 1（引用符なし）です", "this version reads format = 1, without quotes")
    if error["type"] == "literal_error":
        options = context["expected"].replace("'", "")
        return Text(
            f"「{found}」は選択肢（{options.replace(' or ', ', ')}）にありません", f"“{found}” is not {options}"
        )
    return Text(f"「{found}」は形式が正しくありません（{error['msg']}）", f"“{found}” is not valid: {error['msg']}")
