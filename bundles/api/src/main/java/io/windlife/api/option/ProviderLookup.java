package io.windlife.api.option;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the providers that a study names. */
@ConsumerType
@FunctionalInterface
public interface ProviderLookup {
  /** A lookup that knows no provider. */
  ProviderLookup NONE =
      (service, type, place) -> {
        throw new InputException(place, "no provider is installed", "Install one.");
      };

  /**
   * The provider of that service and type.
   *
   * @throws InputException at the given place if there is none
   */
  Provider find(Class<? extends Provider> service, String type, Place place);

  /**
   * The same, among those whose version fits what the user wrote as {@link Option#VERSION}.
   *
   * @throws InputException at one of the places if there is none
   */
  default Provider find(
      Class<? extends Provider> service,
      String type,
      Place place,
      String version,
      Place versionPlace) {
    throw new InputException(versionPlace, "providers have no versions here", "Remove it.");
  }
}
