package org.visco.engines.lammps.script;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.visco.base.Text;

/**
 * The files that a deck names. LAMMPS looks in the folder where it runs, which is usually the
 * deck's.
 */
public final class DeckFiles {
  private final Set<Path> read = new LinkedHashSet<>();
  private List<Path> folders;
  private int sought;

  public DeckFiles(Path deck) {
    read.add(deck);
    folders = List.of(deck.resolveSibling(""), Path.of(""));
  }

  /** Every file that was found, the deck first. */
  public List<Path> all() {
    return List.copyOf(read);
  }

  /** A plain file of this name: never a device or a pipe, which might not end. */
  public Path find(String name) {
    sought++;
    Path found =
        within(name).stream()
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () -> new Unknown("there is no file " + Text.quote(name) + " beside the deck"));
    read.add(found);
    return found;
  }

  /** Looks in another folder from now on. */
  void enter(String name) {
    folders = within(name);
  }

  private List<Path> within(String name) {
    try {
      return folders.stream().map(folder -> folder.resolve(name).normalize()).toList();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  /** How often a file was looked for. */
  int sought() {
    return sought;
  }
}
