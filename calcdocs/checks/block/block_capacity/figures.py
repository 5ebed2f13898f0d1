"""Storey shear against drift, and the hinges of each frame at the mechanism."""

from collections.abc import Mapping

from calcdocs.calc import Drawing, Plot, Text
from calcdocs.calc.drawing import Point
from calcdocs.mechanics.frames import Forces

from .. import _drawings
from .._layout import Frame
from .._model import Slot, increments
from .reading import Run

_STYLES = ("solid", "dashed", "dotted", "thin")
LEGEND = Text(
    "メカニズム図の ● は曲げ降伏、× はせん断破壊、△ は引張降伏、細線は剛域、破線は無視した部材を示す。"
    "壁の左に符号、右にせん断力 (kN) を示す。"
    "下段は壁脚の M (kN·m)、変動軸力 ΔN と直交壁の軸力 Nc (kN、圧縮が正) である。",
    "In the frames, ● is yield, × shear failure and △ tensile yield; thin is rigid, and dashed ignored. Walls show "
    "their ids and shears (kN), and below them M (kN·m) and the added compression ΔN (kN) at their feet. "
    "Nc is a cross wall's.",
)


def curves(run: Run, sense: Text) -> Plot:
    caption = Text("層せん断力と層間変形角（{s}）", "Storey shear against drift, {s}").format(s=sense)
    axes = Text("層間変形角 (1/1000 rad)", "Drift angle (1/1000 rad)"), Text("層せん断力 (kN)", "Storey shear (kN)")
    plot = Plot(caption, *axes, size=(86, 58))
    steps, reading, end = run.analysis.steps, run.step(run.reading[0]), run.analysis.steps[run.end]
    # A little of the plateau shows the mechanism; all of it would squeeze the rest.
    shown = list(steps[: run.end + 1])
    if run.end + 1 < len(steps) and not run.collapse:
        now, later = (max(map(abs, step.drifts)) for step in (end, steps[run.end + 1]))
        shown.append(run.step(run.end + (min(0.15 * now / (later - now), 1) if later > now else 1)))
    for n in range(len(end.shears)):
        points = [(1e3 * abs(step.drifts[n]), abs(step.shears[n]) / 1e3) for step in shown]
        plot.line(points, style=_STYLES[n % len(_STYLES)])  # type: ignore[arg-type]
        plot.annotate(points[-1], Text(f"{n + 1}階", f"{n + 1}F"))
    marks = [(reading, Text("保有水平耐力", "capacity"))]
    marks += [(end, Text("メカニズム", "mechanism"))] if run.reading[0] < run.end else []
    for step, label in marks:
        plot.points([(1e3 * abs(R), abs(Q) / 1e3) for R, Q in zip(step.drifts, step.shears, strict=True)], label)
    return plot


def hinges(run: Run, frame: Frame, sign: int, sense: Text) -> Drawing:
    caption = Text("構面 {f}（{s}）", "Frame {f}, {s}")
    model = run.model
    d = _drawings.sheet_for(model.building, frame, caption.format(f=frame.id, s=sense), 4)
    forces = increments(run.analysis, run.end)
    slots = {name: slot for name, slot in (model.slots | model.restraints).items() if slot.frame is frame}
    _rigid_zones(d, run, frame)
    ends = {name: _ends(run, slot) for name, slot in slots.items()}
    for name, slot in slots.items():
        d.line(*ends[name], pen="dashed" if name in run.dropped else "outline" if slot.number < 1 else "heavy")
        if slot.piece.is_wall and name not in run.dropped:
            _forces(d, slot, ends[name], forces, sign)
    for event in run.analysis.events:
        if event.member in slots and event.step <= run.end and event.kind != "crack":
            _mark(d, event.spring, *ends[event.member])
    left = min(row[0].start for row in frame.rows)
    for line, name in enumerate(("M", "ΔN")):
        d.label((left - d.paper(7), -d.paper(3.5 + 3.5 * line)), name, "end")
    if any(slot.number < 1 for slot in slots.values()):
        d.label((left - d.paper(7), -d.paper(10.5)), "Nc", "end")
    y, tail = model.building.level(len(frame.rows)) + d.paper(4), left + d.paper(0 if sign > 0 else 14)
    tip = tail + sign * d.paper(14)
    d.line((tail, y), (tip, y), pen="outline")
    d.polygon((tip, y), *((tip - sign * d.paper(2.5), y + d.paper(side)) for side in (-0.8, 0.8)), fill="black")
    return d


def _rigid_zones(d: Drawing, run: Run, frame: Frame) -> None:
    for slot, _ in run.model.walls():
        if slot.frame is frame:
            floor, ceiling = (run.model.building.level(level) for level in (slot.storey - 1, slot.storey))
            d.line((slot.x, floor), (slot.x, ceiling))
            for level in (floor, ceiling):
                d.line((slot.piece.start, level), (slot.piece.end, level))


def _ends(run: Run, slot: Slot) -> tuple[Point, Point]:
    floor, ceiling = (run.model.building.level(level) for level in (slot.storey - 1, slot.storey))
    if slot.number < 1:  # a restraint
        return (slot.x, floor), (slot.x, ceiling)
    if slot.piece.is_wall:
        return (slot.x, floor + slot.clear[0]), (slot.x, floor + slot.clear[1])
    return (slot.piece.start, ceiling), (slot.piece.end, ceiling)


def _forces(d: Drawing, slot: Slot, ends: tuple[Point, Point], forces: Mapping[str, Forces], sign: int) -> None:
    found, copies = forces[slot.id], slot.frame.copies
    N = str(round(found.axial / copies / 1e3))
    if slot.number < 1:
        if slot.storey == 1:
            d.label((ends[0][0], -d.paper(10.5)), N)
        return
    for side, text in ((-1, slot.piece.member), (1, str(round(sign * found.shear / copies / 1e3)))):
        d.label((slot.x + side * d.paper(2.4), (ends[0][1] + ends[1][1]) / 2), text, upright=True)
    if slot.storey == 1:
        moment = sign * (found.shear * slot.clear[0] - found.start) / copies / 1e6
        d.label((slot.x, -d.paper(3.5)), str(round(moment)))
        d.label((slot.x, -d.paper(7)), N)


def _mark(d: Drawing, spring: str, start: Point, end: Point) -> None:
    x, y, r = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, d.paper(1.1)
    if spring in ("start", "end"):
        d.circle(start if spring == "start" else end, d.paper(0.95), fill="black")
    elif spring == "shear":
        for slope in (-r, r):
            d.line((x - r, y - slope), (x + r, y + slope), pen="heavy")
    else:
        y += (end[1] - start[1]) / 4
        d.polygon((x - r, y - 0.7 * r), (x + r, y - 0.7 * r), (x, y + r), fill="white")
