"""That a storey's loads, sizes and counts agree with one another, and with the storey above."""

from calcdocs.calc import Value, Worksheet

from .._connectors import room, spread
from .._shared import at_least
from .inputs import StoreyInputs


def loads(m: StoreyInputs, s: Worksheet, N_L_inner: Value | None = None) -> None:
    above = s.inputs_of(m.above) if m.above else None
    own = []
    for field, N in (("N_L", m.N_L), ("N_L_inner", N_L_inner)):
        if N:
            N_above = upper.base if (upper := getattr(above, field, None)) else 0
            own.append(N.base - N_above)
            # A mid-storey frame may hang each storey's weight on the building.
            if not m.hung:
                at_least(
                    s, field, N.base, N_above, "が上階の {id} より小さい", "is less than in {id} above", id=m.above
                )
    if above:
        ja, en = "が上階の {id} より少なく、その側柱が下階へ連続しない", "is less than in {id}, whose end column stops"
        at_least(s, "spans", m.spans.base, above.spans.base, ja, en, id=m.above)
    if m.D_L:
        ja, en = "がこの階の柱の長期軸力の増分より小さい", "is less than the load that this storey adds to a column"
        at_least(s, "D_L", m.D_L.base, max(own), ja, en)
    if m.W_added:
        carried = 2 * m.N_L.base + ((m.spans.base - 1) * N_L_inner.base if N_L_inner else 0)
        ja, en = "が柱の長期軸力の和より小さい", "is less than the columns' long-term loads together"
        at_least(s, "W_added", m.W_added.base, carried, ja, en)


def connectors(m: StoreyInputs, s: Worksheet, L: Value) -> None:
    H = m.H.base
    room(s, "n_transfer", m.column_connector or m.connector, m.n_transfer, max(H, L.base))
    for field, length in (("n_out", L.base + H), ("n_beam_end", L.base / 2), ("n_column_end", H / 2)):
        room(s, field, m.tie, getattr(m, field), length)


def attached_to(m: StoreyInputs, s: Worksheet, beam: float, column: float, half_width: float = 0) -> None:
    """The depths of the new beam and column along the face, and from their inner face to their centre."""
    if not m.attached:
        return
    ja, en = (
        "のアンカー（{id}）の列が補強部材のせいに納まらない",
        "is in rows ({id}) that spread beyond the member's depth",
    )
    for field, member, depth in (
        ("n_beam", m.connector, beam),
        ("n_column", m.column_connector or m.connector, column),
    ):
        at_least(s, field, depth, spread(s, member), ja, en, id=member)
    if m.e:
        grout = getattr(s.inputs_of(str(m.connector)), "h_j", None)
        ja, en = "がグラウトの厚さまたは部材幅の半分より小さい", "is less than the grout, or half the member's width"
        at_least(s, "e", m.e.base, half_width + (grout.base if grout else 0), ja, en)
