package io.windlife.template.onshore.internal;

import io.windlife.api.engine.StudyTemplate;
import io.windlife.tables.TextFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The template {@code onshore}. The folder examples/onshore is its output. */
@Component
public final class OnshoreTemplate implements StudyTemplate {
  @Override
  public String type() {
    return "onshore";
  }

  @Override
  public String description() {
    return "A study from a mast through simulated loads to reliability, and one that takes its loads from a table. The data are synthetic.";
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    for (String study : List.of("study.yaml", "from-table.yaml")) {
      files.put(study, TextFiles.resource(OnshoreTemplate.class, study));
    }
    files.put("synthetic-mast.csv", SyntheticData.mast());
    files.put("synthetic-loads.csv", SyntheticData.loads());
    return files;
  }

  @Override
  public Optional<Map<String, String>> files(StudyTemplate.Site site) {
    return Optional.of(
        Map.of(
            "study.yaml",
            UserSiteStudy.study(TextFiles.resource(OnshoreTemplate.class, "study.yaml"), site)));
  }
}
