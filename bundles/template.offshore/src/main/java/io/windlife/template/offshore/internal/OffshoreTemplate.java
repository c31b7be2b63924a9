package io.windlife.template.offshore.internal;

import io.windlife.api.engine.StudyTemplate;
import io.windlife.tables.TextFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The template {@code offshore}. The folder examples/offshore is its output. */
@Component
public final class OffshoreTemplate implements StudyTemplate {
  @Override
  public String type() {
    return "offshore";
  }

  @Override
  public String description() {
    return "A study from a hindcast to the life of a monopile and its p-boxes, and one with Wilkie's Gaussian processes and reliability. The data are synthetic.";
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    Stream.of("study.yaml", "wilkie.yaml")
        .forEach(name -> files.put(name, TextFiles.resource(OffshoreTemplate.class, name)));
    files.put("synthetic-hindcast.csv", SyntheticHindcast.text());
    return files;
  }
}
