"""`steel_storey`: a steel storey in one direction, from its strength and F as a frame analysis gave them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from calcdocs.calc import Check, Choice, Count, Inputs, MemberId, Number, Plot, Text, Value, Worksheet
from calcdocs.calc.fields import Field
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Given
from calcdocs.calc.units import kN, one
from calcdocs.standards.retrofit import MANUAL, drift, targets
from calcdocs.standards.retrofit import steel_buildings as std

from ._needed import MARGIN_FIELD
from ._stages import DIRECTION_FIELD, STAGES, STYLES, compare, in_stage
from .seismic_building import building_of

_METHOD = Choice("補強工法", "Methods of retrofit", {key: name for key, (name, _) in std.METHODS.items()})
_AFTER = ("Q_u_retrofitted", "F_retrofitted", "F_es_retrofitted")


@dataclass(frozen=True)
class _Methods(Field):
    @property
    def form(self) -> Text:
        return Text("{f}（複数は ; で区切る）", "{f}; several are separated by semicolons").format(f=_METHOD.form)

    def read(self, name: str, raw: Any) -> Any:
        items = raw if isinstance(raw, list) and raw else re.split("[;；]", str(raw))
        return tuple(dict.fromkeys(_METHOD.read(name, item) for item in items))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        names = [_METHOD.options[key] for key in value]
        text = Text("、".join(name.ja for name in names), ", ".join(name.en for name in names))
        return [Given(name, self.printed, text=text, stored="; ".join(value))]


class SteelStoreyInputs(Inputs):
    building: Annotated[str, MemberId("建物", "Building", ("seismic_building",))]
    storey: Annotated[Value, Count("階", "Storey", symbol="i")]
    direction: Annotated[str, DIRECTION_FIELD]
    Q_u: Annotated[
        Value,
        Number(
            "保有水平耐力（施工不良・劣化の処置後）",
            "Strength, with defects mended",
            kN,
            1,
            1e6,
            shown=Text("保有水平耐力", "Strength"),
        ),
    ]
    F: Annotated[Value, Number("靭性指標", "Ductility index", one, 1, 4)]
    F_es: Annotated[Value, Number("形状特性係数", "Shape factor", one, 1, 3)]
    Q_u_retrofitted: Annotated[
        Value | None, Number("補強後の保有水平耐力", "Strength once retrofitted", kN, 1, 1e6, symbol="Q_ur")
    ] = None
    F_retrofitted: Annotated[
        Value | None, Number("補強後の靭性指標", "Ductility index once retrofitted", one, 1, 4, symbol="F_r")
    ] = None
    F_es_retrofitted: Annotated[
        Value | None, Number("補強後の形状特性係数", "Shape factor once retrofitted", one, 1, 3, symbol="F_esr")
    ] = None
    methods: Annotated[tuple[str, ...], _Methods(_METHOD.ja, _METHOD.en)] = ()
    phi: Annotated[Value | None, MARGIN_FIELD] = None
    R_N: Annotated[
        Value | None,
        Number(
            "非構造部材が追従できる層間変形角",
            "Drift that the non-structural parts can follow",
            one,
            0.001,
            0.05,
            shown=Text("非構造部材の追従変形角", "Drift the cladding follows"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        if any(getattr(self, name) for name in (*_AFTER, "methods")):
            for name in (*_AFTER, "methods"):
                if not getattr(self, name):
                    yield name, Text("補強する階では必要です", "is needed for a storey that is retrofitted")

    @property
    def number(self) -> int:
        return int(self.storey.magnitude)

    @property
    def after(self) -> tuple[Value, Value, Value]:
        return self.Q_u_retrofitted or self.Q_u, self.F_retrofitted or self.F, self.F_es_retrofitted or self.F_es


def procedure(m: SteelStoreyInputs, s: Worksheet) -> None:
    building = building_of(s, m.building, m.storey, steel=True)
    Z, R_t, I_so, q_o = (s.take(m.building, key) for key in ("Z", "R_t", "I_so", "q_o"))
    RI_s = s.take(m.building, "RI_s", symbol=targets.TARGET.symbol)

    loads: dict[str, list[Value]] = {}

    def rated(stage: str, Q_u: Value, F: Value, F_es: Value) -> tuple[Value, Value]:
        W, A_i = loads[stage]
        I_s = s.calc(std.seismic_index, Q_u, F, W, A_i, F_es, Z, R_t)
        return I_s, s.calc(std.strength_index, Q_u, W, A_i, F_es, Z, R_t)

    def indices(stage: str, Q_u: Value, F: Value, F_es: Value) -> tuple[Value, Value]:
        with s.scope(stage, tag=stage[0]):
            loads[stage] = [s.take(m.building, building.key(stage, m.number, key), key) for key in ("Sigma_W", "A_i")]
        with in_stage(s, stage):
            s.heading("構造耐震指標", "Seismic index")
            return rated(stage, Q_u, F, F_es)

    retrofitted = bool(m.methods or building.W_added)
    I_s, q = indices("existing", m.Q_u, m.F, m.F_es)
    if retrofitted:
        with in_stage(s, "existing"):
            compare(s, (I_s, RI_s), (q, q_o))
    planned = I_s, q
    if m.after[2].base != m.F_es.base:
        with s.scope("plan", Text("補強後の Fes による", "with Fes once retrofitted"), tag="D"):
            planned = rated("existing", m.Q_u, m.F, m.after[2])
    Delta_Q = s.calc(std.steel_strength_needed, m.phi or 1.2, RI_s, planned[0], q_o, planned[1], m.Q_u)
    if retrofitted:
        I_s, q = indices("retrofitted", *m.after)
        if not building.W_added:
            s.not_checked(targets.ADDED_WEIGHT, Text("建物に W_added の入力がない", "the building has no W_added"))

    I_s, q = s.adopt(std.I_S, I_s), s.adopt(std.Q, q)
    s.require(targets.INDEX, I_s, RI_s)
    s.require(targets.Q_INDEX, q, q_o)
    if building.staged and m.F_es_retrofitted:
        s.require(targets.FES_KEPT, m.F_es_retrofitted, m.F_es)
    s.report(I_s, q, Delta_Q)
    for provision in (*std.CONDITIONS, *(std.METHODS[key][1] for key in m.methods)):
        s.to_confirm(provision)
    _drift(m, m.after[1], I_so, I_s, s)


def _drift(m: SteelStoreyInputs, F: Value, I_so: Value, I_s: Value, s: Worksheet) -> None:
    if holds(F.magnitude, ">", drift.DRIFTS[-1][0]):
        s.not_checked(std.DRIFT, Text("表 3.3-1 は F = 3.2 までである", "table 3.3-1 ends at F = 3.2"))
        return
    R_resp = s.calc(drift.response_drift, s.calc(drift.limit_drift, F, *drift.interval(F.magnitude)), I_so, I_s)
    s.report(R_resp)
    if m.R_N:
        s.require(std.DRIFT, R_resp, m.R_N)
    else:
        s.to_confirm(std.CLADDING_OPEN)


def draw(m: SteelStoreyInputs, values: Mapping[str, Value]) -> list[Plot]:
    caption = Text("保有水平耐力に係る指標と靭性指標", "Strength index against ductility")
    plot = Plot(caption, Text("靭性指標 F", "Ductility index F"), Text.same("q"), (86, 48))
    for stage, F in (("existing", m.F), ("retrofitted", m.after[1])):
        if q := values.get(f"{stage}.q"):
            plot.line([(0, q.base), (F.base, q.base), (F.base, 0)], STAGES[stage], STYLES[stage])
    RI_s, q_o = values["RI_s"].base, values["q_o"].base
    plot.line([(n / 10, max(40 * RI_s / n, q_o)) for n in range(10, 41)], Text("目標", "target"), "chain")
    return [plot]


_GYMNASIUM = {"id": "B1", "structure": "S", "height": "9 m", "W": "1500 kN", "Z": 1.0, "soil": "2"}
CHECK = Check(
    name="steel_storey",
    title=Text("鉄骨造の階の構造耐震指標", "Seismic index of a steel storey"),
    noun=Text("階・方向", "Storey"),
    inputs=SteelStoreyInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example={"id": "1X", "building": "B1", "storey": 1, "direction": "X", "Q_u": "520 kN", "F": 2.2, "F_es": 1.0},
    example_members=[{"check": "seismic_building", **_GYMNASIUM}],
)
