# Checks the fluid below in a start-up Couette flow between walls of frozen particles:
#   python3 couette_pysph.py
#   visco fit couette.csv
{{#is-sheared}}
# The fluid was calibrated in a long flow. This start-up reads about {{nu-at-start}} m2/s.
{{/is-sheared}}
{{fluid}}


from pysph.base.nnps import DomainManager
from pysph.solver.application import Application
from pysph.solver.solver import Solver
from pysph.sph.integrator import PECIntegrator
from pysph.sph.integrator_step import WCSPHStep

ROWS = {{rows}}
LAYERS = {{layers}}
COLUMNS = LAYERS + 1  # PySPH needs a period longer than the kernel's reach.
SPEED = {{U0}}
STEP = {{check-dt}}
STEPS = {{steps}}
EVERY = {{every}}


class Couette(Application):
    def create_particles(self):
        def slab(name, first, last):
            return particles(name, *sites(np.arange(first, last), COLUMNS))

        arrays = [slab("floor", -LAYERS, 0), slab("fluid", 0, ROWS), slab("lid", ROWS, ROWS + LAYERS)]
        arrays[2].u[:] = SPEED
        table.write("t,y,u\n")
        self.record(arrays, 0.0)
        return arrays

    def create_domain(self):
        period = COLUMNS * PERIOD
        return DomainManager(
            xmin=0, xmax=period, zmin=0, zmax=period, periodic_in_x=True, periodic_in_z=DIM == 3, n_layers=1.0
        )

    def create_equations(self):
        return equations("fluid", ["floor", "lid"])

    def create_solver(self):
        steppers = {name: WCSPHStep() for name in ("floor", "fluid", "lid")}
        solver = Solver(dim=DIM, kernel=kernel(), integrator=PECIntegrator(**steppers), dt=STEP, tf=STEPS * STEP)
        solver.set_disable_output(True)
        return solver

    def post_step(self, solver):
        if (solver.count + 1) % EVERY == 0:
            self.record(self.particles, solver.t + solver.dt)

    def record(self, arrays, time):
        """Adds the mean position and velocity of each row, the walls' too."""
        y = np.concatenate([array.y for array in arrays])
        u = np.concatenate([array.u for array in arrays])
        rows = np.argsort(y).reshape(ROWS + 2 * LAYERS, -1)
        table.writelines("%.12g,%.12g,%.12g\n" % (time, y[row].mean(), u[row].mean()) for row in rows)


if __name__ == "__main__":
    with open("couette.csv", "w") as table:
        Couette().run()
