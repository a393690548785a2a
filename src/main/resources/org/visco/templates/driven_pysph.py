# Drives the fluid below with a steady force, and writes the flow's amplitude A to {{name}}.csv:
#   python3 {{name}}_pysph.py
# The viscosity follows from dA/dt = {{force}} - nu * {{curvature}} * A.
{{fluid}}


import pysph
from numpy import cos, sin
from pysph.base.nnps import DomainManager
from pysph.solver.application import Application
from pysph.solver.solver import Solver
from pysph.sph.integrator import PECIntegrator
from pysph.sph.integrator_step import WCSPHStep

WALLS = [{{#is-walled}}"wall"{{/is-walled}}]
FORCE = {{force}}
STEPS = {{steps}}
EVERY = {{every}}


def shape(fluid):
    x, y = fluid.x, fluid.y
    return 0 * x + {{shape-x}}, 0 * x + {{shape-y}}


class Driven(Application):
    def create_particles(self):
        if self.num_procs > 1:
            raise RuntimeError("this check runs in one process: leave out mpirun")
        table = np.loadtxt("{{name}}.sites", skiprows=9)
        arrays = []
        for kind, name in enumerate(["fluid", *WALLS], 1):
            x, y, z, u, v = table[table[:, 1] == kind, 2:].T.copy()
            arrays.append(particles(name, x, y, z))
            arrays[-1].u[:], arrays[-1].v[:] = u, v
        record.write("t,A\n")
        self.sample(arrays[0], 0.0)
        return arrays

    def create_domain(self):
        box = dict(xmin=0, xmax={{length}}, ymin={{floor}}, ymax={{top}}, zmin={{back}}, zmax={{front}})
        wraps = {{#wraps}}True{{/wraps}}{{^wraps}}False{{/wraps}}
        return DomainManager(periodic_in_x=True, periodic_in_y=wraps, periodic_in_z=DIM == 3, n_layers=1.0, **box)

    def create_equations(self):
        return equations("fluid", WALLS, gravity=(0.0, -float({{weight}}), 0.0))

    def create_solver(self):
        integrator = PECIntegrator(**{name: WCSPHStep() for name in ["fluid", *WALLS]})
        solver = Solver(dim=DIM, kernel=kernel(), integrator=integrator, dt=DT, tf=STEPS * DT)
        solver.set_disable_output(True)
        return solver

    def post_step(self, solver):
        """Applies the force as a kick, and reads the flow half-way through it."""
        fluid = self.particles[0]
        kick = FORCE * solver.dt
        if (solver.count + 1) % EVERY == 0:
            self.sample(fluid, solver.t + solver.dt, kick / 2)
            if not WALLS:
                self.calm(fluid)
        sx, sy = shape(fluid)
        fluid.u += kick * sx
        fluid.v += kick * sy
        self.domain.update()

    def sample(self, fluid, time, gained=0.0):
        sx, sy = shape(fluid)
        record.write("%.12g,%.12g\n" % (time, (fluid.u @ sx + fluid.v @ sy) / (sx @ sx + sy @ sy) + gained))

    def calm(self, fluid):
        """Takes out the drift, and any longer waves of the box, which the flow would feed."""
        for speed, across in ((fluid.u, fluid.y / {{top}}), (fluid.v, fluid.x / {{length}})):
            speed -= speed.mean()
{{#is-oblique}}
            for wave in (cos(2 * np.pi * across), sin(2 * np.pi * across)):
                speed -= wave * (speed @ wave) / (wave @ wave)
{{/is-oblique}}


if __name__ == "__main__":
    print("PySPH (%s)" % pysph.__version__, flush=True)
    with open("{{name}}.csv", "w", buffering=1) as record:
        Driven().run()
