"""A PySPH fluid with nu = {{nu}} m2/s, calibrated by Visco {{version}}.

It holds in {{dim}}D for particles on a {{packing}} lattice, as from sites(). Make every array
with particles(), and step with kernel(), equations(), DT, and a PECIntegrator with a WCSPHStep for each array.
"""
import numpy as np
from pysph.base.kernels import {{kernel-class}}
from pysph.base.utils import get_particle_array_wcsph
from pysph.sph.basic_equations import XSPHCorrection
from pysph.sph.equation import Group
{{#is-pysph}}
from pysph.sph.wc import transport_velocity as tv
from pysph.sph.wc.basic import TaitEOS
{{/is-pysph}}
{{#is-pysph-wcsph}}
from pysph.sph.basic_equations import MonaghanArtificialViscosity
from pysph.sph.scheme import WCSPHScheme
from pysph.sph.wc.viscosity import LaminarViscosity
{{/is-pysph-wcsph}}

DIM = {{dim}}
DX = {{h}}
H = {{smoothing}}  # PySPH's smoothing length is {{share}} the kernel's reach.
RHO = float({{rho}})
C0 = float({{c0}})
GAMMA = float({{gamma}})
ALPHA = float({{alpha}})
{{#is-pysph-wcsph}}
BETA = float({{beta}})
{{/is-pysph-wcsph}}
{{#laminar-nu}}
NU = float({{laminar-nu}})
{{/laminar-nu}}
{{#is-pysph}}
XSPH = float({{xsph}})
{{/is-pysph}}
WALL_FACTOR = float({{wall-factor}})  # On the walls' viscous force. It brings the fluid to rest on their face.
DT = {{dt}}
PERIOD = {{period}}  # The lattice repeats after this distance along x and z.
ROW_HEIGHT = {{row-height}}


def sites(rows, columns):
    """x, y and z of the lattice in a range of rows, so many periods long and, in 3D, deep."""
    depth = np.arange(columns) if DIM == 3 else [0]
{{#is-staggered}}
    i, row, k, site = (a.ravel() for a in np.meshgrid(np.arange(columns), rows, depth, np.arange(DIM - 1)))
    x, z = i + 0.25 + 0.5 * ((row + site) % 2), k + 0.25 + 0.5 * site
{{/is-staggered}}
{{^is-staggered}}
    i, row, k = (a.ravel() for a in np.meshgrid(np.arange(columns), rows, depth))
    x, z = i + 0.5, k + 0.5
{{/is-staggered}}
    return PERIOD * x, ROW_HEIGHT * (row + 0.5), PERIOD * z * (DIM == 3)


def kernel():
    return {{kernel-class}}(dim=DIM)


def particles(name, x, y, z=None):
    """Fluid or wall particles at rest."""
    one = np.ones(len(x))
    array = get_particle_array_wcsph(
        name=name, x=x, y=y, z=0 * one if z is None else z, h=H * one, rho=RHO * one, m=RHO * DX**DIM * one
    )
    for extra in ("V", "auhat", "avhat", "awhat"):
        array.add_property(extra)
    array.V[:] = DX**-DIM
    return array


{{#is-pysph-wcsph}}
def scheme(fluid, walls, gravity=(0.0, 0.0, 0.0)):
    """The scheme of a fluid and its walls of frozen particles, all given by name. It lacks WALL_FACTOR."""
    gx, gy, gz = gravity
    return WCSPHScheme(
        [fluid], list(walls), dim=DIM, rho0=RHO, c0=C0, h0=H, hdx=H / DX, gamma=GAMMA,
        gx=gx, gy=gy, gz=gz, alpha=ALPHA, beta=BETA{{#laminar-nu}}, nu=NU{{/laminar-nu}}
    )


def equations(fluid, walls, gravity=(0.0, 0.0, 0.0)):
    """The scheme's equations, the rest of the walls' grip, and XSPH with eps = 0, which moves a wall."""
    groups = scheme(fluid, walls, gravity).get_equations()
    if walls:
        more = WALL_FACTOR - 1
        grip = [MonaghanArtificialViscosity(fluid, list(walls), alpha=more * ALPHA, beta=more * BETA)]
{{#laminar-nu}}
        grip.append(LaminarViscosity(fluid, list(walls), nu=more * NU))
{{/laminar-nu}}
        moving = [XSPHCorrection(wall, [fluid], eps=0.0) for wall in walls]
        groups[-1] = Group(groups[-1].equations + grip + moving)
    return groups
{{/is-pysph-wcsph}}
{{#is-pysph}}
def equations(fluid, walls, gravity=(0.0, 0.0, 0.0)):
    """The equations of a fluid and its walls of frozen particles, all given by name."""
    everything = [fluid, *walls]
    gx, gy, gz = gravity
    state = [TaitEOS(name, None, rho0=RHO, c0=C0, gamma=GAMMA) for name in everything]
    state += [tv.VolumeFromMassDensity(name, None) for name in everything]
    rates = [
        tv.ContinuityEquation(fluid, everything),
        tv.MomentumEquationPressureGradient(fluid, everything, pb=0.0, gx=gx, gy=gy, gz=gz),
        XSPHCorrection(fluid, [fluid], eps=XSPH),
    ]
    for sources, factor in [([fluid], 1.0)] + [([wall], WALL_FACTOR) for wall in walls]:
        rates.append(tv.MomentumEquationArtificialViscosity(fluid, sources, c0=C0, alpha=factor * ALPHA))
{{#laminar-nu}}
        rates.append(tv.MomentumEquationViscosity(fluid, sources, nu=factor * NU))
{{/laminar-nu}}
    for wall in walls:
        # With eps = 0, XSPH only moves a wall at its own velocity.
        rates += [tv.ContinuityEquation(wall, [fluid]), XSPHCorrection(wall, [fluid], eps=0.0)]
    return [Group(state, real=False), Group(rates)]
{{/is-pysph}}
