# Drives the exported fluid between its exported walls, and prints its mean speed in the later half.
import numpy as np
from pysph.base.nnps import DomainManager
from pysph.solver.application import Application
from pysph.solver.solver import Solver
from pysph.sph.integrator import PECIntegrator
from pysph.sph.integrator_step import WCSPHStep

import fluid_pysph as card

FLUID = np.array([{{#fluid}}({{x}}, {{y}}, {{z}}), {{/fluid}}]).T
WALL = np.array([{{#wall}}({{x}}, {{y}}, {{z}}), {{/wall}}]).T


class Flow(Application):
    speeds = []

    def create_particles(self):
        FLUID[: card.DIM] += card.DX * np.random.RandomState(77).uniform(-0.02, 0.02, FLUID[: card.DIM].shape)
        return [card.particles("fluid", *FLUID.copy()), card.particles("wall", *WALL.copy())]

    def create_domain(self):
        wraps = "{{wraps}}" == "true"
        return DomainManager(
            xmin=0, xmax={{length}}, ymin={{floor}}, ymax={{top}}, periodic_in_x=True, periodic_in_y=wraps, n_layers=1.0
        )

    def create_equations(self):
        return card.equations("fluid", ["wall"], gravity=({{gx}}, {{gy}}, 0.0))

    def create_solver(self):
        integrator = PECIntegrator(fluid=WCSPHStep(), wall=WCSPHStep())
        return Solver(dim=card.DIM, kernel=card.kernel(), integrator=integrator, dt=card.DT, tf={{steps}} * card.DT)

    def post_step(self, solver):
        fluid = self.particles[0]
        self.speeds.append(np.mean(fluid.u * {{ax}} + fluid.v * {{ay}}))


Flow().run(["--disable-output"])
print("\nspeed = %.6e" % np.mean(Flow.speeds[{{steps}} // 2 :]))
