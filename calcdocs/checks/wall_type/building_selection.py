"""`building_selection`: the two stages of choosing a building to alter (chapter 2)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Flag, Inputs, Numbers, Plot, Text, Value, Worksheet
from calcdocs.calc.units import N_mm2
from calcdocs.checks.steps.facts import STOREYS, Problems, absent, by_storey, low_rise, require_fact, storey_lists
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.wall_type import EDITIONS, selection

CODES = {"old": Text("旧耐震", "the code before June 1981"), "new": Text("新耐震", "the code since June 1981")}
Strengths = tuple[Value, ...]


def _cores(n: int) -> Numbers:
    return Numbers(f"{n} 階のコアの圧縮強度", f"Core strengths of storey {n}", N_mm2, 2, 80, symbol=f"X_{n}")


class SelectionInputs(Inputs):
    storeys: Annotated[Value, STOREYS]
    code: Annotated[str, Choice("着工時の耐震基準", "Seismic code when work began", CODES)]
    certificates: Annotated[
        bool,
        Flag(
            "検査済証など当時の申請関係図書が現存する",
            "The completion certificate and application survive",
            shown=Text("申請関係図書が現存する", "Certificates survive"),
        ),
    ]
    drawings: Annotated[bool, Flag("設計図書が現存する", "The design documents survive")]
    undamaged: Annotated[
        bool | None,
        Flag(
            "地震・火災などの著しい損傷や不適切な増改築がない",
            "No serious damage by earthquake or fire, nor improper alteration",
            shown=Text("著しい損傷・不適切な改築がない", "No damage or bad alteration"),
        ),
    ] = None
    sound: Annotated[
        bool | None,
        Flag(
            "著しいひび割れ・発錆・たわみ・傾斜と使用上の障害がない",
            "No serious cracking, rust, sag or tilt, nor trouble in use",
            shown=Text("著しい劣化・変形・障害がない", "No serious decay or trouble"),
        ),
    ] = None
    Fc: Annotated[
        Strengths, Numbers("各階の設計基準強度", "Specified strength of each storey", N_mm2, 9, 60, symbol="F_c")
    ] = ()
    sigma_BD: Annotated[
        Strengths,
        Numbers(
            "調査報告書による各階の推定強度", "Each storey's estimated strength, from a survey report", N_mm2, 2, 80
        ),
    ] = ()
    cores_1: Annotated[Strengths, _cores(1)] = ()
    cores_2: Annotated[Strengths, _cores(2)] = ()
    cores_3: Annotated[Strengths, _cores(3)] = ()
    cores_4: Annotated[Strengths, _cores(4)] = ()
    cores_5: Annotated[Strengths, _cores(5)] = ()

    @property
    def cores(self) -> dict[int, Strengths]:
        return {n: cores for n in range(1, 6) if (cores := getattr(self, f"cores_{n}"))}

    def problems(self) -> Problems:
        yield from storey_lists(self.storeys, Fc=self.Fc)
        yield from storey_lists(self.storeys, shared=False, sigma_BD=self.sigma_BD)
        if self.sigma_BD and self.cores:
            yield (
                "sigma_BD",
                Text(
                    "コアの強度と推定強度は、どちらか一方を入力します",
                    "give the cores or the estimated strengths, not both",
                ),
            )
        yield from (
            (f"cores_{n}", Text("この階はありません", "there is no such storey"))
            for n in self.cores
            if n > self.storeys.base
        )


def procedure(m: SelectionInputs, s: Worksheet) -> None:
    s.heading("1 次選定", "First stage")
    first = [
        low_rise(s, m.storeys),
        require_fact(s, selection.CERTIFICATES, m.certificates, "certificates"),
        require_fact(s, selection.DRAWINGS, m.drawings, "drawings"),
    ]
    if not all(first):
        s.note(
            "1 次選定に適合しないため、2 次選定は行わない。",
            "The building fails the first stage, so there is no second.",
        )
        return
    s.heading("2 次選定", "Second stage")
    require_fact(s, selection.UNDAMAGED, m.undamaged, "undamaged")
    require_fact(s, selection.SOUND, m.sound, "sound")
    s.to_confirm(selection.SURVEY)
    if m.code == "old":
        s.to_confirm(selection.DIAGNOSIS_SURVEY)
    elif not (m.cores or m.sigma_BD):
        s.note(
            "新耐震の住棟は、検査済証により設計基準強度を満たすものとする。",
            "Under the new code the completion certificate stands for the concrete's strength.",
        )
        return
    # Under the new code, strengths that were measured all the same are not ignored.
    storeys = [n for n in range(1, int(m.storeys.base) + 1) if m.code == "old" or m.sigma_BD or n in m.cores]
    counts, estimates = {}, dict(enumerate(m.sigma_BD, 1))
    for n, cores in m.cores.items():
        with storey(s, n):
            s.heading("コンクリートの推定強度", "Estimated strength", minor=True)
            counts[n] = s.adopt(selection.COUNT, len(cores))
            if len(cores) > 1:
                estimates[n] = _estimate(s, cores, counts[n])
    for n in storeys:
        with storey(s, n):
            if n in counts:
                s.require(selection.CORES, counts[n])
            if n in estimates and m.Fc:
                s.require(selection.STRENGTH, estimates[n], by_storey(m.Fc, m.storeys)[n - 1])
            else:
                absent(s, selection.STRENGTH, "Fc" if n in estimates else f"cores_{n}")
    if estimates:
        s.report(min(estimates.values(), key=lambda strength: strength.base))


def _estimate(s: Worksheet, cores: Strengths, count: Value) -> Value:
    mean = s.calc(selection.mean, s.total(selection.SUM, cores), count)
    squares = s.sum_of(selection.squared_deviation, [(core, mean) for core in cores])
    return s.calc(selection.estimated_strength, mean, s.calc(selection.standard_deviation, squares, count))


def draw(m: SelectionInputs, values: Mapping[str, Value]) -> list[Plot]:
    if not (m.Fc or m.cores or m.sigma_BD):
        return []
    storeys = range(1, int(m.storeys.base) + 1)
    plot = Plot(
        Text("各階のコンクリート強度", "Concrete strength of each storey"),
        Text("圧縮強度（N/mm²）", "Strength (N/mm²)"),
        Text("階", "Storey"),
        size=(80, 45),
        y_ticks=[(n, Text.same(str(n))) for n in storeys],
    )
    if m.Fc:
        steps = [(F_c.base, n + half) for n, F_c in enumerate(by_storey(m.Fc, m.storeys), 1) for half in (-0.5, 0.5)]
        plot.line(steps, Text.same("Fc"), "dashed")
    if m.cores:
        plot.points([(core.base, n) for n, cores in m.cores.items() for core in cores], Text("コア", "cores"))
    found = {n: values[key] for n in storeys if (key := f"storey.{n}.sigma_BD") in values} or dict(
        enumerate(m.sigma_BD, 1)
    )
    if found:
        plot.line([(strength.base, n) for n, strength in found.items()], Text.same("σBD"), marked=True)
    return [plot]


CHECK = Check(
    name="building_selection",
    title=Text("改造する住棟の選定", "Selection of a building to alter"),
    inputs=SelectionInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "B1",
        "storeys": 3,
        "code": "old",
        "certificates": True,
        "drawings": True,
        "undamaged": True,
        "sound": True,
        "Fc": "180 kgf/cm2",
        "sigma_BD": ["22.4 N/mm2", "21.0 N/mm2", "19.8 N/mm2"],
    },
)
