package io.windlife.cli.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/** Finds the fronts that come with a feature of their own. */
record Services(BundleContext bundles) {
  <T> T of(Class<T> service, String feature) {
    return Optional.ofNullable(bundles.getServiceReference(service))
        .map(bundles::getService)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of("windlife"),
                    "the feature " + Wording.quote(feature) + " is not installed",
                    "Put its file back into the product's features folder."));
  }
}
