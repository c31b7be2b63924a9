package io.windlife.simulator.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.tables.KeyedLine;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.shared.deck.EditableDeckFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All the files that a deck names, at any depth, and how they lie to each other. No list of keys
 * could know every module and controller, so any value that names a file counts.
 */
final class DeckFiles {
  private static final int MOST_FILES = 5000;

  /** Larger files are data, and name no others. */
  private static final long LARGEST_TEXT = 4 << 20;

  private final Deck deck;

  /** Those that are copied, by where they seem to lie, with no link followed. */
  private final Map<Path, Path> copied = new LinkedHashMap<>();

  /** With those that are named by an absolute path, and read where they are. */
  private final Set<Path> all = new LinkedHashSet<>();

  private final Path root;

  DeckFiles(Deck deck) {
    this.deck = deck;
    add(deck.main().path(), true);
    deck.parts().values().forEach(part -> add(part.path(), true));
    follow(deck.main(), true);
    // The wind that the deck names is replaced.
    deck.parts()
        .forEach(
            (part, file) -> {
              if (part != DeckModule.INFLOW) {
                follow(file, true);
              }
            });
    Path common = place(deck.main().path()).resolveSibling("");
    for (Path file : copied.keySet()) {
      while (!file.startsWith(common)) {
        common = Objects.requireNonNull(common.getParent(), "the deck's files lie on one drive");
      }
    }
    root = common;
  }

  List<Path> all() {
    return List.copyOf(all);
  }

  /**
   * Writes a changed deck into a folder, with the files that it names. Gives its main file there.
   */
  Path write(Deck changed, Path folder) throws IOException {
    Path main = target(deck.main().path(), folder);
    Map<Path, EditableDeckFile> edited = new HashMap<>();
    EditableDeckFile top = changed.main();
    for (Map.Entry<DeckModule, EditableDeckFile> part : changed.parts().entrySet()) {
      Path target = target(part.getValue().path(), folder);
      edited.put(target, part.getValue());
      top =
          top.with(
              part.getKey().fileKey(top), main.resolveSibling("").relativize(target).toString());
    }
    edited.put(main, top);
    for (Path source : copied.values()) {
      Path target = target(source, folder);
      Files.createDirectories(target.resolveSibling(""));
      EditableDeckFile edit = edited.get(target);
      try (InputStream in =
          edit == null ? Files.newInputStream(source) : new ByteArrayInputStream(edit.bytes())) {
        Files.copy(in, target);
      }
    }
    return main;
  }

  private Path target(Path source, Path folder) {
    return folder.resolve(root.relativize(place(source)).toString());
  }

  private static Path place(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private void add(Path file, boolean copy) {
    if (all.size() == MOST_FILES) {
      throw new InputException(
          Place.of(deck.main().path()),
          "the deck names more than " + MOST_FILES + " files",
          "Check that this is a deck.");
    }
    all.add(place(file));
    if (copy) {
      copied.putIfAbsent(place(file), file);
    }
  }

  private void follow(EditableDeckFile file, boolean copy) {
    for (KeyedLine line : file.lines()) {
      // The parts that are on have been added, and those that are off are not needed.
      boolean namesAPart =
          file.equals(deck.main())
              && Arrays.stream(DeckModule.values())
                  .anyMatch(part -> line.hasKey(part.fileKey(file)));
      for (String word :
          namesAPart
              ? List.<String>of()
              : line.quoted().isEmpty() ? line.words().subList(0, 1) : line.quoted()) {
        String name = EditableDeckFile.decoded(word).replaceFirst("^@", "");
        for (Path named : named(name, !line.quoted().isEmpty(), file)) {
          boolean relative = copy && !named.getFileSystem().getPath(name).isAbsolute();
          if (relative ? !copied.containsKey(place(named)) : !all.contains(place(named))) {
            add(named, relative);
            text(named).ifPresent(text -> follow(text, relative));
          }
        }
      }
    }
  }

  /**
   * From the file's own folder, or from the main file's as some controllers have it. A name in
   * quotes may be the stem of several.
   */
  private List<Path> named(String name, boolean quoted, EditableDeckFile in) {
    if (!name.matches("(?s).*\\p{L}.*")
        || name.matches("(?i)unused|none|default|true|false")
        || !Double.isNaN(NumberGrid.number(name))
        || name.length() > 1024) {
      return List.of();
    }
    try {
      for (Path file :
          List.of(in.path().resolveSibling(name), deck.main().path().resolveSibling(name))) {
        if (Files.isRegularFile(file)) {
          return List.of(file);
        }
      }
      Path stem = in.path().resolveSibling(name);
      Path folder = stem.resolveSibling("");
      if (!quoted || !Files.isDirectory(folder)) {
        return List.of();
      }
      try (Stream<Path> siblings = Files.list(folder)) {
        return siblings
            .filter(
                sibling ->
                    String.valueOf(sibling.getFileName()).startsWith(stem.getFileName() + "."))
            .filter(Files::isRegularFile)
            .sorted()
            .toList();
      }
    } catch (InvalidPathException | IOException e) {
      return List.of();
    }
  }

  /**
   * Empty for a file that is large or binary. An airfoil's or a controller's may name a file on its
   * first line.
   */
  private static Optional<EditableDeckFile> text(Path file) {
    try {
      String text =
          Files.size(file) > LARGEST_TEXT
              ? "\0"
              : Files.readString(file, StandardCharsets.ISO_8859_1);
      return text.indexOf('\0') < 0
          ? Optional.of(new EditableDeckFile(file, "\n\n" + text))
          : Optional.empty();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
