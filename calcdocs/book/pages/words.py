"""The words for statuses, kinds and marks. `calcdocs.verify` reads all but the marks back."""

from calcdocs.calc import Kind, Provenance, Status, Text
from calcdocs.calc.records import Verdict

STATUS = {
    Status.OUT_OF_SCOPE: Text("範囲外", "OUT OF SCOPE"),
    Status.NG: Text.same("NG"),
    Status.INCOMPLETE: Text("未検討", "INCOMPLETE"),
    Status.OK: Text.same("OK"),
    Status.COMPUTED: Text("算定のみ", "COMPUTED"),
}
# In place of OK, on a member that is out of scope: it leaves the provisions that put it there easy to find.
WITHHELD = Text("参考値", "NO VERDICT")
KIND = {
    Kind.STRENGTH: Text("検定", "strength"),
    Kind.DETAILING: Text("細則", "detailing"),
    Kind.SCOPE: Text("範囲", "scope"),
}
MARK = {
    Provenance.SOURCE: Text("原典", "source"),
    Provenance.RECONSTRUCTED: Text("復元", "reconstructed"),
    Provenance.REFERENCED: Text("二次資料", "referenced"),
    Provenance.RECALLED: Text("未照合", "recalled"),
}


def status_of(verdict: Verdict) -> Text:
    return WITHHELD if verdict.status is Status.OUT_OF_SCOPE and verdict.test.holds else STATUS[verdict.status]
