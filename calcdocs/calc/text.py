"""Text in both of the book's languages."""

from dataclasses import dataclass
from typing import Literal

Lang = Literal["ja", "en"]


@dataclass(frozen=True, slots=True)
class Text:
    """Plain text, never markup, in Japanese and in English."""

    ja: str
    en: str

    def __call__(self, lang: Lang) -> str:
        return self.ja if lang == "ja" else self.en

    @classmethod
    def same(cls, text: str) -> "Text":
        """Text that reads alike in both languages, such as a bar notation."""
        return cls(text, text)

    def format(self, **fields: object) -> "Text":
        """Fill `{name}` fields; a `Text` field is taken in the matching language."""

        def fill(lang: Lang) -> str:
            return self(lang).format(**{k: v(lang) if isinstance(v, Text) else v for k, v in fields.items()})

        return Text(fill("ja"), fill("en"))

    def within(self, context: "Text | None") -> "Text":
        """This text with the place that it applies to in brackets."""
        if context is None:
            return self
        return Text(f"{self.ja}（{context.ja}）", f"{self.en} ({context.en})")
