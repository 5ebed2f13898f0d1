-- Prepares book.md for book.html, whose style sheet knows its classes.

local BADGES = { OK = "passed", NG = "failed", ["算定のみ"] = "computed", COMPUTED = "computed",
  ["参考値"] = "computed", ["NO VERDICT"] = "computed" }

return {
  {
    -- The first paragraph holds the layout's variables, one to a span.
    Pandoc = function(document)
      for _, span in ipairs(document.blocks:remove(1).content) do
        if span.t == "Span" then document.meta[span.classes[1]] = span.content end
      end
      document.meta.pagetitle = document.meta.heading
      return document
    end,
  },
  {
    Span = function(span)
      if span.classes[1] == "verdict" then span.classes:insert(BADGES[pandoc.utils.stringify(span)] or "flagged") end
      return span
    end,
    Div = function(div)
      if div.classes[1] == "contents" then return {} end
      if div.classes[1] == "attachment" then return div.content end
    end,
  },
}
