package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Shortcuts;
import org.visco.result.job.Shortcut;
import org.visco.scene.Scene;
import org.visco.scene.job.RunJob;

class ShortcutsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d=1e-2|--d 0.001",
        "d=4e-4|none",
        "dt=1e-9|Leaving out --dt",
        "flow=shear d=2e-3|--d 3e-4",
        "flow=mill|--strain 20",
        "flow=mill strain=20|none",
        "flow=all strain=20|--flow mill",
        "solid-fraction=0.1|--bead-size 6e-5",
        "sheared=true scheme=lammps-morris law=power K=0.01 n=0.5 cutoff-rate=1 U0=0.01|--U0 0.002"
            + " --d 2e-4",
        "scheme=dpd precision=0.005|--precision 0.015",
        "scheme=dpd precision=0.1|none"
      })
  void aCheaperWaySuitsTheSettings(String options, String expected) {
    Settings settings = Settings.reference();
    for (String option : options.split(" ", -1)) {
      settings = settings.with(option.split("=", -1)[0], option.split("=", -1)[1]);
    }
    assertEquals(expected, mildest(Shortcuts.of(List.of(settings), List.of())));
  }

  @Test
  void noneTakesAwayWhatASweepVaries() {
    List<Settings> gaps =
        List.of(Settings.reference(), Settings.reference().with(Parameter.D, 1e-2));
    assertEquals("none", mildest(Shortcuts.of(gaps, List.of(Parameter.D))));
  }

  @Test
  void aResumedRunIsOfferedAnEndBeyondItsCheckpoint() {
    Scene.Clock clock = new Scene.Clock(10, 0.1, 1e-3, false);
    assertEquals("--until 8", mildest(RunJob.shortcuts(clock, 60)));
    assertEquals("none", mildest(RunJob.shortcuts(clock, 99)));
  }

  private static String mildest(List<Shortcut> shortcuts) {
    return Shortcut.best(shortcuts, 1).map(Shortcut::how).orElse("none");
  }
}
