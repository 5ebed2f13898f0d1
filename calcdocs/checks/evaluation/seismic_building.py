"""`seismic_building`: the scope, weights and targets that all storeys of a building share."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Flag, Inputs, Number, Numbers, Result, Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds, to_plain
from calcdocs.calc.units import N_mm2, kN, one
from calcdocs.calc.units import m as metre
from calcdocs.checks.steps import seismic
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import seismic_index
from calcdocs.standards.notifications import seismic as notification
from calcdocs.standards.retrofit import MANUAL, concrete, planning, response_control, targets

from ._stages import STAGES, in_stage

EXAMPLE = {
    "id": "B1",
    "structure": "RC",
    "height": "7.6 m",
    "W": "5200 kN; 4600 kN",
    "Fc": "18 N/mm2",
    "Z": 1.0,
    "soil": "2",
    "T": 0.95,
}
_DISTRIBUTIONS = {"linear": Text("(n+1)/(n+i)", "(n+1)/(n+i)"), "Ai": Text("1/Ai", "1/Ai")}
_STEEL_SHARE = Result(notification.period.source, "alpha", ja="鉄骨造の階の高さの比", en="Share of the height in steel")
_COUNTED = Text("地上 1 階から数える", "counted from the ground")
_STOREY_HEIGHTS = 2.5, 5.0
"""The usual range of a building's mean storey height, in metres."""


class BuildingInputs(Inputs):
    structure: Annotated[str, Choice("構造種別", "Structure", targets.STRUCTURES)]
    RC_from: Annotated[
        Value | None,
        Count(
            "SRC 造の上部を RC 造とする最初の階",
            "First RC storey above SRC ones",
            least=2,
            symbol="i_RC",
            shown=Text("RC 造となる最初の階", "First RC storey"),
        ),
    ] = None
    height: Annotated[Value, Number("建物の高さ", "Height of the building", metre, 2, 200, symbol="H")]
    W: Annotated[
        tuple[Value, ...],
        Numbers("各階の重量（1 階から）", "Weight of each storey, from the first", kN, 10, 1e6),
    ]
    W_basic: Annotated[
        tuple[Value, ...],
        Numbers("基本補強による重量の増減", "Weight added by the basic retrofit", kN, -1e5, 1e5, symbol="Delta_W_b"),
    ] = ()
    W_added: Annotated[
        tuple[Value, ...],
        Numbers("補強全体による重量の増減", "Weight added by the whole retrofit", kN, -1e5, 1e5, symbol="Delta_W"),
    ] = ()
    Fc: Annotated[
        tuple[Value, ...],
        Numbers("コンクリートの診断採用強度（全階または各階）", "Concrete strength, of all storeys or of each", N_mm2, 3, 60, symbol="sigma_B", shown=Text("コンクリート強度", "Concrete strength")),  # noqa: E501
    ] = ()  # fmt: skip
    k_r_included: Annotated[
        bool | None,
        Flag(
            "直接入力する耐力は低減係数 kr を乗じた値",
            "The entered strengths already hold kr",
            shown=Text("入力した耐力は低減済み", "Entered strengths hold kr"),
        ),
    ] = None
    Z: Annotated[Value, seismic.ZONE_FIELD]
    soil: Annotated[str | None, seismic.SOIL_FIELD] = None
    G: Annotated[Value, Number("地盤指標", "Ground index", one, 1, 2, default=1)]
    U: Annotated[Value, Number("用途指標", "Usage index", one, 1, 2, default=1)]
    T: Annotated[Value | None, Number("経年指標", "Time index", one, 0.5, 1)] = None
    T_retrofitted: Annotated[
        Value | None, Number("補修後の経年指標", "Time index after repairs", one, 0.5, 1, symbol="T_r")
    ] = None
    distribution: Annotated[
        str | None, Choice("外力分布による補正係数（省略時 (n+1)/(n+i)）", "Storey factor; (n+1)/(n+i) by default", _DISTRIBUTIONS, shown=Text("外力分布の補正係数", "Storey factor"))  # noqa: E501
    ] = None  # fmt: skip
    target: Annotated[
        Value | None, Number("建築主と定めた補強目標", "Target agreed with the owner", one, 0.1, 2, symbol="I_s_set")
    ] = None
    staged: Annotated[bool | None, Flag("段階的耐震改修の第 1 回目", "The first stage of a staged retrofit")] = None
    devices: Annotated[str | None, Choice("制震・免震の併用", "Dampers or isolation", response_control.METHODS)] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        n = len(self.W)
        for name in ("W_basic", "W_added", "Fc"):
            if len(getattr(self, name)) not in (0, n, 1 if name == "Fc" else n):
                yield name, Text("W と同じ {n} 個の値を 1 階から並べます", "needs {n} values, as W has").format(n=n)
            elif name != "Fc" and any(w.base + d.base <= 0 for w, d in zip(self.W, getattr(self, name), strict=False)):
                yield name, Text("階の重量が 0 以下になります", "leaves a storey with no weight")
        if not 2 <= self.height.magnitude / n <= (30 if self.structure == "S" else 12):
            text = Text("高さと W の個数（{n} 階建て）が合いません", "does not suit the {n} storeys that W lists")
            yield "height", text.format(n=n)
        if self.RC_from and (not self.structure.startswith("SRC") or self.RC_from.magnitude > n):
            yield "RC_from", Text("SRC 造の建物の途中の階を指定します", "is an upper storey of an SRC building")
        for name in ("Fc", "T") if self.structure != "S" else ():
            if not getattr(self, name):
                yield name, Text("RC 造、SRC 造では必要です", "is needed for RC and SRC")
        for name in ("Fc", "T", "T_retrofitted", "distribution", "W_basic") if self.structure == "S" else ():
            if getattr(self, name):
                yield name, Text("S 造では用いません", "is not used for steel")
        if self.structure == "S" and (self.G.magnitude != 1 or self.U.magnitude != 1):
            yield "target", Text("S 造の目標は G、U でなく target で割り増します", "raises a steel target, not G or U")

    @property
    def by_Ai(self) -> bool:
        return self.structure == "S" or self.distribution == "Ai"

    def structure_of(self, storey: int) -> str:
        return "RC" if self.RC_from and storey >= self.RC_from.magnitude else self.structure

    def concrete_of(self, storey: int) -> Value:
        return self.Fc[min(storey, len(self.Fc)) - 1]

    def weight_stage(self, stage: str) -> str:
        """The stage under which the weights of `stage` stand: the last up to it that changes them."""
        if stage == "retrofitted" and self.W_added:
            return stage
        return "basic" if stage != "existing" and self.W_basic else "existing"

    def key(self, stage: str, storey: int, name: str) -> str:
        """The key of a storey's `Sigma_W`, `A_i` or `k_s`."""
        if name == "k_s" and not self.by_Ai:
            return f"storey.{storey}.k_s"
        return f"{self.weight_stage(stage)}.storey.{storey}.{name}"

    def strength_key(self, storey: int) -> str:
        return "RC.C_To" if self.structure_of(storey) != self.structure else "C_To"


