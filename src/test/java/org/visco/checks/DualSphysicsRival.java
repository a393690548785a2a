package org.visco.checks;

import static org.visco.Fixtures.read;
import static org.visco.Fixtures.write;
import static org.visco.checks.Engines.find;
import static org.visco.checks.Rival.edited;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.engines.Engine;
import org.visco.measure.plates.CouetteCell;

/**
 * DualSPHysics's CPU build on the exported case, widened to the whole cell. GenCase can only fill a
 * lattice, so the snapshot's fluid is written over the one in its particle file.
 */
final class DualSphysicsRival implements Rival {
  private final Path folder = Engines.folder("benchmark-dualsphysics");
  private final Snapshot start;
  private final int walls;

  DualSphysicsRival(Snapshot start) {
    this.start = start;
    walls = start.points().size() - start.count(Snapshot.FLUID);
    if (runsOn(1)) {
      write(folder, "Couette_Def.xml", definition());
      Engines.run(folder, Engines.named("GENCASE").orElseThrow(), "Couette_Def", "case/Couette");
      placeFluid(folder.resolve("case/Couette.bi4"));
    }
  }

  @Override
  public String name() {
    return "DualSPHysics";
  }

  @Override
  public boolean runsOn(int cores) {
    return Engines.named("GENCASE").isPresent() && Engines.named("DUALSPHYSICS").isPresent();
  }

  /** It keeps no lists, and sorts its particles into cells for each evaluation. */
  @Override
  public double skin() {
    return 0;
  }

  /** The export's integrator is the symplectic one, a predictor and a corrector. */
  @Override
  public int evaluationsAStep() {
    return 2;
  }

  @Override
  public double seconds(int cores, int steps) {
    return find(
        run(cores, "-nsteps:" + steps, "-sv:none", "-svpips:0"), "Simulation Runtime\\.*: (\\S+)");
  }

  @Override
  public Account account(int cores, int steps) {
    double end = (steps - 0.5) * start.dt();
    String log = run(cores, "-tmax:" + end, "-tout:" + end, "-sv:binx", "-svpips:2");
    ByteBuffer last = bytes(folder.resolve("out/data/Part_0001.bi4"));
    ByteBuffer ids = array(last, "Idp");
    ByteBuffer velocities = array(last, "Vel");
    int count = ids.limit() / Integer.BYTES;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      float across = velocities.getFloat((3 * i + 2) * Float.BYTES);
      squares += ids.getInt(i * Integer.BYTES) < walls ? 0 : across * across;
    }
    // Each run adds rows. Their fourth and fifth columns count the pairs of fluid and of wall
    // particles, with those of the periodic copies, on which it finds forces too.
    List<String> rows = read(folder.resolve("out/PIPS.csv")).strip().lines().toList();
    String[] pairs = rows.get(rows.size() - 1).split("[;,]");
    return new Account(
        count,
        find(log, "KernelSize=(\\S+)"),
        (Double.parseDouble(pairs[3]) + Double.parseDouble(pairs[4])) / count,
        evaluationsAStep() * (long) find(log, "Steps of simulation\\.*: (\\d+)"),
        OptionalDouble.empty(),
        Math.sqrt(squares / (count - walls)));
  }

  private String run(int cores, String... options) {
    return Engines.run(
        folder,
        Engines.named("DUALSPHYSICS").orElseThrow(),
        Stream.concat(Stream.of("case/Couette", "out", "-ompthreads:" + cores), Stream.of(options))
            .toArray(String[]::new));
  }

  /** DualSPHysics's z is across the gap, and its y is Visco's z. */
  private String definition() {
    CouetteCell cell = start.cell();
    double spacing = cell.fluid().spacing();
    double length = cell.box().x() - spacing;
    double width = cell.fluid().dim() == 3 ? cell.box().z() - spacing : 0;
    String xml = Engine.exportNamed("dualsphysics").files(start.card()).get("Couette_Def.xml");
    String corner = " x=\"[^\"]*\" y=\"[^\"]*\"";
    xml = edited(xml, "<size" + corner, "<size x=\"" + length + "\" y=\"" + width + "\"");
    xml =
        edited(
            xml,
            "<pointmax" + corner,
            "<pointmax x=\"" + 2 * length + "\" y=\"" + 2 * width + "\"");
    xml = edited(xml, "(\"(?:DtFixed|DtMin)\" value=)\"[^\"]*\"", "$1\"" + start.dt() + "\"");
    return edited(xml, "(\"(?:TimeMax|TimeOut)\" value=)\"[^\"]*\"", "$1\"1e3\"");
  }

  /** The file holds the floor, the lid and then the fluid, whose first site is at the origin. */
  private void placeFluid(Path file) {
    ByteBuffer all = bytes(file);
    ByteBuffer positions = array(all, "Posd");
    ByteBuffer velocities = array(all, "Vel");
    if (positions.limit() != 3 * Double.BYTES * start.points().size()) {
      throw new IllegalStateException("GenCase made another number of particles than Visco");
    }
    positions.position(3 * Double.BYTES * walls);
    // The case's motion gives the lid its velocity only after the first step.
    velocities.position(3 * Float.BYTES * start.count(Snapshot.FLOOR));
    for (int k = 0; k < start.count(Snapshot.LID); k++) {
      velocities.putFloat((float) start.cell().speed()).putFloat(0).putFloat(0);
    }
    double half = start.cell().fluid().spacing() / 2;
    boolean deep = start.cell().fluid().dim() == 3;
    List<Snapshot.Point> fluid = start.points().subList(0, start.count(Snapshot.FLUID));
    for (Snapshot.Point point : fluid) {
      positions.putDouble(point.x() - half).putDouble(deep ? point.z() - half : 0);
      positions.putDouble(point.y() - half);
      velocities.putFloat((float) point.vx()).putFloat(0).putFloat(0);
    }
    Disk.write(file, out -> out.write(all.array()));
  }

  static ByteBuffer bytes(Path file) {
    return ByteBuffer.wrap(Disk.read(file)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * A view of an array in a bi4 file. Its name, after its length, is followed by four integers: a
   * flag, a type, a count, and the size of the data that come next.
   */
  static ByteBuffer array(ByteBuffer file, String name) {
    String label = "ARRAY" + (char) name.length() + "\0\0\0" + name;
    int at = new String(file.array(), StandardCharsets.ISO_8859_1).indexOf(label);
    if (at < 0) {
      throw new IllegalStateException("the bi4 file has no array " + name);
    }
    int data = at + label.length() + 4 * Integer.BYTES;
    return file.slice(data, file.getInt(data - Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
