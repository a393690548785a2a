package org.visco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that was written against a release still compiles, and gets its answers. */
class ReleasedClientsTest {
  @TempDir static Path classes;

  @BeforeAll
  static void compile() throws Exception {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Path visco = Path.of(Visco.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                visco.toString(),
                "-d",
                classes.toString(),
                "src/test/resources/api/FirstReleaseClient.java",
                "src/test/resources/api/SecondReleaseClient.java");
    assertEquals(0, status, messages.toString(StandardCharsets.UTF_8));
  }

  @Test
  @Tag("long")
  void aProgramOfTheFirstReleaseRuns() throws Exception {
    Map<?, ?> found = answers("FirstReleaseClient");
    // The lattice sum gives 0.2232 q1 c0 h.
    assertClose(0.2232 * 10 * 0.2 * 1e-5, (Double) found.get("nu"), 0.005);
    assertClose(1.5e-6, (Double) found.get("card measured"), 0.005);
    assertClose(1.5e-6, (Double) found.get("card nu"), 0.005);
    assertEquals(
        List.of(2e-4, true, 5),
        List.of(found.get("gap"), found.get("passed"), found.get("targets")));
    assertTrue((Double) found.get("card dt") > 0);
    assertHas(found.get("bad input").toString(), "out of range");
    assertTrue(found.keySet().containsAll(List.of("no answer", "check viscosity")));
  }

  @Test
  void aProgramOfTheSecondReleaseRuns(@TempDir Path folder) throws Exception {
    Map<?, ?> found = answers("SecondReleaseClient", folder);
    assertEquals(List.of(2, 1, 1, 0L), found.get("sweep"));
    assertEquals(List.of(10.0, true, "ok"), found.get("outcome"));
    assertClose(0.2232 * 10 * 0.2 * 1e-5, (Double) found.get("swept nu"), 0.005);
    assertClose(1e-6, (Double) found.get("fitted nu"), 1e-4);
    assertClose(9e-4, (Double) found.get("fitted mu"), 1e-4);
    assertEquals(true, found.get("copies"));
    assertHas(found.get("bad input").toString(), "missing.csv");
    assertEquals(List.of(9, 0L, 5, 0.1), found.get("run"));
    assertEquals(List.of(true, true, true, true), found.get("run grows"));
  }

  /** The first client is a supplier, and the later ones are functions of a folder. */
  private static Map<?, ?> answers(String name, Path... folder) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Visco.class.getClassLoader())) {
      Object client = loader.loadClass(name).getConstructor().newInstance();
      return (Map<?, ?>)
          (client instanceof Supplier<?> first
              ? first.get()
              : client.getClass().getMethod("apply", Path.class).invoke(client, folder[0]));
    }
  }
}
