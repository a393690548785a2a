package org.visco.numerics.particles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.physics.tahini.WaterBond;

class NeighbourhoodTest {
  private static final double REACH = 2.3;

  /** Boxes open or periodic, down to one spacing long, and particles that move between looks. */
  @Property(seed = "1", tries = 80)
  void findsWhatBruteForceDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int dim,
      @ForAll Backend backend,
      @ForAll boolean single,
      @ForAll boolean gas) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] size = random.doubles(3, 1, dim == 2 ? 12 : 5).toArray();
    double[] period =
        Arrays.stream(size).map(side -> random.nextBoolean() && side > 1.1 ? side : 0).toArray();
    Box box = new Box(dim, period[0], period[1], period[2]);
    Particles.Builder builder = new Particles.Builder(dim);
    while (builder.count() < size[0] * size[1] * (dim == 3 ? size[2] : 1)) {
      builder.add(Arrays.stream(size).map(random::nextDouble).toArray(), 1, 1, 0);
    }
    Particles particles = builder.build();
    try (Neighbourhood neighbourhood =
        new Neighbourhood(
            particles,
            new PairSearch(box, 1, REACH, 0.3, false, REACH, gas),
            Optional.of(new Scales(1, Map.of())).filter(scales -> single),
            backend,
            1,
            new double[0])) {
      Vec apart = Neighbourhood.separation(box);
      Expr tag =
          Expr.ifLess(
              apart.dot(apart),
              Expr.of(REACH * REACH),
              Expr.other(Field.ID.column()).plus(1),
              Expr.ZERO);
      Runnable sum = neighbourhood.compile(new Assignments(dim).set(Field.PROBE_0, tag.sum()));
      Runnable move =
          neighbourhood.compileMove(
              new Assignments(dim),
              Vec.of(dim, axis -> Field.X.along(axis).own().plus(Field.VX.along(axis).own())));
      double crowd = random.nextDouble(-0.2, 0.2);
      for (int i = 0; i < particles.count(); i++) {
        for (int axis = 0; axis < dim; axis++) {
          particles.set(Field.VX.along(axis), i, crowd + random.nextDouble(-0.04, 0.04));
        }
      }
      for (int step = 0; step < 6; step++) {
        move.run();
        sum.run();
        for (int i = 0; i < particles.count(); i++) {
          assertEquals(bruteForce(particles, box, i), particles.get(Field.PROBE_0, i));
        }
      }
    }
  }

  /** A formula may overflow on the far-away padding, and that must not reach the particles. */
  @Test
  void paddingStaysHarmless() {
    Particles.Builder builder = new Particles.Builder(2);
    IntStream.range(0, 3).forEach(i -> builder.add(new double[] {i, 0}, 1, 1, 0));
    Particles particles = builder.build();
    Box box = Box.open(2);
    try (Neighbourhood neighbourhood =
        new Neighbourhood(
            particles,
            new PairSearch(box, 1, REACH, 0.3, false),
            Optional.empty(),
            Backend.VECTOR,
            1,
            new double[0])) {
      neighbourhood.relist();
      neighbourhood.compile(new Assignments(2).set(WaterBond.WATER, Field.X.own().pow(20))).run();
      Expr near = Expr.of(REACH).minus(Neighbourhood.separation(box).x().abs()).positivePart();
      neighbourhood
          .compile(
              new Assignments(2)
                  .set(Field.PROBE_0, near.times(Expr.other(WaterBond.WATER.column())).sum()))
          .run();
      assertEquals(1.3, particles.get(Field.PROBE_0, 2), 1e-12);
    }
  }

  private static double bruteForce(Particles particles, Box box, int i) {
    double sum = -(particles.get(Field.ID, i) + 1);
    for (int j = 0; j < particles.count(); j++) {
      for (double x : offsets(particles, box, i, j, 0)) {
        for (double y : offsets(particles, box, i, j, 1)) {
          for (double z : offsets(particles, box, i, j, 2)) {
            sum += x * x + y * y + z * z < REACH * REACH ? particles.get(Field.ID, j) + 1 : 0;
          }
        }
      }
    }
    return sum;
  }

  private static double[] offsets(Particles particles, Box box, int i, int j, int axis) {
    double direct = particles.get(Field.X.along(axis), i) - particles.get(Field.X.along(axis), j);
    int images = box.isPeriodic(axis) ? 5 : 0;
    return IntStream.rangeClosed(-images, images)
        .mapToDouble(k -> direct + k * box.period(axis))
        .filter(each -> Math.abs(each) < REACH)
        .toArray();
  }
}
