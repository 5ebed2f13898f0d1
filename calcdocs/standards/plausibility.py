"""The source of the limits that no standard states: this program's own tests that its inputs describe a real member."""

from calcdocs.calc import Document, Provenance, Text
from calcdocs.calc.sources import Source

PROGRAM = Document(
    key="plausibility",
    title=Text("入力の妥当性に関する本プログラムの目安", "This program's own limits on plausible inputs"),
    short=Text("プログラムの目安", "Program's own limit"),
    publisher=Text.same("calcdocs"),
    edition=Text("規準の規定ではない", "not a provision of any standard"),
    mark=Provenance.RECALLED,
    note=Text("判定を下げる方向にだけ働く。", "They can only lower a verdict."),
)
OWN_LIMIT = Source(PROGRAM, "", Text("（入力の確認）", "(a test of the inputs)"), PROGRAM.mark)
