"""The new floor between an added frame and the building, under one storey's design shear (2.4.7(4)(d), (e))."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.retrofit.external import floors, joints

from .._connectors import shear_joint
from .._shared import list_taken
from .inputs import LEVELS, Forces, StoreyInputs

_TAKEN = {
    "t": Text("スラブ厚", "Slab"),
    "p_s": Text("鉄筋比", "Bar ratio"),
    "sigma_ys": Text("降伏点", "Yield"),
    "tau_max": Text("上限", "Limit"),
    "Q_AB": Text("ブレース", "Bracing"),
    "Q_a1": Text("アンカー", "Anchors"),
    "h": Text("突出長さ", "Reach"),
    "N_y": Text("梁主筋", "Beam bars"),
    "T_A": Text("梁アンカー", "Beam ties"),
}
_OF_STRUCTURE = {"slab": ("t", "p_s", "sigma_ys", "tau_max"), "bracing": ("Q_AB",)}


@dataclass(frozen=True)
class Floor:
    id: str
    values: Mapping[str, Value]


def take(members: Mapping[str, str], s: Worksheet) -> dict[str, Floor]:
    """The floor at each level, printed as one table."""
    found = {}
    for level, member in members.items():
        keys = (*_OF_STRUCTURE[s.inputs_of(member).structure], "Q_a1", "h", "N_y", "T_A")
        with s.scope(level, LEVELS[level], tag=level):
            found[level] = Floor(member, {key: s.take(member, key) for key in keys})
    rows = {level: (floor.id, floor.values) for level, floor in found.items()}
    list_taken(s, Text("床面架構の諸元と耐力", "Sizes and strengths of the floor"), _TAKEN, rows)
    return found


def check(m: StoreyInputs, f: Forces, Q_D: Value, floor: Floor, s: Worksheet) -> list[Value]:
    """The verdicts on the floor, and the strengths of its connectors."""
    spec, own = s.inputs_of(floor.id), floor.values
    Q_D1 = s.calc(floors.span_shear_share, Q_D, m.spans)
    if spec.structure == "slab":
        L_s = s.calc(floors.floor_length, m.spans, f.L)
        tau_s = s.calc(floors.slab_stress, Q_D, own["t"], L_s)
        Q_s = s.calc(floors.slab_bar_strength, own["p_s"], own["sigma_ys"], own["t"], L_s)
        s.require(floors.THICKNESS, tau_s, own["tau_max"])
        s.require(floors.BARS, Q_D, Q_s)
    else:
        s.require(floors.BRACING, Q_D1, own["Q_AB"])
    strengths = [shear_joint(s, floors.ANCHORS, Q_D, m.spans, own["Q_a1"], outer=m.outer_manual)]
    if spec.n_studs:
        with s.scope("studs", tag="s"):
            # 2.5.5(2)(b) keeps the margin 1.4 for a mid-storey frame, however it is cast.
            alpha = 1.0 if spec.cast_together and not m.hung else joints.MARGIN
            Q_js = s.take(floor.id, "Q_js", label=Text("スタッドの耐力", "Strength of the studs"))
            strengths.append(s.calc(floors.stud_strength, m.spans, Q_js))
            s.require(floors.STUDS, s.calc(floors.studs_needed, alpha, Q_D), strengths[-1])
    elif spec.structure == "slab" and f.braced:
        why = Text("{id} にスタッドの本数の入力がない", "{id} is given no number of studs")
        s.not_checked(floors.STUDS, why.format(id=floor.id))
    elif spec.structure == "slab":
        s.to_confirm(floors.SLAB_ANCHORAGE)
    N_T = s.calc(floors.tie_force, Q_D1, own["h"], f.L)
    T_req = s.calc(joints.tension_needed, joints.MARGIN, N_T)
    s.require(floors.TIE_BARS, N_T, own["N_y"])
    s.require(floors.TIE_ANCHORS, T_req, own["T_A"])
    return strengths
