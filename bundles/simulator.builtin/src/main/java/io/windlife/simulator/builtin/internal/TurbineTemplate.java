package io.windlife.simulator.builtin.internal;

import io.windlife.api.engine.StudyTemplate;
import io.windlife.simulator.builtin.internal.model.TurbineFile;
import io.windlife.tables.TextFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The template {@code turbine}. */
@Component
public final class TurbineTemplate implements StudyTemplate {
  @Override
  public String type() {
    return "turbine";
  }

  @Override
  public String description() {
    return "A copy of the built-in turbine's file, to describe another turbine, and a study that simulates it.";
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("study.yaml", TextFiles.resource(TurbineTemplate.class, "study.yaml"));
    files.put("turbine.yaml", TurbineFile.defaultText());
    return files;
  }
}
