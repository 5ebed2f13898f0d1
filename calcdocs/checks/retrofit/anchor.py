"""`anchor`: post-installed anchors in one or two rows, by 2.3.1 of the retrofit manual."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Number, Text, Value, Worksheet
from calcdocs.calc.units import N_mm2, kN, one
from calcdocs.checks.steps import anchors
from calcdocs.checks.steps.anchor_drawing import anchor_detail
from calcdocs.standards.retrofit import EDITIONS, concrete
from calcdocs.standards.retrofit import anchors as std

from ._concrete import concrete_factor
from .existing_column.inputs import STRUCTURES


class SingleJointInputs(anchors.AnchorInputs):
    structure: Annotated[str, Choice("既存躯体の構造種別", "Existing structure", STRUCTURES, default="RC")]
    Fc: Annotated[
        Value,
        Number(
            "既存コンクリートの診断採用強度",
            "Strength of the existing concrete",
            N_mm2,
            5,
            60,
            Text("既存コンクリート", "Existing concrete"),
            symbol="sigma_B",
            shown=Text("既存コンクリートの強度", "Strength of the existing concrete"),
        ),
    ]
    use: Annotated[str, Choice("用途の区分", "Class of use", {key: use.label for key, use in std.USES.items()})]
    n: Annotated[Value | None, Count("アンカーの本数", "Number of anchors", most=2000)] = None
    Q_D: Annotated[Value | None, Number("設計用せん断力（全数）", "Design shear on them all", kN, 0, 100000)] = None
    T_D: Annotated[Value | None, Number("設計用引張力（全数）", "Design tension on them all", kN, 0, 100000)] = None
    n_c: Annotated[
        Value | None,
        Number(
            "組合せ式の指数（省略時 1.5）",
            "Exponent of the interaction (1.5 if left out)",
            one,
            1,
            2,
            shown=Text("組合せ式の指数", "Exponent of the interaction"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        if (self.Q_D or self.T_D) and not self.n:
            yield "n", Text("設計用の力を入力したときは必須です", "required when a design force is given")
        if self.T_D and self.T_D.base > 0 and not self.use.endswith("tension"):
            yield (
                "use",
                Text("引張力を受けるアンカーは引張りの区分とします", "anchors in tension need a class for tension"),
            )


def procedure(m: SingleJointInputs, s: Worksheet) -> None:
    s.heading("適用範囲と構造細則", "Scope and detailing")
    k_r = concrete_factor(s, m.Fc)
    s.to_confirm(concrete.HEIGHT_OPEN)
    row = anchors.anchor_row(m, s)
    in_range = anchors.detailing(row, m.use, s)
    if m.structure == "SRC":
        s.to_confirm(std.ENCASED_STEEL)
    if m.use.startswith("external"):
        s.to_confirm(std.EXTERNAL)
    if not in_range:
        s.note(
            "埋込みが浅く耐力式を適用できないため、耐力は算定しない。", "The embedment is too short for the formulas."
        )
        return

    s.heading("アンカー1本の耐力", "Strength of one anchor")
    q_a = anchors.shear(row, m.Fc, s)
    if k_r:
        q_a = s.calc(std.reduced_shear_strength, k_r, q_a)
    T_a = anchors.tension(row, m.Fc, s).T_a
    s.report(q_a, T_a)
    if not m.n:
        return

    s.heading("接合部の耐力", "Strength of the joint")
    Q_A, T_A = s.calc(std.group_shear, m.n, q_a), s.calc(std.group_tension, m.n, T_a)
    if m.Q_D:
        s.require(std.SHEAR, m.Q_D, Q_A)
    if m.T_D:
        s.require(std.TENSION, m.T_D, T_A)
    if m.Q_D and m.T_D:
        s.require(std.COMBINED, s.calc(std.interaction, m.T_D, T_A, m.Q_D, Q_A, m.n_c or std.USUAL_EXPONENT))


def draw(m: SingleJointInputs, values: Mapping[str, Value]) -> list[Drawing]:
    return [anchor_detail(m)]


CHECK = Check(
    name="anchor",
    title=Text("あと施工アンカー", "Post-installed anchors"),
    inputs=SingleJointInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "AN1",
        "anchor_type": "bonded",
        "anchors": "D19@200",
        "anchor_sigma_y": "345 N/mm2",
        "anchor_embedment": "210 mm",
        "anchor_anchorage": "570 mm",
        "anchor_nut": True,
        "anchor_edge": "175 mm",
        "Fc": "21 N/mm2",
        "Ec": "21700 N/mm2",
        "use": "tension",
        "n": 10,
        "Q_D": "350 kN",
        "T_D": "300 kN",
    },
)
