package io.windlife.api.engine;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code windlife init}: a working study to edit. */
@ConsumerType
@ServiceKind("template")
public interface StudyTemplate extends Provider {
  /** {@code windlife init} gives none. */
  @Override
  default List<Option> options() {
    return List.of();
  }

  /** The text of each file by its name, the study first. */
  Map<String, String> files();

  /**
   * A site of the user's own.
   *
   * @param climate its type and options, as a study would have them
   * @param doubts sentences on what was guessed
   */
  record Site(String name, Map<String, Object> climate, List<String> doubts) {}

  /** The files for such a site; empty if this template takes none. */
  default Optional<Map<String, String>> files(Site site) {
    return Optional.empty();
  }
}
