package org.visco.checks;

import static java.util.Comparator.comparingDouble;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.Fixtures;
import org.visco.base.Disk;
import org.visco.fluid.Card;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/**
 * A Couette cell at its rest density, from which any engine or a fresh JVM can start.
 *
 * @param points the fluid, then the floor, then the lid
 */
record Snapshot(CouetteCell cell, double dt, List<Point> points) {
  static final int FLUID = 0;
  static final int FLOOR = 1;
  static final int LID = 2;

  /** A particle. Whatever moves at the start does so along x. */
  record Point(int body, double x, double y, double z, double vx) {}

  static Snapshot of(CouetteCell cell, double dt, Particles particles) {
    return new Snapshot(
        cell,
        dt,
        IntStream.range(0, particles.count())
            .mapToObj(
                i ->
                    new Point(
                        (int) particles.get(Field.BODY, i),
                        particles.get(Field.X, i),
                        particles.get(Field.Y, i),
                        particles.get(Field.Z, i),
                        particles.get(Field.VX, i)))
            .sorted(comparingDouble(Point::body))
            .toList());
  }

  int count(int body) {
    return (int) points.stream().filter(point -> point.body() == body).count();
  }

  /** The fluid to export. An export fills a lattice, whose particles these then replace. */
  Card card() {
    return Fixtures.card(cell.settings().without(Parameter.PACKING), dt);
  }

  Particles particles() {
    Particles.Builder builder = new Particles.Builder(cell.fluid().dim());
    for (Point point : points) {
      double[] position = {point.x(), point.y(), point.z()};
      builder.add(position, cell.fluid().mass(), cell.fluid().rho(), point.body());
    }
    Particles particles = builder.build();
    for (int i = 0; i < points.size(); i++) {
      particles.set(Field.VX, i, points.get(i).vx());
    }
    return particles;
  }

  /** Saves it for a child of this JVM, in a scratch file. */
  Path saved() {
    Path file = Engines.folder("benchmark").resolve("snapshot");
    Settings settings = cell.settings();
    Disk.write(
        file,
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          out.writeUTF(
              settings.keys().stream()
                  .map(each -> each.key() + "=" + settings.text(each))
                  .collect(Collectors.joining(" ")));
          out.writeDouble(dt);
          for (Point point : points) {
            out.writeInt(point.body());
            for (double value : new double[] {point.x(), point.y(), point.z(), point.vx()}) {
              out.writeDouble(value);
            }
          }
          out.flush();
        });
    return file;
  }

  static Snapshot read(Path file) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Disk.read(file)))) {
      CouetteCell cell = CouetteCell.of(Fixtures.settings(in.readUTF()));
      double dt = in.readDouble();
      List<Point> points = new ArrayList<>();
      while (in.available() > 0) {
        points.add(
            new Point(
                in.readInt(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()));
      }
      return new Snapshot(cell, dt, points);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
