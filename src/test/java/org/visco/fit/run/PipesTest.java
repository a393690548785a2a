package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.fit.Fit;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.numerics.exact.CouetteSeries;

/** Flow in a pipe of radius 1 under an acceleration of 1, against Szymański's series. */
class PipesTest {
  private static final double NU = 0.5;
  private static final FitOptions DRIVEN = FitOptions.NONE.withAcceleration(1);

  /** The zeros of J0, from Abramowitz and Stegun's table 9.5. */
  private static final double[] ZEROS = {
    2.4048255577, 5.5200781103, 8.6537279129, 11.7915344391, 14.9309177085
  };

  @TempDir Path folder;

  @Test
  void aStartUpIsReadAlongARadius() {
    Fit fit = fit("run.csv", line("r", 0, 12));
    assertEquals(FlowKind.PIPE, fit.flow());
    assertClose(NU, fit.reading().nu(), 0.01);
  }

  @Test
  void aLineAcrossAPipeIsNotTakenForAChannel() {
    String startUp = line("y", -1, 12);
    String steady =
        "y,u\n"
            + IntStream.rangeClosed(-20, 20)
                .mapToObj(k -> k / 20.0 + "," + speed(k / 20.0, 99) + "\n")
                .collect(Collectors.joining());
    assertHas(
        assertThrows(BadInputException.class, () -> fit("run.csv", startUp)).getMessage(),
        "--flow pipe");
    assertHas(
        assertThrows(BadInputException.class, () -> fit("tube.csv", steady)).getMessage(),
        "--flow pipe");
    for (String text : List.of(startUp, steady)) {
      assertClose(
          NU,
          fitted(List.of(write(folder, "run.csv", text)), DRIVEN.withFlow("pipe")).reading().nu(),
          0.01);
    }
  }

