package io.windlife.api.option;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks what the user wrote beside the declarations, and gives the checked values. */
final class Binder {
  private static final String TYPE = "type";

  private final Path folder;
  private final ProviderLookup providers;

  Binder(Path folder, ProviderLookup providers) {
    this.folder = folder;
    this.providers = providers;
  }

  Options group(List<Option> declared, Node node, Place place) {
    Map<String, Node> entries = entries(node, place);
    Set<String> names = new LinkedHashSet<>();
    declared.forEach(option -> names.add(option.name()));
    entries.forEach((key, value) -> requireKnown(key, value, names, place));

    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Place> written = new HashMap<>();
    for (Option option : declared) {
      String name = option.name();
      Node given = entries.get(name);
      Place here = place.child(name);
      if (given != null) {
        here = here.atLine(given.place().line());
        written.put(name, here);
        values.put(name, shaped(option, given, here, written));
      } else if (option.isRequired()) {
        throw new InputException(
            place, "the key '" + name + "' is missing", "Add it. " + option.help());
      } else if (option.defaultValue().isPresent()) {
        values.put(
            name,
            shaped(option, new Node.Scalar(here, option.defaultValue().get()), here, written));
      } else if (isOptionalGroup(option)) {
        values.put(name, group(option.members(), new Node.Mapping(here, Map.of()), here));
      }
    }
    return new Options(place, folder, new Node.Mapping(place, entries), names, values, written);
  }

  private static void requireKnown(String key, Node value, Set<String> names, Place place) {
    if (names.contains(key)) {
      return;
    }
    // YAML reads {a: 1,5} as two keys, the second without a value.
    String hint =
        isBlank(value)
            ? " Within { }, a value that holds a comma needs quotes, and numbers take a decimal point."
            : "";
    throw new InputException(
        place.child(key).atLine(value.place().line()),
        "unknown key " + Wording.quote(key),
        (names.isEmpty() ? "Remove it: there are no options here." : Wording.suggest(key, names))
            + hint);
  }

  private static boolean isOptionalGroup(Option option) {
    return option.kind() == Option.Kind.GROUP
        && option.shape() == Option.Shape.SINGLE
        && option.members().stream().noneMatch(Option::isRequired);
  }

  private Object shaped(Option option, Node node, Place place, Map<String, Place> written) {
    if (option.shape() == Option.Shape.SINGLE) {
      return value(option, node, place);
    }
    if (option.shape() == Option.Shape.LIST) {
      return list(option, node, place);
    }
    Map<String, Object> map = new LinkedHashMap<>();
    entries(node, place)
        .forEach(
            (key, entry) -> {
              Place here = place.child(key).atLine(entry.place().line());
              written.put(option.name() + "." + key, here);
              map.put(key, value(option, entry, here));
            });
    requireSome(option, map.size(), place);
    return map;
  }

  private List<Object> list(Option option, Node node, Place place) {
    List<Node> items =
        node instanceof Node.Sequence sequence
            ? sequence.items()
            : isBlank(node) ? List.of() : List.of(node);
    requireSome(option, items.size(), place);
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      String index = node instanceof Node.Sequence ? "[" + (i + 1) + "]" : "";
      Place here = new Place(place.source(), items.get(i).place().line(), place.key() + index);
      if (option.kind() == Option.Kind.FILE) {
        Globs.expand(folder, Scalars.text(items.get(i), here), here).stream()
            .filter(file -> !values.contains(file))
            .forEachOrdered(values::add);
      } else {
        values.add(value(option, items.get(i), here));
      }
    }
    return values;
  }

  private static void requireSome(Option option, int count, Place place) {
    if (count == 0 && option.isRequired()) {
      throw new InputException(place, "this is empty", "Give at least one. " + option.help());
    }
  }

  private Object value(Option option, Node node, Place place) {
    return switch (option.kind()) {
      case GROUP -> group(option.members(), node, place);
      case PROVIDER -> provider(option, node, place);
      case TEXT -> Scalars.text(node, place);
      case NUMBER -> Scalars.number(option, node, place);
      case INTEGER -> Scalars.integer(option, node, place);
      case FLAG -> Scalars.flag(node, place);
      case CHOICE -> Scalars.choice(option, node, place);
      case FILE -> throw new IllegalArgumentException(option.name() + ": files come as a list");
    };
  }

  private Configured<Provider> provider(Option option, Node node, Place place) {
    Map<String, Node> entries =
        new LinkedHashMap<>(
            node instanceof Node.Scalar ? Map.of(TYPE, node) : entries(node, place));
    Node type = entries.remove(TYPE);
    if (type == null) {
      throw new InputException(
          place, "the key 'type' is missing", "Add it; 'windlife plugins' lists the types.");
    }
    Place typePlace = place.child(TYPE).atLine(type.place().line());
    Class<? extends Provider> service = option.service().orElseThrow();
    String name = Scalars.text(type, typePlace);
    Node.Mapping whole = new Node.Mapping(place, entries);
    Node version = entries.remove(Option.VERSION.name());
    Provider provider;
    if (version == null) {
      provider = providers.find(service, name, typePlace);
    } else {
      Place here = place.child(Option.VERSION.name()).atLine(version.place().line());
      provider = providers.find(service, name, typePlace, Scalars.text(version, here), here);
    }
    List<Option> declared = new ArrayList<>(option.members());
    declared.addAll(provider.options());
    return new Configured<>(
        provider, group(declared, new Node.Mapping(place, entries), place).writtenAs(whole));
  }

  private static Map<String, Node> entries(Node node, Place place) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries();
    }
    if (isBlank(node)) {
      return Map.of();
    }
    String found = node instanceof Node.Scalar scalar ? Wording.quote(scalar.text()) : "a list";
    throw new InputException(
        place,
        "expected keys with values, but found " + found,
        "Write {key: value}, with a space after the colon.");
  }

  private static boolean isBlank(Node node) {
    return node instanceof Node.Scalar scalar && scalar.text().isBlank();
  }
}
