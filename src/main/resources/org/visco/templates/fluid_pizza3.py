"""A Pizza3 force field with nu = {{nu}} m2/s, calibrated by Visco {{version}}.

It holds in {{dim}}D for beads on the lattice below, with the sizes below. It replaces Pizza3's own
rule, q1 = 8 nu / (c0 h), which does not know the kernel.

Give forcefield() to your fluid's scriptobject, and put section(objects) just before the first run.
{{#is-hertz}}
Pizza3's own walls are Hertz beads, which grip only a fluid that is pressed on them. Those of
visco fluid --wall frozen hold any.
{{/is-hertz}}
{{^is-hertz}}
Give wall() to the scriptobjects of its walls, which are frozen particles.
{{/is-hertz}}
"""
from copy import copy

from pizza.forcefield import parameterforcefield, water
from pizza.script import script

SPACING = {{h}}
LATTICE = "{{lattice}}"
LATTICE_CONSTANT = {{period}}
DIAMETER = {{reach}}  # The kernel's reach: what "set diameter" takes.
VOLUME = {{volume}}
MASS = {{mass}}
CONTACT_RADIUS = {{radius}}
CONTACT_STIFFNESS = {{contact_stiffness}}
DT = {{dt}}
DT_WITH_CONTACTS = {{contact_dt}}
DT_FACTOR = {{step-factor}}  # What smd/adjust_dt, which ignores the viscosity, is stable with.
INTEGRATOR = "smd/integrate_ulsph{{#adjust-radius}} adjust_radius {{adjust-radius}}{{/adjust-radius}}"
STYLE = "smd/ulsph *DENSITY_{{#is-summed}}SUMMATION{{/is-summed}}{{^is-summed}}CONTINUITY{{/is-summed}} *VELOCITY_GRADIENT *{{^is-corrected}}NO_{{/is-corrected}}GRADIENT_CORRECTION"


class Calibrated(water):
    """Pizza3's water, which also gives its beads their sizes and sets the time step."""

    PAIR_STYLE = "\npair_style hybrid/overlay " + STYLE + " smd/tlsph smd/hertz ${contact_scale}\n"
    PAIR_DIAGCOEFF = "\npair_coeff %d %d smd/ulsph *COMMON ${rho} ${c0} ${q1} ${Cp} 0 {{state}} *END\n"

    def pair_diagcoeff(self, *args, **keywords):
        text = super().pair_diagcoeff(*args, **keywords)
        if text == self.PAIR_DIAGCOEFF:
            return text
        return text + (
            f"set type {text.split()[1]} diameter {DIAMETER} volume {VOLUME} mass {MASS}"
            f" smd/contact/radius {CONTACT_RADIUS}\ntimestep {DT}\n"
        )


{{^is-hertz}}
class Frozen(Calibrated):
    """A wall of the fluid's beads, which nothing integrates. Its q1 brings the fluid to rest on its face."""


def wall(beadtype, userid="wall"):
    return Frozen(beadtype=beadtype, userid=userid, USER=parameters({{wall-coefficient}}))


{{/is-hertz}}
def parameters(q1):
    return parameterforcefield(
        rho={{rho}}, c0={{c0}}, q1=q1, taitexponent={{gamma}}, contact_scale=1.0, contact_stiffness=CONTACT_STIFFNESS
    )


def forcefield(beadtype={{type}}, userid="fluid"):
    return Calibrated(beadtype=beadtype, userid=userid, USER=parameters({{q1}}))


def section(objects, replaces=("integration_fix_ulsph", "integration_fix_water")):
    """A script that makes the fluid hold, whatever came before it.

    Pizza3 takes the scale of all contacts from the first object, and each stiffness from the first
    of its pair. This states the interactions of the scriptobjectgroup again, with the fluid's own
    scale and stiffness. It also replaces dtfix, and the fluid's integrators that are named.
    """
    fields = [copy(objects.getattr(name).forcefield) for name in objects.name]
    for field, beadtype in zip(fields, objects.beadtype):
        field.beadtype = beadtype
    if not any(isinstance(field, Calibrated) for field in fields):
        raise ValueError("none of the objects has this module's forcefield()")
    lines = [field.pair_diagcoeff() for field in fields]
    for later, second in enumerate(fields):
        for first in fields[:later]:
{{^is-hertz}}
            if isinstance(first, Calibrated) and isinstance(second, Calibrated):
                lines.append("pair_coeff %d %d smd/ulsph *CROSS" % tuple(sorted((first.beadtype, second.beadtype))))
                continue
{{/is-hertz}}
            one, other = (second, first) if isinstance(second, Calibrated) else (first, second)
            lines.append(one.pair_offdiagcoeff(o=other))
    # LAMMPS refuses a hybrid with a style that nothing uses.
    used = [style for style in ("smd/tlsph", "smd/hertz 1.0") if style.split()[0] in "".join(lines)]
    lines.insert(0, " ".join(["pair_style hybrid/overlay", STYLE] + used))
    lines += [f'if "$(is_defined(fix,{name}))" then "unfix {name}"' for name in replaces]
    fluids = [str(field.beadtype) for field in fields if "smd/ulsph" in field.PAIR_DIAGCOEFF{{^is-hertz}} and not isinstance(field, Frozen){{/is-hertz}}]
    lines += [
        "group visco_fluid type " + " ".join(fluids),
        "fix visco_move visco_fluid " + INTEGRATOR,
        f"timestep {DT_WITH_CONTACTS if 'smd/hertz 1.0' in used else DT}",
        f'if "$(is_defined(fix,dtfix))" then "unfix dtfix" "fix dtfix all smd/adjust_dt {DT_FACTOR}"',
    ]
    result = script()
    result.TEMPLATE = "\n".join(line.strip() for line in "\n".join(lines).splitlines() if line.strip()) + "\n"
    return result


fluid = forcefield()

if __name__ == "__main__":
    print(fluid.pair_style())
    print(fluid.pair_diagcoeff())
