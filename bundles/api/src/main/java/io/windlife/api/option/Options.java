package io.windlife.api.option;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checked values of declared options, with defaults filled in. Asking for an undeclared name, or
 * for a value that is absent, is a fault of the provider and throws an unchecked exception.
 */
public final class Options {
  private final Place place;
  private final Path folder;
  private final Node.Mapping source;
  private final Set<String> declared;
  private final Map<String, Object> values;
  private final Map<String, Place> written;

  Options(
      Place place,
      Path folder,
      Node.Mapping source,
      Set<String> declared,
      Map<String, Object> values,
      Map<String, Place> written) {
    this.place = place;
    this.folder = folder;
    this.source = source;
    this.declared = declared;
    this.values = values;
    this.written = written;
  }

  /**
   * Checks what the user wrote against the declarations.
   *
   * @param folder where relative paths start
   * @throws InputException at the first unknown key or unfit value
   */
  public static Options bind(
      List<Option> declared, Node node, Path folder, ProviderLookup providers) {
    return new Binder(folder, providers)
        .group(declared, node, new Place(node.place().source(), 0, ""));
  }

  /** A provider's options from Java maps, lists and plain values. */
  public static Options of(Provider provider, Map<String, ?> values) {
    return bind(
        provider.options(),
        Node.of(Place.of(provider.type()), values),
        Path.of(""),
        ProviderLookup.NONE);
  }

  /**
   * The defaults of options that the user left out altogether, and would have written at the place.
   */
  public static Options defaults(List<Option> declared, Place place) {
    return new Binder(Path.of(""), ProviderLookup.NONE)
        .group(declared, new Node.Mapping(place, Map.of()), place);
  }

  /** Where relative paths start. */
  public Path folder() {
    return folder;
  }

  /** As the user wrote them. A provider's have its {@code version}, and not its {@code type}. */
  public Node.Mapping written() {
    return source;
  }

  Options writtenAs(Node.Mapping whole) {
    return new Options(place, folder, whole, declared, values, written);
  }

  /** Where these options begin. */
  public Place place() {
    return place;
  }

  /** Where the key was written, or else where it should have been. */
  public Place place(String name) {
    return written.getOrDefault(checked(name), place.child(name));
  }

  /** Where an entry of a map option was written. */
  public Place place(String name, String entry) {
    return written.getOrDefault(name + "." + entry, place(name));
  }

  /** An error at the place of the key, for the caller to throw. */
  public InputException error(String name, String problem, String remedy) {
    return new InputException(place(name), problem, remedy);
  }

  /** For a key that the engine adds to a provider's own in some places only. */
  public boolean isDeclared(String name) {
    return declared.contains(name);
  }

  /** Whether the user wrote the key. */
  public boolean isGiven(String name) {
    return written.containsKey(checked(name));
  }

  /** A text or a choice. */
  public String text(String name) {
    return single(name, String.class);
  }

  public Optional<String> optionalText(String name) {
    return Optional.ofNullable((String) values.get(checked(name)));
  }

  public double number(String name) {
    return single(name, Number.class).doubleValue();
  }

  public OptionalDouble optionalNumber(String name) {
    return values.containsKey(checked(name))
        ? OptionalDouble.of(number(name))
        : OptionalDouble.empty();
  }

  public int integer(String name) {
    return Math.toIntExact(longInteger(name));
  }

  public long longInteger(String name) {
    return single(name, Long.class);
  }

  public boolean flag(String name) {
    return single(name, Boolean.class);
  }

  /** A group. One without required members is always there, if only with its defaults. */
  public Options group(String name) {
    return single(name, Options.class);
  }

  /** The files of a file option, with globs expanded. */
  public List<Path> files(String name) {
    return list(name, Path.class);
  }

  /**
   * The one file of a file option; empty if absent.
   *
   * @throws InputException if it names several
   */
  public Optional<Path> file(String name) {
    if (files(name).size() > 1) {
      throw error(name, "this names " + files(name).size() + " files", "Name one.");
    }
    return files(name).stream().findFirst();
  }

