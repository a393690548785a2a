package org.visco.engines.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;
import org.visco.result.folder.OutputRequest;

/** The user's command is split as a shell would, and leaves nothing running. */
class ProgramTest {
  @Property(tries = 200, seed = "30")
  void whatIsQuotedForAShellComesBack(
      @ForAll @Size(max = 4)
          List<
                  @StringLength(max = 6)
                  @Chars({'a', ' ', '\'', '"', '\\', '$', '~', '/', ';', '\n', '='}) String>
              words) {
    assertEquals(words, Program.split(new OutputRequest(words, List.of()).commandLine()));
  }

  @Test
  void quotesAndEscapesAreAShellsButNothingIsExpanded() {
    assertEquals(
        List.of("a b", "c\"d\\e$f", "g h", "", "ij", "$HOME;", "*", "~/k"),
        Program.split(" a\\ b\t\"c\\\"d\\e\\$f\" g' 'h '' i\\\nj $HOME; * '~/k'"));
    assertEquals(Program.split("~/").get(0) + "lmp", Program.split("~/lmp").get(0));
    assertFalse(Program.split("~/lmp").get(0).startsWith("~"));
    assertHas(
        assertThrows(BadInputException.class, () -> Program.of("lmp 'a")).getMessage(),
        "within quotes");
  }

  @Test
  void filesAreFoundFromWhereViscoWasStarted() {
    String here = Path.of("").toAbsolutePath() + File.separator;
    assertEquals(
        List.of("visco", "-np", here + "pom.xml", "src", "no/such"),
        Program.of("visco -np pom.xml src no/such").words());
    assertEquals(List.of(here + "build/lmp"), Program.of("build/lmp").words());
  }

  @Test
  @Timeout(50)
  void anInterruptionEndsItAndItsChild(@TempDir Path folder) throws InterruptedException {
    FutureTask<Integer> run =
        new FutureTask<>(
            () ->
                new Program(MockEngine.command("parent", "ids"))
                    .run(folder, List.of(), folder.resolve("log")));
    Thread thread = new Thread(run);
    thread.start();
    List<ProcessHandle> started = started(folder.resolve("ids"));
    assertEquals(2, started.size());
    thread.interrupt();
    assertEquals(
        CancellationException.class,
        assertThrows(ExecutionException.class, run::get).getCause().getClass());
    assertEnded(started);
  }

  @Test
  @Tag("long")
  @Timeout(50)
  void aChildThatItLeftBehindIsEnded(@TempDir Path folder) throws InterruptedException {
    assertEquals(
        0,
        new Program(MockEngine.command("deserter", "ids"))
            .run(folder, List.of(), folder.resolve("log")));
    assertEnded(started(folder.resolve("ids")));
  }

  /** Waits for the mock to name its processes, and gives those that there are. */
  static List<ProcessHandle> started(Path ids) throws InterruptedException {
    while (!Files.exists(ids)) {
      Thread.sleep(10);
    }
    return Stream.of(read(ids).split(" "))
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .toList();
  }

  /** One that has ended, and that nobody has reaped yet, has no command. */
  static void assertEnded(List<ProcessHandle> processes) {
    processes.forEach(each -> assertFalse(each.isAlive() && each.info().command().isPresent()));
  }
}