def building_of(s: Worksheet, member: str, storey: Value, *, steel: bool) -> BuildingInputs:
    """The building that a storey names, which must have that storey and be of its kind."""
    building: BuildingInputs = s.inputs_of(member)
    if storey.magnitude > len(building.W):
        text = Text("storey: 建物 {b} は {n} 階建てです", "storey: the building {b} has {n} storeys")
        raise BadValueError(text.format(b=member, n=len(building.W)))
    if steel != (building.structure == "S"):
        text = Text("building: {b} の階は {c} で検討します", "building: a storey of {b} is a {c}")
        raise BadValueError(text.format(b=member, c="seismic_storey" if steel else "steel_storey"))
    return building


def procedure(m: BuildingInputs, s: Worksheet) -> None:
    s.heading("適用範囲と目標性能", "Scope and targets")
    in_scope(s, concrete.HEIGHT, m.height)
    if m.Fc:
        weakest = m.Fc[0] if len(m.Fc) == 1 else s.least(targets.WEAKEST, m.Fc)
        in_scope(s, concrete.CONCRETE_MIN, weakest)
        if not s.branch(weakest, ">=", concrete.FULL_STRENGTH, None, Text("低強度の階がある", "a storey is weak")):
            s.to_confirm(concrete.LOW_STRENGTH)
        s.to_confirm(planning.REVIEW)
        s.to_confirm(planning.NO_DRAWINGS)
    _response_control(m, s)

    period = notification.period.named("T_1", ja="設計用一次固有周期", en="Design period")
    T_1 = s.calc(period, m.height, s.adopt(_STEEL_SHARE, int(m.structure == "S")))
    R_t = seismic.vibration_factor(s, T_1, m.soil)
    _require_height(m, R_t, s)
    s.report(*_targets(m, R_t, s))

    s.heading("各階の重量と外力分布", "Weights and storey factors")
    for stage, added in zip(STAGES, ((), m.W_basic, m.W_added), strict=True):
        if stage == "existing" or added:
            _weights(m, stage, added, T_1, s)


def _require_height(m: BuildingInputs, R_t: Value, s: Worksheet) -> None:
    """Too low a height evades the scope and lowers Ai, and too great a one lowers the target through Rt."""
    mean = m.height.magnitude / len(m.W)
    if holds(mean, "<", _STOREY_HEIGHTS[0]) or (holds(mean, ">", _STOREY_HEIGHTS[1]) and holds(R_t.base, "<", 1)):
        why = Text("平均の階高が {h} m となる", "the storeys would be {h} m high on average")
        s.not_checked(targets.STOREY_HEIGHT, why.format(h=f"{mean:.2f}"))


