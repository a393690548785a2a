package org.visco.checks;

import static org.visco.Fixtures.write;
import static org.visco.checks.Engines.find;
import static org.visco.checks.Rival.edited;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.engines.Engine;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Part;

/** LAMMPS on the exported check, widened to the whole cell. */
final class LammpsRival implements Rival {
  private final Path folder = Engines.folder("benchmark");
  private final Snapshot start;

  LammpsRival(Snapshot start) {
    this.start = start;
    write(folder, "state", dump());
    write(folder, "in.bench", deck());
  }

  @Override
  public String name() {
    return "LAMMPS";
  }

  @Override
  public boolean runsOn(int cores) {
    return program(cores).isPresent();
  }

  @Override
  public double skin() {
    return Part.USUAL_SKIN * start.cell().fluid().spacing();
  }

  @Override
  public int evaluationsAStep() {
    return 1;
  }

  @Override
  public double seconds(int cores, int steps) {
    return find(run(cores, steps), "Loop time of (\\S+)");
  }

  @Override
  public Account account(int cores, int steps) {
    String log = run(cores, steps);
    // A half list holds a pair once, for both of its particles.
    boolean full = log.contains("FullNghs:");
    String list = full ? "FullNghs:" : "Neighs:";
    return new Account(
        (int) find(log, "steps with (\\d+) atoms"),
        find(log, "master list distance cutoff = (\\S+)"),
        find(log, "Ave neighs/atom = (\\S+)") * (full ? 1 : 2),
        (long) find(log, "Neighbor list builds = (\\d+)"),
        cores == 1
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                find(log, list + ".* (\\S+) max") / find(log, list + " +(\\S+) ave")),
        Math.sqrt(find(log, "(?m)(\\S+) *\nLoop time") / start.count(Snapshot.FLUID)));
  }

  private static Optional<List<String>> program(int cores) {
    return Engines.named(cores == 1 ? "LMP" : "LMP2");
  }

  private String run(int cores, int steps) {
    String log =
        Engines.run(
            folder,
            program(cores).orElseThrow(),
            ("-in in.bench -log none -var steps " + steps).split(" "));
    if (find(log, "Loop time of \\S+ on (\\d+) procs") != cores) {
      throw new IllegalStateException(
          program(cores).orElseThrow() + " must use " + cores + " cores");
    }
    return log;
  }

  private String deck() {
    CouetteCell cell = start.cell();
    double spacing = cell.fluid().spacing();
    boolean deep = cell.fluid().dim() == 3;
    String deck = Engine.exportNamed("lammps").files(start.card()).get("in.couette");
    deck = edited(deck, "block 0 1 ", "block 0 " + Math.round(cell.box().x() / spacing) + " ");
    if (deep) {
      deck = edited(deck, "wall\\) 0 1", "wall) 0 " + Math.round(cell.box().z() / spacing));
    }
    String columns = deep ? "x y z vx" : "x y vx";
    deck = edited(deck, "create_atoms 1 box", "$0\nread_dump state 0 " + columns + " box no");
    int fluid = start.count(Snapshot.FLUID);
    deck = edited(deck, "liquid region gap", "liquid id <= " + fluid);
    deck = edited(deck, "lid region lid", "lid id > " + (fluid + start.count(Snapshot.FLOOR)));
    // Until a run has been set up, the ghosts of fix sph are at rest, and would kick the fluid.
    return edited(
        deck,
        "(?s)timestep \\S+\ndump .*",
        "compute cross liquid reduce sumsq vy\n"
            + "thermo_style custom step c_cross\n"
            + "run 0\n"
            + "run \\${steps}\n");
  }

  private String dump() {
    StringBuilder text =
        new StringBuilder(
            "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n"
                + start.points().size()
                + "\nITEM: BOX BOUNDS pp ff pp\n0 1\n0 1\n0 1\nITEM: ATOMS id x y z vx\n");
    int id = 0;
    for (Snapshot.Point point : start.points()) {
      text.append(++id);
      for (double value : new double[] {point.x(), point.y(), point.z(), point.vx()}) {
        text.append(' ').append(value);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
