package org.visco.result.folder;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.result.folder.Manifest.Entry;

/**
 * What must be removed and moved in a folder so that a new result can take its place there. It only
 * looks, and refuses if that would cost the user a file.
 */
final class Replacement {
  /** A message names this many files in the way, and counts the rest. */
  private static final int MOST_NAMED = 5;

  private static final String ASIDE = "earlier-";

  private final Path folder;
  private final OutputFolder.Plan plan;
  private final Manifest before;
  private final Map<String, List<Entry>> byName;
  private final Set<Path> inputs = new HashSet<>();
  private final Map<String, String> obstacles = new LinkedHashMap<>();
  private final List<Entry> remaining = new ArrayList<>();
  private final Set<String> removed = new LinkedHashSet<>();
  private final Set<String> lost = new LinkedHashSet<>();
  private final Map<String, Entry> moved = new LinkedHashMap<>();

  /**
   * @param written the names of the new files
   * @param kept which files of the command's earlier result are part of the new one
   * @throws BadInputException if anything is in the way
   */
  Replacement(
      Path folder,
      OutputFolder.Plan plan,
      boolean overwrite,
      Collection<String> written,
      Predicate<String> kept) {
    this.folder = folder;
    this.plan = plan;
    before = Manifest.of(folder);
    byName = before.entries().stream().collect(Collectors.groupingBy(Entry::name));
    for (Path input : plan.inputs()) {
      inputs.add(Disk.location(input));
      inputs.add(Disk.real(input));
    }
    written.forEach(this::makeRoomFor);
    Set<String> fresh = Set.copyOf(written);
    for (Entry entry : before.entries()) {
      if (entry.command().equals(plan.command()) && !fresh.contains(entry.name())) {
        keepOrRemove(entry, kept);
      }
    }
    Set<String> displaced = displaced(fresh);
    for (Entry entry : before.entries()) {
      if (displaced.contains(entry.command())) {
        setAside(entry, fresh.contains(entry.name()));
      } else if (!entry.command().equals(plan.command())) {
        remaining.add(entry);
      }
    }
    lost.removeAll(moved.keySet());
    if (!overwrite && !obstacles.isEmpty()) {
      throw refusal().coded("in_the_way").mendedBy("--overwrite");
    }
  }

  /** The folder that takes a command's result when another's needs its place. */
  static String asideOf(String command) {
    return ASIDE + command;
  }

  Manifest before() {
    return before;
  }

  Set<String> removed() {
    return removed;
  }

  /** The files that are there now, and are replaced or removed. */
  Set<String> lost() {
    return lost;
  }

  /** The files that are set aside, by their present names. */
  Map<String, Entry> moved() {
    return moved;
  }

  Manifest after(Collection<Entry> written) {
    List<Entry> entries = new ArrayList<>(remaining);
    entries.addAll(moved.values());
    entries.addAll(written);
    Map<String, List<String>> madeFrom = new TreeMap<>(before.madeFrom());
    Path root = Disk.real(folder);
    madeFrom.put(
        plan.command(),
        inputs.stream()
            .filter(input -> input.startsWith(root))
            .map(input -> root.relativize(input).toString().replace('\\', '/'))
            .sorted()
            .toList());
    return new Manifest(entries, madeFrom);
  }

  private void keepOrRemove(Entry entry, Predicate<String> kept) {
    Path file = folder.resolve(entry.name());
    if (kept.test(entry.name()) || isInput(file)) {
      remaining.add(entry);
    } else if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && removed.add(entry.name())) {
      makeRoomFor(entry.name());
    }
  }

  /** The other commands whose results share a name with this one, or came from what it replaces. */
  private Set<String> displaced(Set<String> fresh) {
    Set<String> commands = new TreeSet<>();
    before.entries().stream()
        .filter(entry -> fresh.contains(entry.name()))
        .forEach(entry -> commands.add(entry.command()));
    before
        .madeFrom()
        .forEach(
            (command, names) -> {
              if (names.stream().anyMatch(name -> fresh.contains(name) || removed.contains(name))) {
                commands.add(command);
              }
            });
    commands.remove(plan.command());
    return commands;
  }

  /** A file that was edited is its editor's: it is left where it is, and forgotten. */
  private void setAside(Entry entry, boolean needed) {
    Path file = folder.resolve(entry.name());
    if (!needed && (entry.stays() || entry.name().startsWith(ASIDE) || isInput(file))) {
      remaining.add(entry);
    } else if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Disk.sha256(file).equals(entry.sha256())) {
      Entry aside = entry.named(asideOf(entry.command()) + "/" + entry.name());
      makeRoomFor(aside.name());
      moved.put(entry.name(), aside);
    }
  }

  /** Notes what {@code --overwrite} would replace, and refuses at once what it would not. */
  private void makeRoomFor(String name) {
    Path file = folder.resolve(name);
    Disk.requireWritable(folder.resolve(name.substring(0, name.lastIndexOf('/') + 1)));
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    boolean isFolder = Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS);
    if (isFolder || isInput(file)) {
      throw new BadInputException(
          file
              + (isFolder ? " is a folder" : " is an input of this command")
              + ", and a result of that name is to be written. Choose another --out");
    }
    lost.add(name);
    List<Entry> known = byName.getOrDefault(name, List.of());
    if (Files.isSymbolicLink(file)) {
      obstacles.put(name, "a link");
    } else if (known.isEmpty() || !Files.isRegularFile(file)) {
      obstacles.put(name, "not written by Visco, as far as it can tell");
    } else if (!known.stream().map(Entry::sha256).toList().contains(Disk.sha256(file))) {
      obstacles.put(name, "changed since Visco wrote it");
    }
  }

  private BadInputException refusal() {
    int count = obstacles.size();
    return new BadInputException(
        obstacles.entrySet().stream()
                .limit(MOST_NAMED)
                .map(each -> folder.resolve(each.getKey()) + " (" + each.getValue() + ")")
                .collect(Collectors.joining(", "))
            + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "")
            + (count == 1 ? " is in the way. Move it" : " are in the way. Move them")
            + ", choose another --out, or give --overwrite");
  }

  private boolean isInput(Path file) {
    return inputs.contains(Disk.location(file));
  }
}
