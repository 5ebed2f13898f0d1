"""Chapter 3: steel buildings. The manual leaves their indices to the steel evaluation guideline."""

from calcdocs.calc import Document, Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Force, Index, Ratio, index, kN

from . import MANUAL

STEEL_DIAGNOSIS = Document(
    key="steel_diagnosis",
    title=Text(
        "耐震改修促進法のための既存鉄骨造建築物の耐震診断および耐震改修指針・同解説",
        "Guidelines for Seismic Evaluation and Retrofit of Existing Steel Buildings",
    ),
    short=Text("S耐震診断基準", "Steel evaluation guideline"),
    publisher=Text("日本建築防災協会", "Japan Building Disaster Prevention Association"),
    edition=Text("2011年改訂版", "2011"),
    mark=Provenance.RECALLED,
    note=Text("原典は参照していない。", "Not consulted itself."),
)
_INDICES = Source(STEEL_DIAGNOSIS, "耐震性能の指標", Text("耐震性能の指標", "indices"), Provenance.RECALLED)
_EFFECT = MANUAL.clause("3.3.14")

I_S = Result(_EFFECT, "I_s", ja="構造耐震指標", en="Seismic index", unit=index)
Q = Result(_EFFECT, "q", ja="保有水平耐力に係る指標", en="Strength index q", unit=index)
DRIFT = Rule(
    "cladding",
    MANUAL.table("3.3-2"),
    Text("非構造部材の変形追従性", "Drift that the non-structural parts can follow"),
    Kind.STRENGTH,
    "<=",
)


def _item(name: str, clause: str, ja: str, en: str) -> Provision:
    return Provision(name, MANUAL.clause(clause), Text(ja, en))


CONDITIONS = (
    _item(
        "steel_survey",
        "3.2.2",
        "接合部の施工状態と補強位置を現地で調査し、入力した保有水平耐力が崩壊メカニズムまで押し切った値であること",
        "The joints and the places of work were surveyed, and the strengths entered are those of a full mechanism",
    ),
    _item(
        "steel_defects",
        "3.2.3",
        "過小な溶接、高力ボルトの欠落、錆による断面欠損、未施工の部材を改善すること",
        "Undersized welds, missing bolts, rusted sections and members never built are mended",
    ),
    _item(
        "steel_layout",
        "3.2.8",
        "補強部材の配置のバランスがよく、既存部材と床スラブまたは床面ブレースが地震力を伝達できること",
        "The new members are balanced, and the existing members and the slabs or floor braces can pass the shear",
    ),
    _item(
        "cladding_inertia",
        "3.3.14",
        "外壁等の取付け状況を調査し、慣性力に対する強度を確かめること",
        "The fixings of the cladding were surveyed, and are strong enough for its inertia",
    ),
)
CLADDING_OPEN = Provision(
    "cladding",
    DRIFT.source,
    Text(
        "大地震時の層間変形角に対し、窓ガラスや外壁等の改修の要否を表 3.3-2 により判断すること",
        "Table 3.3-2 is consulted on whether glazing and cladding need work for the drift found",
    ),
)

# Each method's name, and what its clause asks.
METHODS = {
    key: (Text(ja, en), _item(f"method_{key}", clause, f"{ja}：{ja_rule}", f"{en.capitalize()}: {en_rule}"))
    for key, clause, ja, en, ja_rule, en_rule in (
        ("braced_frame", "3.3.1", "ブレース架構の増設", "added braced frame",
         "各階の床と基礎で既存架構と一体化すること", "it is tied to every floor and to the foundations"),
        ("frame", "3.3.2", "フレーム架構の増設", "added moment frame",
         "各階の床と基礎で既存架構と一体化すること", "it is tied to every floor and to the foundations"),
        ("braces", "3.3.3", "ブレースの増設", "added braces",
         "ガセットプレートにスチフナーを配し、柱・梁の板厚が小さい場合は周辺枠を設けること",
         "gussets are stiffened, and thin columns or beams get a surrounding frame"),
        ("posts", "3.3.4", "耐震間柱の増設", "added posts",
         "大梁にスチフナーを配し、現場溶接の間は大梁を仮支持すること",
         "the beams are stiffened, and propped during site welding"),
        ("knee_braces", "3.3.5", "方杖の新設", "knee braces",
         "ヒンジ位置の変化を耐力と靭性指標に反映すること", "the strength and F allow for the hinges having moved"),
        ("columns", "3.3.6", "柱の補強", "strengthened columns",
         "柱・梁パネル内も連続して補強すること", "the plates run on through the panel zones"),
        ("beams", "3.3.7", "大梁の補強", "strengthened beams",
         "下フランジの補強材の応力を柱へ伝達できること", "the column can take the force of what is added below"),
        ("panels", "3.3.8", "パネルの補強", "doubler plates",
         "パネル降伏形のメカニズムが解消されること", "the panels no longer yield first"),
        ("new_braces", "3.3.9", "ブレースの取換え", "replaced braces",
         "既存のガセットプレートが剛強であり、保有耐力接合となること",
         "the existing gussets are stout, and the joints outlast the braces"),
        ("joints", "3.3.10", "柱・梁接合部の補強", "strengthened beam ends",
         "溶接の状況に応じた方法とし、応力の大きい梁は溶接の間仮支持すること",
         "the method suits the welds found, and loaded beams are propped during welding"),
        ("splices", "3.3.11", "継手の補強", "strengthened splices",
         "継手の耐力の不足が解消されること", "they are no longer too weak"),
        ("brace_joints", "3.3.12", "ブレース接合部の補強", "strengthened brace joints",
         "保有耐力接合となること", "they outlast the braces"),
        ("bases", "3.3.13", "柱脚の補強", "strengthened column bases",
         "根巻きの主筋や増設するアンカーボルトを基礎に十分定着すること",
         "the encasement's bars or the added bolts are well anchored in the foundation"),
    )
}  # fmt: skip


@formula(_INDICES, ja="構造耐震指標", en="Seismic index")
def seismic_index(Q_u: Force, F: Ratio, Sigma_W: Force, A_i: Ratio, F_es: Ratio, Z: Ratio, R_t: Ratio) -> Index:
    I_s = Q_u * F / (Sigma_W * A_i * F_es * Z * R_t)
    return I_s


@formula(_INDICES, ja="保有水平耐力に係る指標", en="Strength index q")
def strength_index(Q_u: Force, Sigma_W: Force, A_i: Ratio, F_es: Ratio, Z: Ratio, R_t: Ratio) -> Index:
    q = Q_u / (0.25 * Sigma_W * A_i * F_es * Z * R_t)
    return q


@formula(MANUAL.clause("3.2.7", Provenance.RECONSTRUCTED), ja="必要補強耐力", en="Strength needed", unit=kN)
def steel_strength_needed(phi: Ratio, RI_s: Ratio, I_s: Ratio, q_o: Ratio, q: Ratio, Q_u: Force) -> Force:
    """Both indices are in proportion to the strength, so this is (2.2-1) for whichever falls further short."""
    Delta_Q = phi * (max(RI_s / I_s, q_o / q, 1) - 1) * Q_u
    return Delta_Q
