package org.visco.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class StagesTest {
  @Test
  void stagesShareByTheirWorkAndNeverReachTheEnd() {
    List<Double> heard = new ArrayList<>();
    Stages stages = new Stages(heard::add, 100);
    stages.next(10).at(0.5);
    for (int k = 0; k < 20; k++) {
      stages.next(40).at(1);
      assertTrue(heard.get(k) < heard.get(k + 1) && heard.get(k + 1) < 1);
    }
    assertEquals(List.of(0.05, 0.5), heard.subList(0, 2));
  }

  @Test
  void workThatCannotReportIsFollowed() {
    CompletableFuture<Double> heard = new CompletableFuture<>();
    Progress progress = heard::complete;
    assertEquals(0.25, progress.following(() -> 0.25, heard::join));
  }
}
