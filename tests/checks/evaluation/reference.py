"""Is of a storey on plain floats, by trying every grouping. It shares no code with calcdocs."""

from itertools import combinations
from math import sqrt


def drift(F):
    if F <= 1:
        return 1 / 500 + (F - 0.8) / 0.2 / 500
    return 1 / 250 + min(F - 1, 0.27) / 0.27 * (1 / 150 - 1 / 250)


def share(row, F1):
    if row["F"] == F1 or F1 >= 1.27:
        return 1
    if row["kind"] not in ("flexural_column", "shear_column"):
        return 1 if F1 >= 1 else 0.7 if row["kind"] == "external" else 0.65
    alpha = min(1, 0.3 + 0.7 * drift(F1) / row.get("R_my", drift(max(row["F"], 1))))
    return min(1, alpha * row["Q_mu"] / row["Q_u"]) if "Q_mu" in row else alpha


def seismic_index(rows, W, k, S_D, T, C_To=0.3):
    """Is, and CTU SD beside it."""

    def C(low, high=9):
        return sum(share(r, low) * r["count"] * r["Q_u"] for r in rows if low <= r["F"] < high) / W

    limit = min((r["F"] for r in rows if r["second_class"]), default=9)
    levels = sorted({r["F"] for r in rows if r["F"] <= limit})
    found = [(k * C(F) * F, k * C(F) * S_D) for F in levels]
    for size in (2, 3):
        for Fs in combinations([F for F in levels if F >= 1], size):
            E = sqrt(sum((C(low, high) * low) ** 2 for low, high in zip(Fs, (*Fs[1:], 9), strict=True)))
            found.append((k * E, k * C(Fs[-1]) * S_D))
    enough = min(C_To, max(level for _, level in found))
    E_0, level = max(pair for pair in found if pair[1] >= enough * (1 - 1e-9))
    return E_0 * S_D * T, level
