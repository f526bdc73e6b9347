"""What a column may hold, what people call it, and the values that a real specimen can have."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.units import AREA, FINE, FORCE, LENGTH, MOMENT, RATIO, STRESS, Dim


@dataclass(frozen=True, eq=False)
class Field:
    """`names` are separated by commas. A header may join two of them, as in "Width b". Text has no `dim`.

    The bounds, in N and mm, are wide: they are there to catch a wrong unit or a misplaced decimal mark.
    """

    key: str
    dim: Dim | None
    names: str
    low: float = 0.0
    high: float = 0.0


SERIES = Field(
    "series",
    None,
    "series, researcher, researchers, author, authors, source, reference, group, team, ชุด, "
    "ชุดทดสอบ, ชุดการทดสอบ, ผู้วิจัย, ผู้ทดสอบ, กลุ่ม, แหล่งที่มา",
)
SPECIMEN = Field(
    "specimen",
    None,
    "specimen, beam, column, sample, name, label, mark, id, no, number, ตัวอย่าง, "
    "ชิ้นตัวอย่าง, ชิ้นทดสอบ, ชื่อ, รหัส, คาน, เสา, หมายเลข, ลำดับ, ที่",
)

FC = Field(
    "fc",
    STRESS,
    "fc, fpc, fcp, fcprime, fprimec, fck, fcm, fcyl, fc28, concrete strength, "
    "compressive strength, concrete compressive strength, cylinder strength, กำลังอัด, กำลังอัดประลัย, "
    "กำลังคอนกรีต, กำลังอัดคอนกรีต, กำลังอัดประลัยคอนกรีต, กำลังรับแรงอัด, กำลังรับแรงอัดคอนกรีต",
    5,
    250,
)
FY = Field(
    "fy",
    STRESS,
    "fy, fyl, fsy, yield strength, yield stress, steel yield strength, กำลังคราก, กำลังครากเหล็ก, "
    "กำลังครากเหล็กเสริม, หน่วยแรงคราก",
    100,
    2000,
)
B = Field(
    "b", LENGTH, "b, bw, width, web width, beam width, breadth, ความกว้าง, กว้าง, ความกว้างคาน, ความกว้างหน้าตัด", 30, 5000
)
D = Field("d", LENGTH, "d, deff, effective depth, ความลึกประสิทธิผล, ความลึกประสิทธิภาพ", 30, 5000)
RHO = Field(
    "rho",
    RATIO,
    "rho, rhow, rhol, rhos, pw, reinforcement ratio, steel ratio, "
    "longitudinal reinforcement ratio, อัตราส่วนเหล็กเสริม, อัตราส่วนเหล็ก, ร้อยละเหล็กเสริม",
    0.001,
    0.1,
)
AS = Field(
    "As",
    AREA,
    "As, Asl, Ast, steel area, reinforcement area, พื้นที่เหล็ก, พื้นที่เหล็กเสริม, พื้นที่หน้าตัดเหล็ก, "
    "พื้นที่หน้าตัดเหล็กเสริม, พื้นที่เหล็กเสริมรับแรงดึง",
    5,
    3e5,
)

MU = Field(
    "Mu",
    MOMENT,
    "Mu, M, Mn, Mmax, Mult, moment, failure moment, ultimate moment, moment at failure, โมเมนต์, "
    "โมเมนต์ดัด, โมเมนต์ประลัย, โมเมนต์ดัดประลัย, โมเมนต์วิบัติ, โมเมนต์ดัดวิบัติ",
    1e4,
    1e11,
)
RN = Field("Rn", STRESS, "Rn, Ru, Mu/bd2, Mu/bd^2", 0.1, 80)

_AT_FAILURE = "Vu, V, Vn, Vmax, Vult, Vfail, shear, shear strength, failure shear, ultimate shear, shear at failure"
_AT_CRACKING = "Vcr, Vcrack, cracking shear, shear at cracking"
A = Field("a", LENGTH, "a, shear span, ช่วงการเฉือน, ช่วงเฉือน, ช่วงแรงเฉือน, ระยะเฉือน", 20, 30000)
A_OVER_D = Field(
    "a_over_d",
    RATIO,
    "a/d, av/d, ad, shear span ratio, shear span to depth ratio, อัตราส่วนช่วงการเฉือน, อัตราส่วนช่วงเฉือน, อัตราส่วน a/d",
    0.2,
    20,
)
VU = Field(
    "Vu",
    FORCE,
    _AT_FAILURE + ", shear force, แรงเฉือน, แรงเฉือนประลัย, แรงเฉือนวิบัติ, แรงเฉือนที่วิบัติ, แรงเฉือนสูงสุด, กำลังเฉือน, กำลังรับแรงเฉือน",
    300,
    5e7,
)
VU_STRESS = Field(
    "vu",
    STRESS,
    VU.names + ", V/bd, Vu/bd, tau, tauu, shear stress, หน่วยแรงเฉือน, หน่วยแรงเฉือนประลัย, หน่วยแรงเฉือนวิบัติ",
    0.15,
    40,
)
VCR = Field("Vcr", FORCE, _AT_CRACKING + ", แรงเฉือนแตกร้าว, แรงเฉือนที่แตกร้าว", 300, 5e7)
VCR_STRESS = Field("vcr", STRESS, VCR.names + ", taucr, หน่วยแรงเฉือนแตกร้าว", 0.15, 40)
RFY = Field(
    "rfy",
    STRESS,
    "rfy, rfyw, rfyt, rfyv, rhovfy, rhovfyt, rhovfyv, rhovfyw, rhowfyw, "
    "rhotfyt, Avfy/bs, Avfyt/bs, stirrup index, ดัชนีเหล็กปลอก",
    0,
    30,
)
RHO_V = Field(
    "rho_v",
    RATIO,
    "rhov, rhot, rhosw, r, stirrup ratio, shear reinforcement ratio, "
    "web reinforcement ratio, transverse reinforcement ratio, อัตราส่วนเหล็กปลอก",
    0,
    0.05,
)
AV = Field("Av", AREA, "Av, Asv, Asw, stirrup area, shear reinforcement area, พื้นที่เหล็กปลอก, พื้นที่หน้าตัดเหล็กปลอก", 0, 5000)
S = Field("s", LENGTH, "s, sv, sw, spacing, stirrup spacing, ระยะเรียง, ระยะเรียงเหล็กปลอก, ระยะห่างเหล็กปลอก", 0, 3000)
FYT = Field("fyt", STRESS, "fyt, fyv, fyw, fvy, stirrup yield strength, กำลังครากเหล็กปลอก", 0, 2000)

DB = Field(
    "db",
    FINE,
    "db, dbar, bar, diameter, bar diameter, bar size, ขนาดเหล็ก, ขนาดเหล็กเสริม, เส้นผ่านศูนย์กลาง, "
    "เส้นผ่านศูนย์กลางเหล็ก, เส้นผ่านศูนย์กลางเหล็กเสริม, เส้นผ่าศูนย์กลาง",
    5,
    60,
)
C = Field("C", LENGTH, "C, Cmin, ระยะ C", 5, 300)
COVER = Field("cover", LENGTH, "cover, clear cover, ระยะหุ้ม, ระยะหุ้มคอนกรีต", 5, 300)
GAP = Field("spacing", LENGTH, "spacing, clear spacing, ระยะช่องว่าง, ช่องว่างระหว่างเหล็ก", 5, 2000)
C_OVER_DB = Field("C_over_db", RATIO, "C/db, Cmin/db", 0.2, 12)
LS = Field(
    "ls", LENGTH, "ls, llap, lap, lap length, splice length, ระยะทาบ, ระยะต่อทาบ, ความยาวทาบ, ความยาวต่อทาบ", 30, 6000
)
LS_OVER_DB = Field("ls_over_db", RATIO, "ls/db", 2, 200)
U = Field("u", STRESS, "u, ub, tau, taub, bond, bond stress, bond strength, หน่วยแรงยึดเหนี่ยว, กำลังยึดเหนี่ยว", 0.3, 50)
FS = Field("fs", STRESS, "fs, fsu, bar stress, steel stress, หน่วยแรงในเหล็ก, หน่วยแรงในเหล็กเสริม, หน่วยแรงดึง", 20, 2000)
T = Field("T", FORCE, "T, Tu, bar force, แรงดึง, แรงดึงในเหล็ก, แรงดึงในเหล็กเสริม", 500, 3e6)

K3 = Field("k3", RATIO, "k3", 0.2, 3)
PC = Field("Pc", FORCE, "Pc, concrete load, load on concrete, แรงที่คอนกรีตรับ, แรงอัดในคอนกรีต", 5e3, 5e8)
PU = Field(
    "Pu",
    FORCE,
    "Pu, P, Po, Pn, Pmax, Pult, load, axial load, failure load, ultimate load, แรงอัด, แรงอัดประลัย, "
    "แรงตามแนวแกน, น้ำหนักประลัย, น้ำหนักบรรทุกประลัย, แรงวิบัติ",
    5e3,
    5e8,
)
FCO = Field("fco", STRESS, "fco, Pc/Ac, concrete stress, หน่วยแรงในคอนกรีต", 2, 400)
AC = Field("Ac", AREA, "Ac, concrete area, net area, พื้นที่คอนกรีต, พื้นที่หน้าตัดคอนกรีต", 1500, 1e7)
AC_FC = Field("Ac_fc", FORCE, "Acfc", 5e3, 5e8)
AG = Field("Ag", AREA, "Ag, gross area, พื้นที่หน้าตัด, พื้นที่หน้าตัดเสา, พื้นที่หน้าตัดทั้งหมด", 1500, 1e7)
H = Field("h", LENGTH, "h, depth, ความลึก, ความหนา", 30, 5000)
DIAMETER = Field("D", LENGTH, "D, diameter, เส้นผ่านศูนย์กลาง, เส้นผ่าศูนย์กลาง", 30, 5000)
AST = Field("Ast", AREA, AS.names + ", พื้นที่เหล็กยืน", 0, 1e6)
RHO_G = Field("rho_g", RATIO, RHO.names + ", rhog, rhot, อัตราส่วนเหล็กยืน", 0, 0.12)
COLUMN_FY = Field("fy", STRESS, FY.names, 0, FY.high)  # a plain concrete column has none
