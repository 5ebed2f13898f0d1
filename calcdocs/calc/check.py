"""A check: the inputs, the procedure and the drawings of one type of member."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict

from .drawing import Drawing
from .errors import DomainError
from .fields import Field
from .plots import Plot
from .records import Given, OpenItem
from .sources import Document
from .text import Text
from .values import Value
from .worksheet import Context, Worksheet


class Inputs(BaseModel):
    """The fields of a member, each annotated with a `Field`."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    def problems(self) -> Iterator[tuple[str, Text]]:
        """The field and the reason for each way in which valid fields describe no real member."""
        yield from ()


InputsT = TypeVar("InputsT", bound=Inputs)
_MEMBER = Text("部材", "Member")


@dataclass(frozen=True, kw_only=True)
class Check(Generic[InputsT]):
    name: str
    title: Text
    inputs: type[InputsT]
    procedure: Callable[[InputsT, Worksheet], None]
    editions: Mapping[str, Document]
    """By the name that a member's `edition` gives. The first is the default, for good."""
    draw: Callable[[InputsT, Mapping[str, Value]], Sequence[Drawing | Plot]] | None = None
    """Draws a member from its inputs and whichever results it reached."""
    example: Mapping[str, Any] | None = None
    """The member of a starter project."""
    example_members: Sequence[Mapping[str, Any]] = ()
    """The members that the example names, each with its `id` and `check`."""
    noun: Text = _MEMBER
    """What a heading in the layout of 0.2.0 calls the thing that is checked, such as a building."""

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {
            name: next(extra for extra in info.metadata if isinstance(extra, Field))
            for name, info in self.inputs.model_fields.items()
        }

    def requires(self, name: str) -> bool:
        return self.inputs.model_fields[name].is_required() and self.fields[name].default is None

    def run(self, inputs: InputsT, givens: Sequence[Given], context: Context) -> Worksheet:
        sheet = Worksheet(givens, context)
        try:
            self.procedure(inputs, sheet)
        except DomainError as error:
            text = Text(
                "「{label}」が計算できないため、以降の検討を行っていない",
                "“{label}” has no value for this member, so nothing after it was checked",
            )
            sheet.entries.append(OpenItem("stopped", None, True, text.format(label=error.label)))
        return sheet
