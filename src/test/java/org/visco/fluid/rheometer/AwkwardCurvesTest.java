package org.visco.fluid.rheometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.fluid.job.RheologyJob;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.FittedCurve;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.LawFit;
import org.visco.fluid.rheology.LawFitter;
import org.visco.fluid.rheology.Rheology;
import org.visco.fluid.rheology.RheologyPlots;
import org.visco.physics.law.Constant;
import org.visco.physics.law.Law;
import org.visco.result.Plot;

/** Files that invite a wrong law. Their true curve is τ = 2 √γ̇, times a factor for each sample. */
class AwkwardCurvesTest {
  private static final double[] RATES = {0.25, 1, 4, 9, 16, 36, 64, 256};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate (1/s),s(HB) cal (Pa),s(obs) (Pa)",
        "Shear Rate (1/s),Shear Stress Regression (Pa),tau_1 (Pa)",
        "rate (1/s),stress (Pa),tau measured (Pa)",
        "rate (1/s),left (Pa),right (Pa)",
        "rate,stress,stress\n,model,data\n1/s,Pa,Pa"
      })
  void aComputedColumnIsNotTheResult(String header) {
    Rheology found =
        fit(
            header
                + "\n"
                + rows(
                    rate ->
                        rate
                            + ","
                            + (5 + rate)
                            + ","
                            + 2 * Math.sqrt(rate) * (1 + 0.01 * Math.sin(7 * rate))),
            "");
    assertEquals(2, found.main().chosen().law().get(Constant.K), 0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "Temperature (°C) @ 40 °C",
        "T [K] @ 40 K",
        "temp_C @ temperature 40",
        "sugar (%) @ sugar (%) 40",
        "Batch @ Batch 40"
      })
  void samplesAreKeptApartInEitherOrder(String heading, String name) {
    String header = heading + ",rate (1/s),stress (Pa)\n";
    DoubleFunction<String> first = rate -> "20," + rate + "," + 2 * Math.sqrt(rate);
    DoubleFunction<String> second = rate -> "40," + rate + "," + Math.sqrt(rate);
    for (String body :
        List.of(
            rows(first) + rows(second),
            rows(rate -> first.apply(rate) + "\n" + second.apply(rate)))) {
      List<FittedCurve> curves = fit(header + body, "").curves();
      assertEquals(2, curves.size());
      assertEquals("a.csv, " + name, curves.get(1).curve().sample());
      assertEquals(1, curves.get(1).chosen().law().get(Constant.K), 1e-6);
    }
  }

  @Test
  void titlesAboveTheHeadingsNameTheCurves() {
    String table =
        "rate,stress,rate,stress\n1/s,Pa,1/s,Pa\n"
            + rows(rate -> root(rate) + "," + root(2 * rate));
    assertEquals(List.of("a.csv, 25 C", "a.csv, 50 C"), samples("25 C,,50 C,\n" + table));
    assertEquals(samples(table), samples("Operator,Ann\n" + table));
  }

  @Test
  void eachColumnThatPartsSamplesIsInTheirNames() {
    String body =
        Stream.of("fat,1,", "fat,2,", "light,1,", "light,2,")
            .map(sample -> rows(rate -> sample + root(rate)))
            .collect(Collectors.joining());
    assertEquals(
        List.of(
            "a.csv, fat, Rep 1", "a.csv, fat, Rep 2", "a.csv, light, Rep 1", "a.csv, light, Rep 2"),
        samples("Recipe,Rep,rate (1/s),stress (Pa)\n" + body));
  }

  @Test
  void eachLawHasTheColourOfItsPoints() {
    Plot plot =
        RheologyPlots.section(
                fit("rate (1/s),a (Pa),b (Pa)\n" + rows(rate -> root(rate) + "," + rate), ""))
            .plots()
            .get(0);
    Map<Integer, List<Double>> starts =
        plot.traces.stream()
            .collect(
                Collectors.groupingBy(
                    Plot.Trace::colour,
                    Collectors.mapping(trace -> trace.curve().y()[0], Collectors.toList())));
    assertEquals(Set.of(0, 1), starts.keySet());
    starts.values().forEach(pair -> assertEquals(pair.get(0), pair.get(1), 1e-6));
  }

  private List<String> samples(String text) {
    return fit(text, "").curves().stream().map(each -> each.curve().sample()).toList();
  }

  @Test
  void aTemperatureThatJittersIsOneAndOneThatDriftsIsSaid() {
    String header = "rate (1/s),stress (Pa),temperature (°C)\n";
    assertEquals(
        List.of(),
        codes(fit(header + rows(rate -> root(rate) + "," + (25 + 0.2 * Math.sin(rate))), "")));
    assertEquals(
        List.of("temperature_varies"),
        codes(fit(header + rows(rate -> root(rate) + "," + (25 + Math.log(rate))), "")));
  }

  @Test
  void aMisspeltSampleLeavesTheOtherRowsOneCurveAndIsNamed() {
    Rheology found =
        fit(
            "sample,rate (1/s),stress (Pa)\n"
                + rows(rate -> (rate == 9 ? "sause," : "sauce,") + root(rate)),
            "");
    assertEquals(RATES.length - 1, found.main().curve().points().size());
    assertHas(found.warnings().get(0).message(), "sause", "line 5");
  }

  @Test
  void whatNoLawFitsIsNotNewtonian() {
    String header = "rate (1/s),stress (Pa)\n";
    Rheology flat = fit(header + rows(rate -> rate + "," + (250 + 9 * Math.cos(3 * rate))), "");
    assertEquals(250, flat.main().chosen().law().stress(10), 10);
    assertTrue(codes(flat).contains("constant_stress"));
    FittedCurve wild =
        fit(header + rows(rate -> rate + "," + rate * (1 + 0.5 * Math.cos(3 * rate))), "").main();
    assertNotEquals(Law.NEWTONIAN, wild.chosen().law().law());
    assertHas(wild.caveat(), "no law fits");
  }

  @ParameterizedTest
  @CsvSource({"Time (s),1,true", "Time (min),1,false", "Zeit [ms],1000,true", "Time (s),100,false"})
  void aFastRampGetsACaution(String heading, double pause, boolean fast) {
    String rows =
        IntStream.rangeClosed(1, 50)
            .mapToObj(k -> k * pause + "," + 20 * k + "," + (0.4 + 0.2 * k) + "\n")
            .collect(Collectors.joining());
    assertEquals(
        fast, codes(fit(heading + ",rate (1/s),stress (Pa)\n" + rows, "")).contains("fast_ramp"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "'' @ rate=2,stress=3 @ 2",
        "0.5,,0.7~n,X,Y @ rate=2,stress=3 @ 2",
        "my run, today, twice~n,a,b~-,1/s,mPa @ rate=2,stress=3 @ 0.002",
        "n,a (1/s),b (kPa) @ rate=a,stress=b (kPa) @ 2000",
        "stress,viscosity,rate @ rate=2,stress=3 @ 2"
      })
  void columnsAreChosenByNumberOrHeading(String header, String columns, double factor) {
    String text =
        header.replace('~', '\n')
            + "\n"
            + rows(rate -> rate == 9 ? "x,bad,row" : "7," + root(rate));
    Rheology found = fit(text, columns);
    assertEquals(RATES.length - 1, found.main().curve().points().size());
    assertEquals(factor, found.main().chosen().law().get(Constant.K), 1e-6 * factor);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate=1",
        "rate=1,stress=1",
        "rate=0,stress=2",
        "speed=1",
        "rate=1,stress=9",
        "rate=1,stress=tau",
        "sample=lot"
      })
  void columnsThatMakeNoSenseAreRefused(String columns) {
    assertHas(
        assertThrows(
                BadInputException.class,
                () -> fit("rate,stress\n" + rows(AwkwardCurvesTest::root), columns))
            .getMessage(),
        "--columns");
  }

  @Test
  void onlyShearBetweenPlatesIsASweepsFlowCurve() {
    String keys = "nu,mu,nu_apparent,nu_sheared\n";
    assertHas(
        assertThrows(
                BadInputException.class,
                () -> fit("U0,d," + keys + rows(rate -> rate + ",1,1,1,1,"), ""))
            .getMessage(),
        "between plates");
    Rheology mixed =
        fit(
            "U0,d,flow,"
                + keys
                + rows(rate -> rate + ",1,pipe,1,1,5,\n" + rate + ",1,couette,1,1,3,3"),
            "");
    assertEquals(1, mixed.curves().size());
    assertEquals(3, mixed.main().chosen().law().get(Constant.MU), 1e-6);
  }

  @Test
  void aLongCurveIsFittedAsClosely() {
    SplittableRandom random = new SplittableRandom(1);
    List<FlowCurve.Point> points =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(
                k ->
                    new FlowCurve.Point(
                        k, (8 + 3 * Math.sqrt(k)) * (1 + 1e-3 * random.nextGaussian())))
            .toList();
    LawFit fit = LawFitter.fit(Law.HERSCHEL_BULKLEY, points);
    assertEquals(
        8, fit.law().get(Constant.YIELD_STRESS), 3 * fit.uncertainty(Constant.YIELD_STRESS));
    assertEquals(1e-3, fit.residual(), 5e-5);
  }

  private static String root(double rate) {
    return rate + "," + 2 * Math.sqrt(rate);
  }

  private static String rows(DoubleFunction<String> row) {
    return Arrays.stream(RATES).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static List<String> codes(Rheology found) {
    return found.warnings().stream().map(Warning::code).toList();
  }

  private Rheology fit(String text, String columns) {
    return new RheologyJob(
            List.of(write(folder, "a.csv", text)),
            new Rheology.Choices(
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                columns.isEmpty() ? CurveColumns.NONE : CurveColumns.parse(columns)))
        .fit();
  }
}
