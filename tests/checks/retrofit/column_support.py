"""Columns and their retrofits for tests. A member is a dictionary of plain numbers in N and mm."""

from pathlib import Path

from tests.support import by_id, write_project

from .entries import entries

CONFIRMED = [
    f"diagnosis.{name}" for name in ("column_yield_drift shear_drift plastic_drift ultimate_drift cR_max").split()
] + ["retrofit.equivalent_square", "retrofit.jacketed_moment_in_high_compression"]

_NAMES = {
    "mm": "b D d_t h_0 H_0 h_s w_s t_r t_c slit slit_base t gap R diameter strap_width strap_pitch lap d_t2 d_t2_top "
    "L_0 building_height",
    "N/mm2": "Fc sigma_y sigma_wy sigma_y2 sigma_wy2 E_fd sigma_u sigma_u2 sigma_us",
    "N": "N N_seismic N_c N_t Q_L Q_su_SRC pQ_c_SRC N_s_SRC",
    "N*mm": "M_u_SRC",
    "mm2": "A_s",
}
UNITS = {name: unit for unit, names in _NAMES.items() for name in names.split()}
_FACTORS = {"kN": 1e3, "kN*m": 1e6, "%": 0.01}


def _member(base, changes):
    return {name: value for name, value in (base | changes).items() if value is not None}


def column(**changes):
    """The column of the AP example."""
    base = {"id": "C", "check": "existing_column", "b": 600, "D": 600, "h_0": 1500, "H_0": 3000, "Fc": 18, "N": 1006e3}
    bars = {"main_bars": "16-22φ", "tension_bars": "5-22φ", "hoops": "2-9φ@200", "sigma_y": 294, "sigma_wy": 294}
    return _member(base | bars, changes)


def tall(**changes):
    return column(**{"h_0": 2400, "H_0": 2400} | changes)


def src_column(**changes):
    return column(**{"structure": "SRC", "M_u_SRC": 900e6, "Q_su_SRC": 800e3} | changes)


def slit(**changes):
    return _member({"id": "S", "check": "slit_column", "column": "C", "slit": "full", "h_s": 900, "w_s": 30}, changes)


_JACKETS = {
    "rc": {"t_c": 120, "slit": 30, "hoops_2": "2-D13@100", "sigma_wy2": 343, "main_bars_2": "8-D16"},
    "steel": {"shape": "square", "t": 6, "sigma_wy2": 235, "gap": 30, "R": 18, "slit": 30},
    "carbon": {"sheet": "300", "layers": 2, "E_fd": 230000, "lap": 200},
}
CONTINUOUS = {"slit": 0, "main_bars_2": "8-D19", "tension_bars_2": "3-D19", "sigma_y2": 394, "d_t2": 60}


def jacket(method, **changes):
    base = {"id": "J", "check": "column_jacket", "column": "C", "method": method, "purpose": "ductility", "F_0": 2.0}
    return _member(base | _JACKETS[method], changes)


def discontinued(**changes):
    return _member({"id": "P", "check": "discontinued_wall_column", "column": "J", "N_c": 3000e3}, changes)


_BEAM_JACKETS = {
    "rc": {"t_c": 100, "slit": 30, "hoops_2": "2-D13@150", "sigma_wy2": 343, "closed": True},
    "steel": {"t": 6, "sigma_wy2": 235, "anchored": True},
    "carbon": {"sheet": "200", "layers": 2, "E_fd": 230000, "anchored": True},
}


def beam(method, **changes):
    base = {"id": "B", "check": "beam_jacket", "b": 350, "D": 700, "d_t": 60, "L_0": 3000, "Fc": 18, "Q_L": 90e3}
    bars = {"top_bars": "5-22φ", "bottom_bars": "3-22φ", "slab_bars": "8-9φ", "stirrups": "2-9φ@250"}
    return _member(base | bars | {"sigma_y": 294, "sigma_wy": 294, "method": method} | _BEAM_JACKETS[method], changes)


def chapters(members):
    def written(name, value):
        return f"{value!r} {UNITS[name]}" if name in UNITS and not isinstance(value, str) else value

    return [
        {"check": m["check"], "member": [{name: written(name, v) for name, v in m.items() if name != "check"}]}
        for m in members
    ]


def write(folder, members, **settings):
    return write_project(Path(folder), *chapters(members), **{"confirmed": CONFIRMED} | settings)


class Outcome:
    """A member's entry in results.json, with its values in N and mm."""

    def __init__(self, entry):
        self.id, self.status = entry["id"], entry["status"]
        self.mode = entry.get("conclusions", {}).get("mode")
        self.values = {key: v["value"] * _FACTORS.get(v["unit"], 1) for key, v in entry["values"].items()}
        self.verdicts = {key: verdict["status"] for key, verdict in by_id(entry["verdicts"]).items()}
        self.open = {key: item["kind"] for key, item in by_id(entry["open_items"]).items()}

    def __getitem__(self, key):
        return self.values[key]

    def failing(self, status="NG"):
        return {key for key, found in self.verdicts.items() if found == status}


def run_all(*members, **settings):
    return [Outcome(entry) for entry in entries(*chapters(members), **{"confirmed": CONFIRMED} | settings)]


def run(*members, **settings):
    """The outcome of the last member."""
    return run_all(*members, **settings)[-1]
