"""Variant 1 of each question, under EIT in kgf and cm, worked by hand."""

from pytest import approx

from rcteach.core.text import Reader
from rcteach.practice.chapters import c02_flexure as chapter
from tests.practice.reading import answers, given, told


def test_strength():
    problem = chapter.strength.deal(1)
    assert given(problem) == "b = 35 cm; h = 60 cm; d = 54 cm; 3DB20; As = 9.425 cm²; f′c = 280 ksc; fy = 5,000 ksc"
    # T = 9.425 × 5,000 = 47,125 kg; a = T/(0.85 × 280 × 35) = 5.657; c = a/0.85 = 6.655; Mn = T × (54 − 2.829)
    assert answers(problem) == approx([5.657, 0.003 * 47.345 / 6.655, 24.114, 21.70], rel=1e-3)
    assert "overall depth h" in told(problem.parts[2], "26.94")  # T × (60 − 2.829)
    assert "φ" in told(problem.parts[3], "24.1")


def test_limits():
    problem = chapter.limits.deal(1)
    assert given(problem) == "b = 35 cm; d = 59 cm; f′c = 400 ksc; fy = 3,000 ksc"
    # β1 = 0.85 − 0.05 × 120/70; ρb = 0.85 × 0.7643 × (400/3,000) × 6,120/9,120; ρmin = 0.8 × 20/3,000
    assert answers(problem) == approx([0.7643, 0.05813, 0.75 * 0.05813, 0.005333], rel=1e-3)
    assert "MPa" in told(problem.parts[3], "0.0476")  # 14/294.2


def test_over_reinforced():
    problem = chapter.over_reinforced.deal(1)
    assert given(problem) == "b = 30 cm; h = 50 cm; d = 41 cm; 6DB28; As = 36.95 cm²; f′c = 210 ksc; fy = 4,000 ksc"
    # 4,551.75·c² + 226,104·c − 9,270,260 = 0; fs = 6,120 × 14.325/26.675; Mn = 36.945 × 3,286.6 × (41 − 11.337)
    assert answers(problem) == approx([26.675, 3286.6, 36.02], rel=1e-3)
    assert "assumed that the steel yields" in told(problem.parts[2], "40.2")  # 147,780 × (41 − 27.6/2)


def test_steel_needed():
    problem = chapter.steel_needed.deal(1)
    assert (
        given(problem) == "wD = 1.5 t/m; wL = 1.8 t/m; L = 7.5 m; b = 40 cm; d = 59 cm; f′c = 350 ksc; fy = 3,000 ksc"
    )
    # wu = 2.1 + 3.06; Mu = 5.16 × 7.5²/8; Rn = 3,628,125/(0.9 × 40 × 59²); ρ = 0.099167 × (1 − √0.80537) = 0.010172
    assert answers(problem) == approx([5.16, 36.28, 28.95, 0.010172 * 40 * 59], rel=1e-3)


def test_t_beam():
    problem = chapter.t_beam.deal(1)
    assert given(problem) == "bf = 80 cm; hf = 9 cm; b = 35 cm; d = 51 cm; As = 48 cm²; f′c = 210 ksc; fy = 4,000 ksc"
    # Cf = 178.5 × 45 × 9 = 72,293; Cw = 192,000 − Cf = 119,707; a = Cw/(178.5 × 35); Mn = Cf × 46.5 + Cw × 41.42
    assert answers(problem) == approx([19.16, 83.20], rel=1e-3)


def test_any_safe_and_economical_bars_pass():
    problem = chapter.choose_bars.deal(1)
    assert given(problem) == "Mu = 29 t·m; b = 40 cm; h = 60 cm; f′c = 240 ksc; fy = 4,000 ksc"
    # At d = 54: Rn = 27.63, ρ = 0.00745, As = 16.1 cm², so up to 20.1 cm² passes.
    [part] = problem.parts
    for bars in ("3DB28", "6DB20", "4 db 25", "2DB25+3DB20"):
        assert part.mark(bars, "kgf").status == "right", bars
    assert "Too weak" in told(part, "3DB25")  # 14.7 cm²
    assert "wasteful" in told(part, "5DB25")  # 24.5 cm²
    assert "do not fit" in told(part, "40DB25")
    assert part.mark("3DB21", "kgf").status == "unread"


def test_half_as_much_steel_again_gives_40_per_cent():
    problem = chapter.what_matters.deal(1)
    assert given(problem) == "b = 30 cm; d = 39 cm; As = 16 cm²; f′c = 280 ksc; fy = 4,000 ksc"
    # 64,000 × (39 − 4.482) = 22.09 t·m; 96,000 × (39 − 6.723) = 30.99 t·m
    assert "from 22.09 t·m to 30.99 t·m" in told(problem.parts[0], "less")


def test_the_error_is_in_each_line_in_turn():
    assert {Reader().text(chapter.find_the_error.deal(n).parts[0].exact) for n in range(1, 30)} == {
        f"Line {n}" for n in (1, 2, 3, 4)
    }
    # 4DB25, 40 × 54, 350 and 3,000 ksc: T = 58,905; a = 4.95; φMn = 0.9 × T × 51.525
    assert answers(chapter.find_the_error.deal(1)) == approx([27.32], rel=1e-3)


def test_the_load_that_a_section_carries_under_eurocode():
    problem = chapter.load_carried.deal(1, "ec2", "si")
    # 350 × 590, As 1,800, fck 32, fyk 400, L 5.5 m
    # T = 1,800 × 347.83 = 626,087; a = T/(21.333 × 350); MRd = T × 548.07; w = 8 × 343.14/5.5²
    assert [part.answer.value for part in problem.parts] == approx([83.85, 343.14e6, 90.75], rel=1e-3)
    assert "fcd" in told(problem.parts[0], "55.9 mm")


def test_top_steel_that_stays_elastic():
    # 30 × 64, As 20, A's 8 at 6, 240 and 4,000 ksc: 5,202·c² − 32,672·c − 293,760 = 0; Cs = 8 × (2,866 − 204)
    Mn = (58_704 * (64 - 4.796) + 21_296 * 58) / 1e5
    assert answers(chapter.top_steel_strength.deal(1)) == approx([11.285, 2866, 0.9 * Mn], rel=1e-3)


def test_top_steel_needed():
    # 30 × 47, Mu 56, 240 and 4,000 ksc: As1 = 27.72; M1 = 110,893 × 37.94; As2 = 2,014,940/(4,000 × 41) = 12.286
    assert answers(chapter.top_steel_needed.deal(1)) == approx([0.01966, 40.01, 12.286 * 4000 / 3796], rel=1e-3)


def test_a_floor_beam():
    # L/4 = 175; R = 4,000,000/(175 × 54²) = 7.839; ρ = 0.074375 × (1 − √0.94730) = 0.001986
    assert answers(chapter.floor_beam.deal(1)) == approx([175, 0.001986 * 175 * 54], rel=1e-3)
