"""The existing bay: its two columns, its concrete and its clear span."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.checks.steps.scope import stop_out_of_scope
from calcdocs.standards.retrofit import framed_steel as std

from .._bay_columns import check_columns, outer_depth
from .._column_table import tabulate_columns
from .._columns import existing_id, existing_inputs, is_src
from .._concrete import concrete_factor
from .inputs import BayInputs

_SIDES = {"left": (Text("左柱", "left column"), "1"), "right": (Text("右柱", "right column"), "2")}
_SECTION = {"b": "b", "D": "D", "Fc": "F_c", "N": "N", "sigma_y": "sigma_y", "a_g": "A_g"}


@contextmanager
def on(side: str, s: Worksheet) -> Iterator[None]:
    label, tag = _SIDES[side]
    with s.scope(side, label, tag=tag):
        yield


@dataclass(frozen=True)
class Column:
    id: str
    side: str
    src: bool
    b: Value
    D: Value
    Fc: Value
    N: Value
    sigma_y: Value
    A_g: Value
    Q_c: Value
    punching: Value
    """Its basic shear strength τ0, or for SRC the punching strength that was entered."""
    jacket: Value | None
    """The depth over its jacket."""

    @property
    def taken(self) -> dict[str, Value | None]:
        section = dict(zip(_SECTION.values(), (self.b, self.D, self.Fc, self.N, self.sigma_y, self.A_g), strict=True))
        return {**section, "D_o": self.jacket, "Q_c": self.Q_c, "pQ_c" if self.src else "tau_0": self.punching}


@dataclass(frozen=True)
class Bay:
    columns: tuple[Column, Column]
    sigma_B: Value
    k_r: Value | None
    L_0: Value
    L_in: Value

    @property
    def src(self) -> bool:
        return all(column.src for column in self.columns)


def open_bay(m: BayInputs, s: Worksheet) -> Bay | None:
    s.heading("既存架構", "Existing frame")
    left, right = _column(m.left_column, "left", s), _column(m.right_column, "right", s)
    if not (left and right):
        return None
    caption = Text("付帯柱（1：左、2：右）", "Boundary columns (1 left, 2 right)")
    tabulate_columns(s, caption, {_SIDES[column.side][1]: column.taken for column in (left, right)})
    if (m.sT_y or m.sN_y) and not (left.src and right.src):
        raise BadValueError(
            Text("sT_y と sN_y は両側が SRC 柱の場合だけ入力します", "sT_y and sN_y need two SRC columns")
        )
    sigma_B = s.least(std.WEAKER_CONCRETE, [left.Fc, right.Fc, *([m.beam_Fc] if m.beam_Fc else [])])
    k_r = concrete_factor(s, sigma_B)
    check_columns(m, [left.id, right.id], m.H, s)
    if any(existing_inputs(s, column.id).h_0.base < m.H.base for column in (left, right)):
        s.note(
            "柱の終局耐力は、その柱の内法高さによる。架構内の腰壁・垂壁は撤去し、隣のスパンのものは残るものとする。",
            "Each column has its strength at its own clear height: spandrels go from this bay, and stay in the next.",
        )
    L_0 = s.calc(std.clear_span, m.L, left.jacket or left.D, right.jacket or right.D)
    l_j = s.calc(std.row_length, m.n_1, m.studs.rows, m.studs.pitch, m.n_2, m.anchors.count, m.anchors.pitch)
    if not s.require(std.CONNECTORS_FIT, l_j, L_0):
        stop(s)
        return None
    return Bay((left, right), sigma_B, k_r, L_0, s.calc(std.inner_span, L_0, m.h_j))


stop = stop_out_of_scope


def _column(member: str, side: str, s: Worksheet) -> Column | None:
    src = is_src(s, member)
    # A slit or a jacket leaves the column's head as it was.
    sources = {"Q_u": member, "pQ_c" if src else "tau_0": existing_id(s, member)}
    with on(side, s):
        for key, source in sources.items():
            if not s.has(source, key):
                why = Text("柱 {id} の {key} が得られていない", "column {id} has no {key}")
                s.not_checked(std.COLUMN_STRENGTHS, why.format(id=source, key=key))
                return None
        b, D, Fc, N, sigma_y, A_g = (s.take(member, key, symbol=symbol) for key, symbol in _SECTION.items())
        Q_c, punching = (s.take(source, key, "Q_c" if key == "Q_u" else key) for key, source in sources.items())
        return Column(member, side, src, b, D, Fc, N, sigma_y, A_g, Q_c, punching, outer_depth(s, member))