  @Property(tries = 4)
  void particlesShowThePipeWhereverItsAxisIs(
      @ForAll @DoubleRange(min = -5, max = 5) double centre, @ForAll boolean walls)
      throws IOException {
    Path file = Files.createTempFile("section", ".csv");
    try {
      Files.writeString(
          file,
          section(
              centre,
              (y, z) ->
                  Math.hypot(y, z) < 1 ? speed(Math.hypot(y, z), 99) : walls ? 0 : Double.NaN));
      assertClose(NU, fitted(List.of(file), DRIVEN).reading().nu(), 0.01);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aDuctAndASqueezeFitNoModel() {
    String duct = section(0, (y, z) -> Math.max(0, 1 - y * y) * Math.max(0, 1 - z * z));
    String squeeze =
        "t,x,y,vx,vy\n"
            + IntStream.range(0, 800)
                .mapToObj(
                    k -> {
                      double x = k % 40 / 5.0 - 3.5;
                      double y = Math.floorDiv(k, 40) / 10.0 - 0.95;
                      return "0,"
                          + x
                          + ","
                          + y
                          + ","
                          + x * (1 - y * y)
                          + ","
                          + (y * y * y / 3 - y)
                          + "\n";
                    })
                .collect(Collectors.joining());
    for (String text : List.of(duct, squeeze)) {
      assertHas(
          assertThrows(NoAnswerException.class, () -> fit("run.csv", text)).getMessage(),
          "fits no model");
    }
  }

  @Test
  void ringsShowByTheirCountsAndSlicesAreRefused() {
    assertClose(NU, fit("rings", bins(0, r -> 100 * r, r -> speed(r, 99))).reading().nu(), 1e-6);
    String slices = bins(-1, y -> 100 * Math.sqrt(1 - y * y), y -> 2 * speed(y, 99) / 3);
    assertHas(
        assertThrows(NoAnswerException.class, () -> fit("slices", slices)).getMessage(),
        "bin/cylinder");
  }

  @ParameterizedTest
  @CsvSource({
    "Distance from axis (m),-20,1,",
    "Position along the diameter (m),-20,1,",
    "Radial position (m),0,1,y=1;u=2",
    "s,0,1,r=1;u=2",
    "r/R,0,1,",
    "r/R,0,0.4,y=1;u=2",
    "2r / D (-),-20,0.9,"
  })
  void aHeadingOrAKeyShowsThePipe(String heading, int from, double reach, String columns) {
    List<Path> file = List.of(write(folder, "run.csv", steady(heading, from, reach)));
    FitOptions options = columns == null ? DRIVEN : DRIVEN.withColumns(columns);
    if (heading.contains("/")) {
      assertHas(
          assertThrows(BadInputException.class, () -> fitted(file, options)).getMessage(),
          "--d X, the diameter");
    } else {
      assertClose(NU, fitted(file, options).reading().nu(), 1e-6);
    }
    assertClose(4 * NU, fitted(file, options.withGap(4)).reading().nu(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "run.csv,y,true",
    "run.csv,y axis (m),true",
    "run.csv,y/h,true",
    "slit.csv,y,false",
    "run.csv,Across the channel (m),false"
  })
  void aLineWithoutEvidenceIsAChannelWithAWarning(String name, String heading, boolean warns) {
    List<Path> file = List.of(write(folder, name, steady(heading, -20, 1)));
    Fit fit = fitted(file, DRIVEN.withGap(2));
    assertClose(2 * NU, fit.reading().nu(), 1e-6);
    assertEquals(
        warns,
        fit.reading().doubts().stream()
            .anyMatch(
                doubt ->
                    doubt.code().equals("channel_assumed")
                        && doubt.message().contains("nu = 0.5")));
    assertFalse(
        fitted(file, DRIVEN.withGap(2).withFlow("channel"))
            .reading()
            .doubts()
            .toString()
            .contains("channel_assumed"));
  }

  private static String steady(String heading, int from, double reach) {
    return heading
        + ",u\n"
        + IntStream.rangeClosed(from, 20)
            .mapToObj(k -> reach * k / 20 + "," + speed(reach * k / 20, 99) + "\n")
            .collect(Collectors.joining());
  }

  private static double speed(double r, double time) {
    return (1 - r * r) / (4 * NU)
        - Arrays.stream(ZEROS)
            .map(
                zero ->
                    2
                        / NU
                        * BesselJ.value(0, zero * Math.abs(r))
                        / (Math.pow(zero, 3) * BesselJ.value(1, zero))
                        * Math.exp(-zero * zero * NU * time))
            .sum();
  }

  private static String line(String position, int from, int frames) {
    return "t,"
        + position
        + ",u\n"
        + IntStream.rangeClosed(1, frames)
            .boxed()
            .flatMap(
                frame ->
                    IntStream.rangeClosed(20 * from, 20)
                        .mapToObj(
                            k ->
                                0.05 * frame
                                    + ","
                                    + k / 20.0
                                    + ","
                                    + speed(k / 20.0, 0.05 * frame)
                                    + "\n"))
            .collect(Collectors.joining());
  }

  private static String section(double centre, DoubleBinaryOperator speed) {
    return "t,x,y,z,vx,vy,vz\n"
        + IntStream.range(0, 900)
            .mapToObj(
                k -> {
                  double y = (k % 30 - 13.5) / 11;
                  double z = (Math.floorDiv(k, 30) - 12.2) / 11;
                  double u = speed.applyAsDouble(y, z);
                  return Double.isNaN(u)
                      ? ""
                      : "0,0," + (centre + y) + "," + z + "," + u + ",0,0\n";
                })
            .collect(Collectors.joining());
  }

  private static String bins(int from, DoubleUnaryOperator count, DoubleUnaryOperator speed) {
    return "# Chunk Coord1 Ncount vz\n100 "
        + (20 - 20 * from)
        + "\n"
        + IntStream.range(20 * from, 20)
            .mapToObj(
                k ->
                    "  "
                        + (k + 21)
                        + " "
                        + (k + 0.5) / 20
                        + " "
                        + count.applyAsDouble((k + 0.5) / 20)
                        + " "
                        + speed.applyAsDouble((k + 0.5) / 20)
                        + "\n")
            .collect(Collectors.joining());
  }

  private Fit fit(String name, String text) {
    return fitted(List.of(write(folder, name, text)), DRIVEN);
  }

  @Test
  void aShearedColumnOfParticlesIsNoSqueeze() {
    StringBuilder table = new StringBuilder("t,x,y,u,v\n");
    for (int frame = 1; frame <= 40; frame++) {
      for (int row = 0; row <= 20; row++) {
        double u = CouetteSeries.velocity(1 - row / 20.0, 0.005 * frame);
        table.append(
            0.005 * frame + "," + 5e-7 * frame * u + "," + row * 5e-5 + "," + 1e-3 * u + ",0\n");
      }
    }
    assertClose(
        1e-6,
        visco(
                "fit",
                write(folder, "column.csv", table.toString()),
                "--json",
                "--out",
                folder.resolve("column"))
            .number("nu"),
        0.005);
  }
}
