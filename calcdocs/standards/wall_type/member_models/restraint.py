"""4.1.2.1 (3): the pin-ended column that stands for a cross wall holding a wall down."""

from calcdocs.calc import Provision, Text, formula
from calcdocs.calc.units import Force, kN

from .. import WALL_TYPE
from . import result

_CLAUSE = WALL_TYPE.clause("4.1.2.1")

COMPRESSION = result(_CLAUSE, "K_c", "圧縮剛性", "Stiffness in compression, that of the cross wall")
TENSION = result(_CLAUSE, "K_t", "引張剛性", "Stiffness in tension, that of the cross wall")
BEAMS = result(_CLAUSE, "Q_b", "壁梁が伝えるせん断力の和", "Shear that the beams pass on together", "Sigma_Q_b", kN)
STRENGTH = result(_CLAUSE, "N_ut", "引張終局耐力", "Tensile strength", unit=kN)

SPRING = Provision("spring", _CLAUSE, Text("直交壁の曲げ戻しばね", "The restraining spring"))
COUNTED_ONCE = Provision(
    "counted_once",
    _CLAUSE,
    Text(
        "この直交壁の鉄筋を、拘束される耐力壁の有効範囲内の鉄筋と重複して算入していないこと",
        "This cross wall's bars are not also counted within the effective width of the wall that it holds down",
    ),
)


@formula(_CLAUSE, ja="壁梁が伝えるせん断力", en="Shear that the beam passes on")
def beam_restraint(Q_mu: Force, Q_su: Force) -> Force:
    Q_b = min(Q_mu, Q_su)
    return Q_b
