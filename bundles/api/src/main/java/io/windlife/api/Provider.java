package io.windlife.api;

import io.windlife.api.option.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A capability that a study names by its {@code type}. Register it as an OSGi service under one of
 * the interfaces marked {@link ServiceKind}. One instance serves many runs at once, so it must hold
 * no state of a run. Its version is that of its bundle.
 */
@ConsumerType
public interface Provider {
  /** The word in a study file: lower case, with hyphens. */
  String type();

  /** One line for {@code windlife plugins}. */
  String description();

  /** The keys beside {@code type}. Validation, help and the reference all come from these. */
  List<Option> options();

  /**
   * Whether this provider serves a study that names none of its kind. A default analysis runs in
   * every study.
   */
  default boolean isDefault() {
    return false;
  }

  /**
   * Called before a provider is let in. There is no reason to override it.
   *
   * @throws IllegalArgumentException if the type, the description or an option's name is unfit
   */
  default void requireSoundDeclaration() {
    if (!type().matches("[a-z0-9]+(-[a-z0-9]+)*") || description().isBlank()) {
      throw new IllegalArgumentException(
          "a provider needs a description, and a type in lower case with hyphens, unlike "
              + Wording.quote(type()));
    }
    Set<String> taken = new HashSet<>(Set.of("type", Option.VERSION.name()));
    for (Option option : options()) {
      if (!taken.add(option.name())) {
        throw new IllegalArgumentException(
            "the option "
                + option.name()
                + " of "
                + type()
                + " is declared twice, or has a reserved name");
      }
    }
  }
}
