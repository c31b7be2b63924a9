package io.windlife.template.onshore.internal;

import io.windlife.api.engine.StudyTemplate;
import io.windlife.api.option.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    return "A study from a mast and a load table to reliability, with synthetic data to replace.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    try (InputStream study =
        Objects.requireNonNull(OnshoreTemplate.class.getResourceAsStream("study.yaml"))) {
      files.put("study.yaml", new String(study.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    files.put("synthetic-mast.csv", SyntheticData.mast());
    files.put("synthetic-loads.csv", SyntheticData.loads());
    return files;
  }
}
