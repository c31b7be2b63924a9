package io.windlife.programs.shared.revision;

import java.util.Arrays;
import java.util.List;

/**
 * A state of a simulator in which the same case always gives the same result.
 *
 * @param change a sentence for the user on which results differ from the previous revision's
 * @param builds the builds that gave these results but keyed their cases by a hash of the bundle,
 *     each as the bundle's name, version and hash
 */
public record Revision(String change, List<String> builds) {
  public Revision {
    builds = List.copyOf(builds);
  }

  /**
   * Returns the revision of release 0.1.0.
   *
   * @param hashes of the bundle's classes and resources, which depend on the JDK that compiled them
   */
  public static Revision released(String bundle, String... hashes) {
    return new Revision("", Arrays.stream(hashes).map(hash -> bundle + " 0.1.0 " + hash).toList());
  }

  /** Returns a later revision, with a sentence on which results it changes. */
  public static Revision changing(String change) {
    return new Revision(change, List.of());
  }
}
