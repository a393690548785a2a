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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that was written against release 1.0.0 still compiles, and gets its answers. */
class FirstReleaseApiTest {
  @Test
  void aProgramOfTheFirstReleaseCompilesAndRuns(@TempDir Path classes) throws Exception {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Path visco = Path.of(Visco.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                visco.toString(),
                "-d",
                classes.toString(),
                "src/test/resources/api/FirstReleaseClient.java");
    assertEquals(0, status, messages.toString(StandardCharsets.UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Visco.class.getClassLoader())) {
      Object client = loader.loadClass("FirstReleaseClient").getConstructor().newInstance();
      Map<?, ?> found = (Map<?, ?>) ((Supplier<?>) client).get();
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
  }
}
