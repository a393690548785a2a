package org.visco.result.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.result.folder.Drafts.Draft;
import org.visco.result.folder.Manifest.Entry;

/**
 * The one way in which a command writes its result. Open it before the work, write, and commit.
 *
 * <p>Opening refuses if another job writes there, or a file that is not Visco's own is in the way.
 * What is written waits as a draft, so a failure leaves the previous result whole. Committing puts
 * the drafts in place, removes the rest of the command's previous result, and sets aside another
 * command's result that could pass for part of this one.
 */
public final class OutputFolder implements AutoCloseable {
  /**
   * What a command is going to do.
   *
   * @param names every file that it may write, with forward slashes
   * @param inputs the files that it reads, which are never replaced, moved or removed
   * @param kept which of the files that it wrote before stay, beside the new ones
   * @param sources the inputs that the user named, which say whose result it is
   */
  public record Plan(
      String command,
      Collection<String> names,
      List<Path> inputs,
      Predicate<String> kept,
      List<Path> sources) {
    public Plan(
        String command, Collection<String> names, List<Path> inputs, Predicate<String> kept) {
      this(command, names, inputs, kept, inputs);
    }

    public Plan(String command, Collection<String> names, List<Path> inputs) {
      this(command, names, inputs, name -> false);
    }

    public Plan from(List<Path> named) {
      return new Plan(command, names, inputs, kept, named);
    }
  }

  private final Path folder;
  private final Plan plan;
  private final OutputRequest order;
  private final Set<String> planned;
  private final boolean overwrite;
  private final Consumer<String> notes;
  private final Volume volume;
  private final Drafts drafts;
  private final String origin;
  private final Map<String, Draft> waiting = Collections.synchronizedMap(new LinkedHashMap<>());

  /** The command's files that are in place. */
  private final Map<String, Entry> placed = new LinkedHashMap<>();

  /** The names that this job has committed. */
  private final Set<String> committed = new HashSet<>();

  /** The name and the hash of each file of a report here. */
  private final Set<List<String>> vouched = new HashSet<>();

  public OutputFolder(Path folder, Plan plan, boolean overwrite, Consumer<String> notes) {
    this(folder, plan, overwrite, OutputRequest.USUAL, notes);
  }

  /**
   * Opens a folder for a result.
   *
   * @param overwrite whether files in the way are replaced
   * @throws BadInputException if the folder has a writer or cannot be written to, or a file is in
   *     the way
   */
  public OutputFolder(
      Path folder, Plan plan, boolean overwrite, OutputRequest order, Consumer<String> notes) {
    this(folder, plan, overwrite, order, notes, new Volume());
  }

