package org.visco.cli;

import java.nio.file.Path;
import org.visco.base.Disk;

/** Writes the completion script for bash and zsh. The build runs this for the package. */
public final class Completion {
  private Completion() {}

  public static void main(String[] args) {
    Disk.write(Path.of(args[0]), picocli.AutoComplete.bash("visco", Main.commands()));
  }
}
