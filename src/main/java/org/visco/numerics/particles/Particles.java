package org.visco.numerics.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A flat array for each field in use. A simulation keeps the particles sorted by place, so an index
 * holds only until the next step; {@link Field#ID} lasts.
 */
public final class Particles {
  /** The most particles of one simulation. */
  public static final int LIMIT = 4_000_000;

  /** Dummy particles before and after the real ones, for vector lanes that overhang. */
  static final int PAD = 32;

  private static final double[] UNUSED = new double[0];

  private final int count;
  private final double[][] columns = new double[Field.MOST][];
  private final List<Field> fields = new ArrayList<>();
  private final List<Field> fieldsView = Collections.unmodifiableList(fields);

  private Particles(int count) {
    this.count = count;
    Arrays.fill(columns, UNUSED);
  }

  public int count() {
    return count;
  }

  public double get(Field field, int particle) {
    return has(field) ? columns[field.column()][PAD + particle] : 0;
  }

  public void set(Field field, int particle, double value) {
    array(field)[PAD + particle] = value;
  }

  public void add(Field field, int particle, double value) {
    array(field)[PAD + particle] += value;
  }

  public boolean has(Field field) {
    return columns[field.column()].length > 0;
  }

  /** The fields in use. */
  public List<Field> fields() {
    return fieldsView;
  }

  public boolean isFluid(int particle) {
    return get(Field.FLUID, particle) > 0;
  }

  /** The indices of the fluid particles. */
  public IntStream fluid() {
    return IntStream.range(0, count).filter(this::isFluid);
  }

  /** The first particle from {@code from} on whose field is above a value, or −1. */
  public int next(Field field, double value, int from) {
    double[] values = array(field);
    for (int i = from; i < count; i++) {
      if (values[PAD + i] > value) {
        return i;
      }
    }
    return -1;
  }

  /** The position along an axis as if the box were not periodic. */
  public double unwrapped(int axis, int particle) {
    return get(Field.X.along(axis), particle) + get(Field.WRAPPED_X.along(axis), particle);
  }

  public double speed(int particle) {
    double x = get(Field.VX, particle);
    double y = get(Field.VY, particle);
    double z = get(Field.VZ, particle);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The sum of a field over all particles. */
  public double total(Field field) {
    double[] values = array(field);
    double sum = 0;
    for (int i = PAD; i < PAD + count; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** The padded array of a field, made on first use. */
  double[] array(Field field) {
    if (!has(field)) {
      double[] values = new double[count + 2 * PAD];
      Arrays.fill(values, 0, PAD, field.padding());
      Arrays.fill(values, PAD + count, values.length, field.padding());
      columns[field.column()] = values;
      fields.add(field);
    }
    return columns[field.column()];
  }

  double[][] columns() {
    return columns;
  }

  /** Makes an array that holds a field's values its own, and gives back the old one. */
  double[] exchange(Field field, double[] values) {
    double[] old = array(field);
    System.arraycopy(old, 0, values, 0, PAD);
    System.arraycopy(old, 0, values, PAD + count, PAD);
    columns[field.column()] = values;
    return old;
  }

  /** Collects particles one by one. */
  public static final class Builder {
    private static final List<Field> GIVEN =
        List.of(Field.X, Field.Y, Field.Z, Field.MASS, Field.DENSITY, Field.BODY);

    private final int dim;
    private double[] values = new double[1024 * GIVEN.size()];
    private int count;

    public Builder(int dim) {
      this.dim = dim;
    }

    public int count() {
      return count;
    }

    /** Adds a particle at rest, at its rest density: fluid if {@code body} is 0. */
    public void add(double[] position, double mass, double density, int body) {
      int at = count++ * GIVEN.size();
      if (at == values.length) {
        values = Arrays.copyOf(values, 2 * at);
      }
      System.arraycopy(position, 0, values, at, dim);
      values[at + 3] = mass;
      values[at + 4] = density;
      values[at + 5] = body;
    }

    /** The particles, in the order in which they were added. */
    public Particles build() {
      Particles particles = new Particles(count);
      for (int i = 0; i < count; i++) {
        for (int k = 0; k < GIVEN.size(); k++) {
          if (!GIVEN.get(k).equals(Field.Z) || dim == 3) {
            particles.set(GIVEN.get(k), i, values[i * GIVEN.size() + k]);
          }
        }
        particles.set(Field.REST_DENSITY, i, particles.get(Field.DENSITY, i));
        particles.set(Field.FLUID, i, particles.get(Field.BODY, i) == 0 ? 1 : 0);
        particles.set(Field.COMPRESSIBLE, i, 1);
        particles.set(Field.ID, i, i);
      }
      return particles;
    }
  }
}
