package io.windlife.api.engine;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code windlife init}: a working study to edit. */
@ConsumerType
@ServiceKind("template")
public interface StudyTemplate extends Provider {
  /** The text of each file by its name, the study first. */
  Map<String, String> files();
}
