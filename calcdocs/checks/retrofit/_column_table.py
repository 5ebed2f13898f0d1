"""The values that a wall or a steel bay takes from its columns, as one table with a row for each column."""

from collections.abc import Mapping

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.tables import Column, Table

# By the name of each symbol, in the table's order.
_TITLES = {
    "b": Text("幅", "Width"),
    "D": Text("せい", "Depth"),
    "D_o": Text("巻立て後のせい", "Over the jacket"),
    "F_c": Text("圧縮強度", "Concrete"),
    "N": Text("軸方向力", "Axial force"),
    "a_g": Text("全主筋", "All bars"),
    "A_g": Text("全主筋", "All bars"),
    "sigma_y": Text("降伏点", "Yield"),
    "Q_mu": Text("曲げ耐力", "At flexure"),
    "Q_u": Text("終局耐力", "Strength"),
    "Q_c": Text("終局耐力", "Strength"),
    "tau_0": Text("基本せん断強度", "Basic shear"),
    "pQ_c": Text("パンチング", "Punching"),
    "R_my": Text("降伏変形角", "Yield drift"),
}


def tabulate_columns(s: Worksheet, caption: Text, columns: Mapping[str, Mapping[str, Value | None]]) -> None:
    """`columns` holds, by each column's tag, the values taken in its scope under the names of their symbols."""
    units = {name: value.unit for name in _TITLES for row in columns.values() if (value := row.get(name))}
    if not units:
        return
    s.tabulate(
        Table(
            caption,
            tuple(Column(_TITLES[name], 9 if name in ("b", "D") else 13, name, unit) for name, unit in units.items()),
            tuple(tuple(row.get(name) for name in units) for row in columns.values()),
            tuple(columns),
            Text("柱", "Column"),
        )
    )
