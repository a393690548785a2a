package org.visco.engines.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Stands in for LAMMPS. It reads a Morris fluid's deck, and writes what a continuum of that
 * viscosity would do. Its first argument is a factor on the viscosity, or the way in which it
 * fails.
 */
public final class MockEngine {
  private MockEngine() {}

  /** The words of its command. */
  static List<String> command(String... arguments) {
    try {
      Path classes =
          Path.of(MockEngine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Stream.concat(
              Stream.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx32m",
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  classes.toString(),
                  MockEngine.class.getName()),
              Stream.of(arguments))
          .toList();
    } catch (java.net.URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.println("LAMMPS (1 Jan 2031)");
    switch (args[0]) {
      case "silent" -> {}
      case "no-package" ->
          stop(
              "ERROR: Unrecognized atom style 'sph' (src/atom.cpp:7)\n"
                  + "Last command: atom_style sph");
      case "parent", "deserter" -> {
        Process child = new ProcessBuilder(command("child")).start();
        child.getInputStream().read();
        Files.writeString(
            Path.of(args[1] + ".part"), ProcessHandle.current().pid() + " " + child.pid());
        Files.move(Path.of(args[1] + ".part"), Path.of(args[1]));
        Thread.sleep(args[0].equals("parent") ? 60_000 : 600);
      }
      case "child" -> Thread.sleep(60_000);
      default ->
          run(args[0], args[2].substring("in.".length()), Files.readString(Path.of(args[2])));
    }
  }

  private static void run(String how, String name, String deck) throws IOException {
    double factor = how.matches("[\\d.]+") ? Double.parseDouble(how) : 1;
    double nu = factor * find(deck, "pair_coeff 1 1 \\S+ \\S+") / find(deck, "pair_coeff 1 1");
    int steps = (int) find(deck, "\nrun");
    double dt = find(deck, "(?s).*\ntimestep");
    if (how.equals("crash") && steps > 0) {
      stop("ERROR on proc 2: Lost atoms");
    }
    if (name.equals("couette")) {
      startUp(deck, nu, dt, steps);
      return;
    }
    double force = find(deck, "dA/dt =");
    double rate = nu * find(deck, "- nu \\*");
    StringBuilder record = new StringBuilder("t,A\n");
    int last = how.equals("cut") ? steps / 2 : steps;
    for (int step = 0; step <= last; step += (int) find(deck, "all print")) {
      double amplitude = force / rate * (1 - 0.3 * Math.exp(-rate * step * dt));
      record
          .append(step * dt)
          .append(',')
          .append(how.equals("nan") && 4 * step > steps ? "-nan" : amplitude)
          .append('\n');
    }
    Files.writeString(Path.of(name + ".csv"), record);
  }

  private static void startUp(String deck, double nu, double dt, int steps) throws IOException {
    int rows = (int) find(deck, "variable rows equal");
    int layers = (int) find(deck, "variable layers equal");
    double h = find(deck, "\nlattice sq");
    double speed = find(deck, "variable speed equal");
    StringBuilder dump = new StringBuilder("ITEM: UNITS\nsi\n");
    for (int step = 0; step <= steps; step += (int) find(deck, "all custom")) {
      dump.append("ITEM: TIME\n")
          .append(step * dt)
          .append("\nITEM: TIMESTEP\n")
          .append(step)
          .append("\nITEM: NUMBER OF ATOMS\n")
          .append(rows + 2 * layers)
          .append("\nITEM: BOX BOUNDS pp ff pp\n0 ")
          .append(h)
          .append('\n')
          .append(-layers * h)
          .append(' ')
          .append((rows + layers) * h)
          .append("\n-1 1\nITEM: ATOMS id x y vx vy\n");
      for (int row = -layers; row < rows + layers; row++) {
        double u =
            row >= rows
                ? 1
                : row < 0 || step == 0
                    ? 0
                    : dragged((row + 0.5) / rows, nu * step * dt / Math.pow(rows * h, 2));
        dump.append(row + layers + 1)
            .append(' ')
            .append(h / 2)
            .append(' ')
            .append((row + 0.5) * h)
            .append(' ')
            .append(speed * u)
            .append(" 0\n");
      }
    }
    Files.writeString(Path.of("couette.dump"), dump);
  }

  private static double dragged(double across, double fourier) {
    double u = across;
    for (int n = 1; n < 60; n++) {
      u +=
          2
              * Math.cos(n * Math.PI)
              / (n * Math.PI)
              * Math.sin(n * Math.PI * across)
              * Math.exp(-Math.pow(n * Math.PI, 2) * fourier);
    }
    return u;
  }

  private static double find(String deck, String before) {
    Matcher found = Pattern.compile(before + " (\\S+)").matcher(deck);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }

  private static void stop(String error) {
    System.out.println(error);
    System.exit(1);
  }
}
