package org.visco.checks;

import static org.visco.Fixtures.FAST;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.visco.numerics.formula.Backend;

/** The loops of a step, each by itself, on 10,600 disordered particles. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  @Param({"lammps-smd", "lammps-taitwater"})
  String scheme;

  @Param({"VECTOR", "SCALAR"})
  String backend;

  private Workload work;

  @Setup
  public void prepare() {
    work =
        new Workload(Workload.usual(scheme, 2), true, FAST.withBackend(Backend.valueOf(backend)));
  }

  @TearDown
  public void close() {
    work.close();
  }

  /** A step of no length: the equation of state and the forces. */
  @Benchmark
  public void forces() {
    work.simulation().refresh();
  }

  @Benchmark
  public void sortAndList() {
    work.simulation().restart(0, 0);
  }

  @Benchmark
  public double stableStep() {
    return work.simulation().stableStep();
  }
}
