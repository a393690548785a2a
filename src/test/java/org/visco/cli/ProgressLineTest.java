package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.result.job.Activity;
import org.visco.result.job.Shortcut;

/** The clocks are made up, so no test waits. */
class ProgressLineTest {
  private static final String NOTICE = "this will take";

  private final StringWriter err = new StringWriter();
  private List<Shortcut> shortcuts = List.of();
  private double cores = 2;
  private double tick = 0.2;
  private boolean terminal;
  private double now;
  private double announcedAt = Double.NaN;

  @ParameterizedTest
  @CsvSource({"15,1,2", "15,4,2", "40,4,2", "55,1,2", "40,8,1", "40,12,0.6"})
  void aShortCommandRaisesNoAlarmHoweverSlowlyItWarmsUp(double work, double cold, double cores) {
    this.cores = cores;
    play(work, seconds -> seconds < cold ? 0.01 : 1);
    assertEquals(List.of(), notices());
  }

  @Test
  void norWhenItsNextCellHasLoopsToCompile() {
    play(20, seconds -> seconds < 2 || (seconds > 6 && seconds < 9) ? 0.01 : 1);
    assertEquals(List.of(), notices());
  }

  @ParameterizedTest
  @CsvSource({"180,1,3 min,5", "180,3,3 min,5.5", "7200,2,2 h,5", "70,2,72 s,13"})
  void aLongOneIsAnnouncedOnceAndSoon(double work, double cold, String time, double latest) {
    play(work, seconds -> seconds < cold ? 0.01 : 1);
    assertEquals(List.of("working: this will take about " + time), notices());
    assertTrue(announcedAt < latest, "at " + announcedAt);
  }

  @Test
  void oneThatSlowsDownIsAnnouncedWhenThatShows() {
    play(30, seconds -> seconds < 10 ? 1 : 0.1);
    assertEquals(1, notices().size());
    assertTrue(announcedAt < 20, "at " + announcedAt);
  }

  @Test
  void soIsOneThatMostlyWaitsAndSeldomReports() {
    cores = 0;
    tick = 20;
    play(1200, seconds -> 1);
    assertEquals(List.of("working: this will take about 20 min"), notices());
  }

  @ParameterizedTest
  @CsvSource({"110,--mild is about 2 times", "200,--harsh is about 4 times", "900,--harsh"})
  void theCheaperWayIsTheMildestThatIsEnough(double work, String expected) {
    shortcuts =
        List.of(
            new Shortcut("--idle", 0.9, "a"),
            new Shortcut("--mild", 0.5, "b"),
            new Shortcut("--harsh", 0.25, "c"));
    play(work, seconds -> 1);
    assertTrue(notices().get(0).contains(". " + expected), notices().get(0));
  }

  @Test
  void onATerminalTheNoticeHasALineOfItsOwnAndASmallSavingIsLeftOut() {
    terminal = true;
    shortcuts = List.of(new Shortcut("--idle", 0.9, "a"));
    play(180, seconds -> 1);
    assertEquals(List.of("working: this will take about 3 min"), notices());
  }

  /** Does so many seconds of work at full speed, at a share of that speed that changes. */
  private void play(double work, DoubleUnaryOperator speed) {
    ProgressLine line =
        new ProgressLine(
            new Activity("working", () -> shortcuts),
            new PrintWriter(err),
            terminal,
            () -> now,
            () -> cores * now);
    for (double done = 0; done < work && now < 300; now += tick) {
      line.at(done / work);
      if (Double.isNaN(announcedAt) && err.toString().contains(NOTICE)) {
        announcedAt = now;
      }
      done += tick * speed.applyAsDouble(now);
    }
  }

  private List<String> notices() {
    return err.toString().lines().filter(line -> line.contains(NOTICE)).toList();
  }
}