  /**
   * The file that a text option names, for one that may be a word or a path; empty if there is no
   * such file.
   */
  public Optional<Path> fileNamedBy(String name) {
    try {
      return pathOf(text(name)).filter(Files::isRegularFile);
    } catch (InputException e) {
      throw error(name, e.problem(), e.remedy());
    }
  }

  private Optional<Path> pathOf(String text) {
    try {
      return Optional.of(folder.resolve(text.replace('\\', '/')));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * The values of the named options as text, the same whenever they mean the same. A file stands
   * there as the word "file", since its content is what matters; so does a text that names one of
   * the hashed files.
   */
  public String canonical(Collection<String> names, Collection<Path> hashed) {
    return names.stream()
        .filter(values::containsKey)
        .sorted()
        .map(name -> name + "=" + canonicalValue(values.get(name), hashed))
        .collect(Collectors.joining("; ", "{", "}"));
  }

  /** The same of all options. */
  public String canonical() {
    return canonical(declared, List.of());
  }

  private String canonicalValue(@Nullable Object value, Collection<Path> hashed) {
    if (value instanceof Options options) {
      return options.canonical(options.declared, hashed);
    } else if (value instanceof Configured<?> configured) {
      return configured.provider().type() + canonicalValue(configured.options(), hashed);
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> e.getKey() + "=" + canonicalValue(e.getValue(), hashed))
          .toList()
          .toString();
    } else if (value instanceof List<?> list) {
      return list.stream().map(item -> canonicalValue(item, hashed)).toList().toString();
    } else if (value instanceof String text) {
      return pathOf(text).filter(hashed::contains).isPresent()
          ? "file"
          : text.length() + ":" + text;
    } else if (value instanceof Double number) {
      // The decimal spelling of a double differs between versions of Java.
      return Double.toHexString(number);
    }
    return value instanceof Path ? "file" : String.valueOf(value);
  }

  /** A list option of String, Double, Long or Options; empty if absent. */
  public <T> List<T> list(String name, Class<T> element) {
    List<?> items = (List<?>) values.getOrDefault(checked(name), List.of());
    return items.stream().map(element::cast).toList();
  }

  /** A map option of String, Double, Long or Options, in the order written; empty if absent. */
  public <T> Map<String, T> map(String name, Class<T> element) {
    Map<String, T> typed = new LinkedHashMap<>();
    ((Map<?, ?>) values.getOrDefault(checked(name), Map.of()))
        .forEach((key, value) -> typed.put((String) key, element.cast(value)));
    return typed;
  }

  public <P extends Provider> Optional<Configured<P>> provider(String name, Class<P> service) {
    return Optional.ofNullable((Configured<?>) values.get(checked(name)))
        .map(c -> cast(c, service));
  }

  public <P extends Provider> List<Configured<P>> providers(String name, Class<P> service) {
    List<Configured<P>> all = new ArrayList<>();
    for (Configured<?> one : list(name, Configured.class)) {
      all.add(cast(one, service));
    }
    return all;
  }

  /** Every file that these options name, at any depth. */
  public List<Path> allFiles() {
    return filesIn(this).distinct().toList();
  }

  /** Options are equal when their values are, wherever they were written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that
        && values.equals(that.values)
        && written.keySet().equals(that.written.keySet());
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  private static Stream<Path> filesIn(Object value) {
    if (value instanceof Path file) {
      return Stream.of(file);
    } else if (value instanceof Options options) {
      return filesIn(options.values);
    } else if (value instanceof Configured<?> configured) {
      return filesIn(configured.options());
    } else if (value instanceof Map<?, ?> map) {
      return filesIn(map.values());
    }
    return value instanceof Collection<?> all
        ? all.stream().flatMap(Options::filesIn)
        : Stream.empty();
  }

  private static <P extends Provider> Configured<P> cast(Configured<?> any, Class<P> service) {
    return new Configured<>(service.cast(any.provider()), any.options());
  }

  private <T> T single(String name, Class<T> type) {
    Object value = values.get(checked(name));
    if (value == null) {
      throw new NoSuchElementException("the option " + name + " has no value and no default");
    }
    return type.cast(value);
  }

  private String checked(String name) {
    if (!declared.contains(name)) {
      throw new IllegalArgumentException("the option " + name + " was not declared");
    }
    return name;
  }
}
