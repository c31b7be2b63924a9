package io.windlife.api.option;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The declaration of one key. Immutable: each modifier returns a new declaration. */
public final class Option {
  /** What one value is. */
  public enum Kind {
    TEXT,
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE,
    /** A path or glob, relative to the study file. */
    FILE,
    /** A mapping of further options. */
    GROUP,
    /** A mapping whose {@code type} names a provider, and whose other keys are its options. */
    PROVIDER
  }

  /** How many values there are. */
  public enum Shape {
    SINGLE,
    /** A list. One bare value stands for a list of one. */
    LIST,
    /** A mapping from names that the user chooses to values. */
    MAP
  }

  /** The key that may stand beside any provider's {@code type}. */
  public static final Option VERSION =
      text(
          "version",
          "Pins the provider's bundle: 1.2 for any 1.2.x, or a range in quotes, such as \"[1.2, 2)\".");

  private final String name;
  private final Kind kind;
  private final String help;
  private Shape shape = Shape.SINGLE;
  private boolean required;
  private boolean incidental;
  private String unit = "";
  private @Nullable String defaultValue;
  private Range range = Range.ANY;
  private List<String> choices = List.of();
  private List<Option> members = List.of();
  private @Nullable Class<? extends Provider> service;

  private Option(String name, Kind kind, String help) {
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException("an option's name is lower_snake_case, unlike " + name);
    }
    this.name = name;
    this.kind = kind;
    this.help = help;
  }

  public static Option text(String name, String help) {
    return new Option(name, Kind.TEXT, help);
  }

  public static Option number(String name, String help) {
    return new Option(name, Kind.NUMBER, help);
  }

  public static Option integer(String name, String help) {
    return new Option(name, Kind.INTEGER, help);
  }

  public static Option flag(String name, String help) {
    return new Option(name, Kind.FLAG, help).defaultTo(false);
  }

  /** One of some words. Letter case, spaces, hyphens and slashes do not matter. */
  public static Option choice(String name, String help, List<String> choices) {
    return new Option(name, Kind.CHOICE, help).change(o -> o.choices = List.copyOf(choices));
  }

  /** One or more files. Each must exist, and its hash goes into the provenance. */
  public static Option files(String name, String help) {
    return new Option(name, Kind.FILE, help).list();
  }

  public static Option group(String name, String help, Option... members) {
    return new Option(name, Kind.GROUP, help).change(o -> o.members = List.of(members));
  }

  /** A provider of the service. The common options are accepted beside any provider's own. */
  public static Option provider(
      String name, String help, Class<? extends Provider> service, Option... common) {
    Option option = new Option(name, Kind.PROVIDER, help);
    option.service = service;
    option.members = List.of(common);
    return option;
  }

  public Option required() {
    return change(o -> o.required = true);
  }

  /**
   * Marks an option that changes no result, such as a time-out. Stored cases outlast a change of
   * it.
   */
  public Option incidental() {
    return change(o -> o.incidental = true);
  }

  public Option list() {
    return change(o -> o.shape = Shape.LIST);
  }

  public Option map() {
    return change(o -> o.shape = Shape.MAP);
  }

  public Option in(String unitOfValue) {
    return change(o -> o.unit = unitOfValue);
  }

  /** The default, which is checked as if the user had written it. */
  public Option defaultTo(Object value) {
    return change(o -> o.defaultValue = value.toString());
  }

  /** Both ends are allowed. */
  public Option between(double min, double max) {
    return change(o -> o.range = new Range(min, max, true));
  }

  public Option atLeast(double min) {
    return between(min, Double.POSITIVE_INFINITY);
  }

  public Option positive() {
    return change(o -> o.range = new Range(0, Double.POSITIVE_INFINITY, false));
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public String help() {
    return help;
  }

  public Shape shape() {
    return shape;
  }

  public boolean isRequired() {
    return required;
  }

  public boolean isIncidental() {
    return incidental;
  }

  public String unit() {
    return unit;
  }

  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  public Range range() {
    return range;
  }

  public List<String> choices() {
    return choices;
  }

  /** The keys of a group, or the keys common to all providers in this place. */
  public List<Option> members() {
    return members;
  }

  public Optional<Class<? extends Provider>> service() {
    return Optional.ofNullable(service);
  }

  /** What users call the providers that may stand here; empty for another kind of option. */
  public String providerKind() {
    return service()
        .map(type -> type.getAnnotation(ServiceKind.class))
        .map(ServiceKind::value)
        .orElse("");
  }

  private Option change(Consumer<Option> edit) {
    Option copy = new Option(name, kind, help);
    copy.shape = shape;
    copy.required = required;
    copy.incidental = incidental;
    copy.unit = unit;
    copy.defaultValue = defaultValue;
    copy.range = range;
    copy.choices = choices;
    copy.members = members;
    copy.service = service;
    edit.accept(copy);
    return copy;
  }
}
