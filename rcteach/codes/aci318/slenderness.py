"""Slender columns by magnified moments: whether a column is slender, its critical loads, and whether it buckles."""

from __future__ import annotations

from abc import ABC, abstractmethod

from rcteach.codes.aci318.magnifier import Magnifier
from rcteach.codes.aci318.sideways import check_sideways
from rcteach.codes.topics.slenderness import DesignMoment, LoadedColumn, Unbraced
from rcteach.core.formula import Formula, formula
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, INERTIA, MOMENT, Force, Length, Moment, Q, Ratio
from rcteach.mechanics import buckling, service
from rcteach.mechanics.shapes import Circle, Rectangle


@formula("r")
def radius(h: Length, circular: Ratio) -> Length:
    return 0.25 * h if circular else 0.3 * h


@formula("(k·l_u/r)_lim")
def sway_limit() -> Ratio:
    return 22


@formula("ΣP_c")
def storey_load(N: Ratio, Pcs: Force) -> Force:
    return N * Pcs


@formula("M_2,min")
def least_moment(Pu: Force, e_min: Length) -> Moment:
    return Pu * e_min


class Slenderness(ABC):
    magnifier: type[Magnifier]
    radius_clause: str
    limit_clause: str
    sign_of_ends: Msg
    braced_limit: Formula
    EI_simple: Formula
    EI_with_steel: Formula
    sideways_clause: str
    uses = frozenset({"stiffness", "storey", "alignment chart"})
    cracked = 0.70, 0.35

    @abstractmethod
    def _phi(self, record: Record, column: LoadedColumn) -> float:
        """On the critical load."""

    def effective_length(self, record: Record, *, psi_a: float, psi_b: float, sway: bool) -> float:
        equation = (
            sym("(ψ_A·ψ_B·x² − 36)/(6·(ψ_A + ψ_B)) = x/tan x")
            if sway
            else sym("(ψ_A·ψ_B/4)·x² + ((ψ_A + ψ_B)/2)·(1 − x/tan x) + 2·tan(x/2)/x = 1")
        )
        return record.solved(
            _("Effective length factor"),
            "k",
            buckling.effective_length(psi_b, psi_a, sway),
            result="k",
            ref="Julian and Lawrence",
            why=_("The root of {equation}, with x = π/k.", equation=equation),
        )

    def check_sideways(self, record: Record, beam: Unbraced) -> None:
        check_sideways(record, beam, clause=self.sideways_clause)

    def design_moment(self, record: Record, column: LoadedColumn) -> DesignMoment:
        found = self._analyse(record, column)
        if buckles := self._check_stable(record, found):
            return DesignMoment(Mc=None, analysis=found, objection=buckles)
        across = not column.both_ways and self._check_across(record, column, found)
        record.heading(_("The design moment"))
        if found.M2_min:
            e_min = record.step(_("Least eccentricity"), column.code.columns.e_min, h=column.shape.h)
            record.step(_("Least moment"), least_moment, Pu=column.Pu, e_min=e_min, result="M2_min")
        Mc = found.design_moment(record)
        if not column.transverse:
            title = _("Greatest moment by elastic theory")
            why = _("From the differential equation of a column with the same reduced stiffness, φ·EI.")
            record.solved(title, "M_exact", found.elastic.exact, MOMENT, result="M_exact", why=why)
        return DesignMoment(Mc=Mc, analysis=found, objection=found.check_method(record, Mc=Mc), slender_across=across)

    def _analyse(self, record: Record, column: LoadedColumn) -> Magnifier:
        h, storey, circular = column.shape.h, column.storey, isinstance(column.shape, Circle)
        r = record.step(_("Radius of gyration"), radius, h=h, circular=circular, ref=self.radius_clause, result="r")
        slenderness = record.step(
            _("Slenderness"), buckling.slenderness_ratio, k=column.k, lu=column.lu, r=r, result="slenderness"
        )
        limit = self._limit(record, column)
        record.heading(_("Buckling"))
        Pc, sum_Pc = self._critical_loads(record, column)
        return self.magnifier(
            slenderness=slenderness,
            limit=limit,
            phi=self._phi(record, column),
            Pc=Pc,
            Pu=column.Pu,
            M1=column.M1,
            M2=column.M2,
            e_min=column.code.columns.e_min(h=h) if column.imperfect else 0.0,
            transverse=column.transverse,
            k=column.k,
            M1s=storey.M1s if storey else 0.0,
            M2s=storey.M2s if storey else 0.0,
            sum_Pu=storey.sum_Pu if storey else 0.0,
            sum_Pc=sum_Pc,
        )

    def _limit(self, record: Record, column: LoadedColumn) -> float:
        title = _("Slenderness up to which it is short")
        if column.storey:
            return record.step(title, sway_limit, ref=self.limit_clause, result="limit")
        ratio = self.magnifier.single_curvature * buckling.end_ratio(column.M1, column.M2)
        return record.step(title, self.braced_limit, M1_over_M2=ratio, result="limit", why=self.sign_of_ends)

    def _stiffness(self, record: Record, column: LoadedColumn) -> tuple[Formula, dict[str, float]]:
        """The formula for EI, and all its arguments but the share of the load that stays."""
        shape, materials = column.shape, column.code.safety.materials(fc=column.fc, fy=column.fy)
        Ec = column.code.columns.modulus(record, fc=column.fc)
        title = _("Second moment of the gross section")
        if isinstance(shape, Rectangle):
            Ig = record.step(title, service.gross_inertia, b=shape.b, h=shape.h, result="Ig")
        else:
            Ig = record.step(title, service.round_inertia, h=shape.h, result="Ig")
        if not column.bars_stiffen:
            return self.EI_simple, {"Ec": Ec, "Ig": Ig}
        Ise = sum(area * (depth - shape.h / 2) ** 2 for depth, area in column.layers)
        Ise = record.solved(_("Second moment of the bars"), "I_se", Ise, INERTIA, result="Ise")
        return self.EI_with_steel, {"Ec": Ec, "Ig": Ig, "Es": materials.Es, "Ise": Ise}

    def _critical_loads(self, record: Record, column: LoadedColumn) -> tuple[float, float | None]:
        """The column's with its ends held, and the storey's if it can sway."""
        (stiffness, known), storey, lu = self._stiffness(record, column), column.storey, column.lu
        title = _("Stiffness, after cracking and creep")
        EI = record.step(title, stiffness, **stiffness.pick(known), beta_d=column.beta_d, result="EI")
        k, names = (storey.k_braced, {"k": "k_b"}) if storey else (column.k, {})
        title = _("Critical load, with the ends held")
        Pc = record.step(title, buckling.critical_load, EI=EI, k=k, lu=lu, names=names, result="Pc")
        if not storey:
            return Pc, None
        title = _("Stiffness against sway")
        EI = record.step(title, stiffness, **stiffness.pick(known), beta_d=storey.beta_ds, names={"beta_d": "β_ds"})
        title = _("Critical load in sway")
        Pcs = record.step(title, buckling.critical_load, EI=EI, k=column.k, lu=lu, symbol="P_cs", result="Pc_sway")
        title = _("Critical load of the storey")
        if storey.sum_Pc:
            return Pc, record.solved(title, "ΣP_c", storey.sum_Pc, FORCE, result="sum_Pc")
        why = _("Every column of the storey is taken to be like this one.")
        return Pc, record.step(title, storey_load, N=storey.columns, Pcs=Pcs, result="sum_Pc", why=why)

    def _check_stable(self, record: Record, found: Magnifier) -> Msg | None:
        """The sentence for a column or a storey that buckles."""
        own = _("The column does not buckle"), _("The column buckles")
        cases = [("stable", own, "", found.Pu, found.Pc, found.bow_clause)]
        if found.sum_Pc:
            whole = _("The storey does not buckle"), _("The whole storey buckles sideways")
            cases.append(("storey_stable", whole, "Σ", found.sum_Pu, found.sum_Pc, found.sway_clause))
        sentence = None
        for name, (holds, fails), total, Pu, Pc, clause in cases:
            load, critical = Q(Pu, FORCE), Q(found.phi * Pc, FORCE)
            ok = not at_most(critical.value, Pu)
            both = sym(f"{total}P_u = {{Pu}} {'<' if ok else '≥'} φ{total}P_c = {{Pc}}", Pu=load, Pc=critical)
            text = sym("{title}: {both}", title=holds if ok else fails, both=both)
            if not record.check(name, ok, text, demand=load, capacity=critical, clause=clause):
                sentence = _(
                    "{what}: {both}, so there is no magnifier. Enlarge the section or shorten the column.",
                    what=fails,
                    both=both,
                )
        return sentence

    def _check_across(self, record: Record, column: LoadedColumn, found: Magnifier) -> bool:
        """Whether a narrow column is slender the other way too, where only its buckling can be checked."""
        shape = column.shape
        if not isinstance(shape, Rectangle) or shape.b >= shape.h:
            return False
        across = found.slenderness * shape.h / shape.b
        if at_most(across, sway_limit()):
            return False
        record.warn(_("Across b the slenderness is {across}: check that direction too.", across=Q(across, digits=3)))
        Ec, Ig = column.code.columns.modulus(QUIET, fc=column.fc), service.gross_inertia(b=shape.h, h=shape.b)
        Pc = record.step(
            _("Critical load across b"),
            buckling.critical_load,
            EI=self.EI_simple(Ec=Ec, Ig=Ig, beta_d=column.beta_d),
            k=column.storey.k_braced if column.storey else column.k,
            lu=column.lu,
            why=_("With the ends held, the same height and k, and the concrete alone."),
        )
        if at_most(found.phi * Pc, column.Pu):
            load, critical = Q(column.Pu, FORCE), Q(found.phi * Pc, FORCE)
            text = _(
                "The column buckles across its width: P_u = {Pu} ≥ φP_c = {Pc}. Widen it, or brace it that way.",
                Pu=load,
                Pc=critical,
            )
            record.fault("stable_across", text, demand=load, capacity=critical, clause=found.bow_clause)
        return True