  OutputFolder(
      Path folder,
      Plan plan,
      boolean overwrite,
      OutputRequest order,
      Consumer<String> notes,
      Volume volume) {
    this.volume = volume;
    this.order = order;
    this.folder = Disk.folder(folder);
    this.plan = plan;
    this.overwrite = overwrite;
    this.notes = notes;
    planned = Set.copyOf(plan.names());
    try {
      drafts = new Drafts(folder, plan.command(), volume, notes);
    } catch (IOException e) {
      throw Disk.failure("cannot write to", folder, e);
    }
    try {
      Manifest before = replacement(plan.names(), plan.kept()).before();
      origin = Origin.of(folder, plan, before);
      remember(before);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public Path path() {
    return folder;
  }

  /** A new, empty folder for another program to work in. It goes with the drafts. */
  public Path scratch() {
    return Disk.folder(drafts.next());
  }

  public OutputRequest order() {
    return order;
  }

  public boolean plans(String name) {
    return planned.contains(name);
  }

  /** Whether the command has finished a report here before. */
  public boolean hasReport() {
    return placed.values().stream().anyMatch(entry -> !entry.stays());
  }

  /** Where a file of this command is now: its draft, or else its place. */
  public Optional<Path> find(String name) {
    return Optional.ofNullable(waiting.get(name))
        .map(Draft::file)
        .or(() -> Optional.of(folder.resolve(name)).filter(file -> placed.containsKey(name)))
        .filter(Files::exists);
  }

  /** Whether a committed file was removed by somebody, and another is there but no copy of it. */
  public boolean isLostUnlike(String name, String other) {
    Entry entry = placed.get(name);
    return entry != null
        && find(name).isEmpty()
        && find(other).filter(file -> !Disk.sha256(file).equals(entry.sha256())).isPresent();
  }

  public void write(String name, String text) {
    write(name, Disk.text(text));
  }

  /** Any thread may write. */
  public void write(String name, Disk.Content content) {
    draft(name, content, false, false);
  }

  /**
   * For a file that the result can do without: it gives way to an input, and to a user's own file
   * of its name.
   */
  public void offer(String name, Disk.Content content) {
    Path file = folder.resolve(name);
    boolean free =
        !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            || (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && plan.inputs().stream().noneMatch(input -> Disk.isSame(input, file))
                && (placed.containsKey(name)
                    || vouched.contains(List.of(name, Disk.sha256(file)))));
    if (plans(name) || free) {
      unplanned(name, content, false, false);
    }
  }

  /** For a file that no other command's report could be taken to own, and that is not set aside. */
  public void writeData(String name, Disk.Content content) {
    draft(name, content, true, false);
  }

  /** For data that took long to compute: it is on the disk before it gets its name. */
  public void writeDurably(String name, Disk.Content content) {
    draft(name, content, true, true);
  }

  /** Gives a committed file, if there is one, another name at the next commit. */
  public void rename(String from, String to) {
    find(from)
        .ifPresent(
            file ->
                waiting.put(
                    to, new Draft(file, Objects.requireNonNull(placed.get(from)).named(to))));
  }

  /** Makes what was written the command's whole result. */
  public void commit() {
    commit(plan.kept());
  }

  /** Makes what was written the command's result, with those of its files that are kept. */
  public void commit(Predicate<String> kept) {
    try {
      apply(replacement(List.copyOf(waiting.keySet()), kept));
    } catch (IOException e) {
      throw Disk.failure("cannot write to", folder, e);
    }
  }

  /** Drops whatever was not committed, and frees the folder for the next writer. */
  @Override
  public void close() {
    try {
      drafts.close();
    } catch (IOException e) {
      notes.accept(
          String.valueOf(
              Disk.failure("cannot clear", folder.resolve(Drafts.FOLDER), e).getMessage()));
    }
  }

  private void draft(String name, Disk.Content content, boolean stays, boolean durable) {
    // The commit guards an unplanned file too, but too late to spare the work: tests must say so.
    assert plans(name) : name + " is not in the plan of " + plan.command();
    unplanned(name, content, stays, durable);
  }

  private void unplanned(String name, Disk.Content content, boolean stays, boolean durable) {
    Path file = drafts.next();
    try {
      Disk.create(file, content, durable);
    } catch (IOException e) {
      throw new BadInputException(
          Disk.failure("cannot write", folder.resolve(name), e).getMessage()
              + ". What was saved there before is as it was",
          e);
    }
    waiting.put(
        name, new Draft(file, new Entry(plan.command(), name, Disk.sha256(file), stays, origin)));
  }

  /** Whatever needs room on the disk comes first. From then on, files only change their names. */
  private void apply(Replacement change) throws IOException {
    Manifest after = change.after(waiting.values().stream().map(Draft::entry).toList());
    Path meanwhile = drafts.next();
    Path finished = drafts.next();
    Disk.create(meanwhile, Disk.text(change.before().joined(after).text()), true);
    Disk.create(finished, Disk.text(after.text()), true);
    Stream.concat(waiting.keySet().stream(), change.moved().values().stream().map(Entry::name))
        .forEach(
            name ->
                Disk.folder(
                    Objects.requireNonNull(folder.resolve(name).toAbsolutePath().getParent())));
    if (committed.containsAll(change.lost()) && change.moved().isEmpty()) {
      volume.move(meanwhile, folder.resolve(Manifest.NAME));
      grow(change);
    } else {
      new Swap(folder, drafts, change, waiting).run(meanwhile);
    }
    for (String name : change.removed()) {
      removeEmptyFolders(name);
    }
    volume.move(finished, folder.resolve(Manifest.NAME));
    committed.addAll(waiting.keySet());
    waiting.clear();
    remember(after);
    announce(change.moved().values());
  }

  /** Where no other job's file gives way there is nothing to mix, and no file need be missing. */
  private void grow(Replacement change) throws IOException {
    for (String name : waiting.keySet().stream().sorted(Swap.PAGES_LAST).toList()) {
      volume.move(Objects.requireNonNull(waiting.get(name)).file(), folder.resolve(name));
    }
    for (String name : change.removed()) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  private void removeEmptyFolders(String name) throws IOException {
    for (int end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1)) {
      Disk.removeIfEmpty(folder.resolve(name.substring(0, end)));
    }
  }

  private void announce(Collection<Entry> setAside) {
    setAside.stream()
        .map(Entry::command)
        .distinct()
        .forEach(
            command ->
                notes.accept(
                    "the report of visco "
                        + command
                        + " that was here is now in "
                        + folder.resolve(Replacement.asideOf(command))));
  }

  private Replacement replacement(Collection<String> names, Predicate<String> kept) {
    return new Replacement(folder, plan, overwrite, names, kept);
  }

  private void remember(Manifest manifest) {
    placed.clear();
    vouched.clear();
    manifest.entries().stream()
        .filter(entry -> !entry.stays())
        .forEach(entry -> vouched.add(List.of(entry.name(), entry.sha256())));
    manifest.entries().stream()
        .filter(entry -> entry.command().equals(plan.command()))
        .forEach(entry -> placed.put(entry.name(), entry));
  }
}