def _response_control(m: BuildingInputs, s: Worksheet) -> None:
    if not m.devices:
        return
    names = response_control.METHODS
    s.require_in(response_control.BY_INDEX, names[m.devices], [names["dampers_as_strength"]])
    for provision in response_control.CONDITIONS[m.devices]:
        s.to_confirm(provision)


def _targets(m: BuildingInputs, R_t: Value, s: Worksheet) -> list[Value]:
    steel = m.structure == "S"
    least = I_so = s.adopt(targets.STEEL_I_SO, 0.6) if steel else s.calc(targets.demand_index, m.Z, R_t, m.G, m.U)
    if m.staged:
        least = s.adopt(targets.STEEL_FLOOR, 0.3) if steel else s.calc(targets.staged_index, m.Z, R_t)
    # A storey is never judged against less than the manual asks, whatever was agreed.
    RI_s = s.greatest(targets.TARGET, filter(None, (m.target, least)))
    if m.target:
        s.require(targets.STAGED_MIN if m.staged else targets.TARGET_MIN, m.target, least)
    if m.staged:
        s.to_confirm(targets.STAGED_CONSENT)
        if holds(RI_s.magnitude, "<", s.calc(targets.desirable, least).magnitude):
            s.to_confirm(targets.STAGED_MARGIN)
    if steel:
        return [I_so, RI_s, s.adopt(targets.STAGED_Q, 0.5) if m.staged else s.adopt(targets.STEEL_Q, 1)]

    def strength(structure: str) -> Value:
        if m.staged:
            return s.calc(targets.staged_strength, targets.STAGED_LEVELS[structure], m.Z, R_t)
        demand = targets.LATTICE_DEMAND if structure == "SRC_lattice" else targets.strength_demand
        return s.calc(demand, targets.STRENGTH_LEVELS[structure], m.Z, R_t, m.G, m.U)

    found = [I_so, RI_s, strength(m.structure)]
    if m.RC_from:
        with s.scope("RC", Text("RC 造の階", "RC storeys"), tag="RC"):
            found.append(strength("RC"))
    return found


def _weights(m: BuildingInputs, stage: str, added: Sequence[Value], T_1: Value, s: Worksheet) -> None:
    with in_stage(s, stage):
        whole = s.total(notification.WHOLE, [*m.W, *added]) if m.by_Ai else None
    n = s.adopt(seismic_index.STOREYS, len(m.W)) if stage == "existing" and not m.by_Ai else None

    def storey(i: int) -> AbstractContextManager[None]:
        """Tagged as its entered weight is."""
        return s.scope("", Text(f"{i} 階", f"storey {i}"), tag=str(i))

    carried: dict[int, Value] = {}
    for i in range(len(m.W), 0, -1):
        with storey(i), in_stage(s, stage), s.scope(f"storey.{i}"):
            terms = carried.get(i + 1), m.W[i - 1], added[i - 1] if added else None
            carried[i] = s.total(targets.CARRIED, filter(None, terms))
    caption = Text("各階の外力分布", "Storey factors").within(STAGES[stage] if whole else None)
    with s.table(caption.ja, caption.en):
        for i, Sigma_W in carried.items():
            with storey(i):
                if whole:
                    with in_stage(s, stage), s.scope(f"storey.{i}"):
                        ratio = s.calc(notification.weight_ratio, Sigma_W, whole)
                        A_i = s.calc(notification.distribution_factor, ratio, T_1)
                        if m.structure != "S":
                            s.calc(seismic_index.inverse_distribution, A_i)
                if n:  # the linear factor is of no stage
                    with s.scope(f"storey.{i}"):
                        s.calc(seismic_index.storey_factor, n, s.solved(seismic_index.STOREY, i, _COUNTED))


def draw(m: BuildingInputs, values: Mapping[str, Value]) -> list[Drawing]:
    height, n = m.height.base, len(m.W)
    caption = Text("階の構成と重量（模式）", "Storeys and weights, schematic")
    drawing = Drawing(caption, round(height / max(14, 4.5 * n)), to_scale=False)
    width = drawing.paper(42)
    for i, weight in enumerate(m.W, 1):
        foot, head = height * (i - 1) / n, height * i / n
        drawing.rectangle((0, foot), (width, head), fill="light" if m.structure_of(i) != m.structure else "none")
        name = Text("{i} 階　{s}", "storey {i}, {s}").format(i=i, s=targets.STRUCTURES[m.structure_of(i)])
        drawing.label((width / 2, (foot + head) / 2), name)
        drawing.label((width + drawing.paper(3), head), f"W = {to_plain(round(weight.magnitude))} kN", "start")
    drawing.line((-drawing.paper(4), 0), (width + drawing.paper(4), 0), pen="heavy")
    drawing.dimension(0, height, -drawing.paper(6), "H", vertical=True)
    return [drawing]


CHECK = Check(
    name="seismic_building",
    title=Text("建物諸元と目標性能", "Building and targets"),
    noun=Text("建物", "Building"),
    inputs=BuildingInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example=EXAMPLE,
)
