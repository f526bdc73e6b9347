"""A panel at one stage of its loading, and its strength."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.text import Msg, _
from rcteach.core.units import ANGLE, STRESS, Q
from rcteach.labs.c05_shear.compression_field.case import FIRST_STRAIN, OMISSIONS, Inputs
from rcteach.labs.kit import Calc
from rcteach.research import compression_field as field
from rcteach.research.compression_field import ES, ShearPanel, State, Trace

MODES = {
    "cracking": _("it is too lightly reinforced to regain its cracking load"),
    "yielding": _("both sets of bars yield at the cracks"),
    "slip": _("one set of bars yields, and the cracks slip"),
    "crushing": _("the concrete between the cracks crushes"),
    "stretching": _("the trace ends, with the load still creeping up"),
}


@dataclass(frozen=True, kw_only=True)
class Model:
    trace: Trace
    now: State

    @property
    def cracked(self) -> bool:
        return bool(self.now.eps_1 > self.trace.panel.eps_cr)


def describe(x: Inputs) -> ShearPanel:
    return ShearPanel(
        fc=x.fc,
        eps_c=x.eps_c,
        ag=x.ag,
        sx=x.s_crack,
        sy=x.s_crack,
        rho_x=x.rho_x,
        fy_x=x.fy,
        rho_y=x.rho_y,
        fy_y=x.fyt,
        softening=x.omit != "softening",
        tension=x.omit != "tension",
        crack_check=x.omit != "crack-check",
    )


def write_strains(calc: Calc, panel: ShearPanel, now: State) -> None:
    calc.heading(_("Compatibility: Mohr's circle of strain"))
    why = _("θ and ε_2 are found by trial, until the three values of v below agree.")
    calc.solved(_("Angle of the compression"), "θ", now.theta, ANGLE, result="theta", why=why)
    calc.solved(_("Shortening along the cracks"), "ε_2", now.eps_2, result="eps_2")
    strains = {"eps_1": now.eps_1, "eps_2": now.eps_2, "theta": now.theta}
    calc.step(_("Shear strain"), field.shear_strain, **strains, result="gamma")
    for way, rule, fy, fs in (("x", field.strain_x, panel.fy_x, now.fsx), ("y", field.strain_y, panel.fy_y, now.fsy)):
        eps = calc.step(_("Strain along {way}", way=way), rule, **strains, result=f"eps_{way}")
        title, sign = _("Stress in the {way} bars", way=way), f"f_s{way}"
        if fs > -fy:
            names = {"eps": f"ε_{way}", "fy": "f_y" if way == "x" else "f_yt"}
            calc.step(title, field.bar_stress, Es=ES, eps=eps, fy=fy, symbol=sign, names=names, result=f"fs{way}")
        else:
            calc.solved(title, sign, fs, STRESS, result=f"fs{way}")


def write_crack_check(calc: Calc, panel: ShearPanel, now: State) -> None:
    theta, title = now.theta, _("Reserve of the bars at a crack")
    w = calc.step(
        _("Crack width"), field.crack_width, eps_1=now.eps_1, theta=theta, sx=panel.sx, sy=panel.sy, result="w"
    )
    vci = calc.step(_("Shear that interlock can pass"), field.interlock, fc=panel.fc, w=w, ag=panel.ag, result="vci")
    names = {"rho": "ρ_x", "fs": "f_sx"}
    x = calc.step(title, field.reserve, rho=panel.rho_x, fy=panel.fy_x, fs=now.fsx, symbol="Δ_x", names=names)
    names = {"rho": "ρ_y", "fs": "f_sy", "fy": "f_yt"}
    y = calc.step(title, field.reserve, rho=panel.rho_y, fy=panel.fy_y, fs=now.fsy, symbol="Δ_y", names=names)
    why = _("This is the smaller, so it is f_1.") if now.f1 < now.f1_free else None
    title = _("Most tension that can cross a crack")
    calc.step(title, field.across_a_crack, Delta_x=x, Delta_y=y, vci=vci, theta=theta, why=why)


def write_concrete(calc: Calc, model: Model) -> None:
    panel, now = model.trace.panel, model.now
    calc.heading(_("The concrete's stresses"))
    law = {"fc": panel.fc, "eps_1": now.eps_1, "eps_c": panel.eps_c}
    title = _("Strength along the cracks")
    if panel.softening:
        calc.step(title, field.softened_peak, **law, result="fp")
    else:
        calc.solved(title, "f_p", now.fp, STRESS, result="fp")
    calc.step(_("Compression along the cracks"), field.compression, fp=now.fp, eps_2=now.eps_2, eps_c=panel.eps_c)
    fcr = calc.step(_("Cracking stress"), field.cracking_stress, fc=panel.fc)
    if not model.cracked:
        calc.step(_("Tension before cracking"), field.uncracked_tension, **law)
    elif panel.tension:
        calc.step(_("Average tension between the cracks"), field.cracked_tension, fcr=fcr, eps_1=now.eps_1)
    if model.cracked and panel.crack_check:
        write_crack_check(calc, panel, now)
    calc.result("f1", now.f1, STRESS)
    calc.result("f2", now.f2, STRESS)


def write_equilibrium(calc: Calc, panel: ShearPanel, now: State) -> None:
    calc.heading(_("Equilibrium: Mohr's circle of stress"))
    both = {"f1": now.f1, "theta": now.theta}
    calc.step(_("Shear in the concrete"), field.shear_stress, f2=now.f2, **both, result="v")
    calc.step(_("Shear held along {way}", way="x"), field.held_by_x, rho_x=panel.rho_x, fsx=now.fsx, **both)
    calc.step(_("Shear held along {way}", way="y"), field.held_by_y, rho_y=panel.rho_y, fsy=now.fsy, **both)


def stage(model: Model) -> Msg:
    v, theta = Q(model.now.v, STRESS, 3), Q(model.now.theta, ANGLE, 3)
    if not model.cracked:
        return _("At v = {v} the panel has not cracked, and its bars are idle.", v=v)
    return _("At v = {v} the cracks run at θ = {theta}.", v=v, theta=theta)


def calculate(x: Inputs, calc: Calc) -> Model:
    panel = describe(x)
    trace = field.trace(panel)
    model = Model(trace=trace, now=field.state(panel, min(x.eps_1, trace.end)))
    calc.controls.span(Inputs.eps_1, FIRST_STRAIN, max(trace.end, 2 * FIRST_STRAIN))
    calc.note(_("Vecchio and Collins' (1986) theory. Stresses and strains are averages over several cracks."))
    if x.omit != "nothing":
        calc.warn(_("This leaves out {part}, to show what it does: it is not the theory.", part=OMISSIONS[x.omit]))
    if x.fc > 60:
        calc.warn(
            _("These laws come from ordinary concrete. Strong concrete cracks more smoothly, and may carry less.")
        )
    if x.eps_1 > trace.end:
        text = _("The panel crushed at ε_1 = {end}, and is shown as it was then.", end=Q(trace.end, digits=3))
        calc.fault("whole", text, demand=Q(x.eps_1), capacity=Q(trace.end), clause=field.AUTHORS)
    write_strains(calc, panel, model.now)
    write_concrete(calc, model)
    write_equilibrium(calc, panel, model.now)
    calc.heading(_("The whole response"))
    calc.solved(_("Shear at cracking"), "v_cr", trace.cracking.v, STRESS, result="v_cr")
    why = _("The greatest v, as ε_1 is stepped until the concrete crushes.")
    calc.solved(_("Shear at failure"), "v_max", trace.strength, STRESS, result="v_max", why=why)
    calc.result("theta_peak", trace.peak.theta, ANGLE)
    calc.result("mode", trace.mode)
    strength = _("Its strength is {v}: {why}.", v=Q(trace.strength, STRESS, 3), why=MODES[trace.mode])
    calc.verdict(stage(model), strength)
    return model
