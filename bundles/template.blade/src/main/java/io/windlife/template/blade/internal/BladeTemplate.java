package io.windlife.template.blade.internal;

import io.windlife.api.engine.StudyTemplate;
import io.windlife.tables.TextFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The template {@code blade}. The folder examples/blade is its output. */
@Component
public final class BladeTemplate implements StudyTemplate {
  @Override
  public String type() {
    return "blade";
  }

  @Override
  public String description() {
    return "A study from coupon tests and a layup to the damage of every ply of a blade. The blade and the tests are synthetic.";
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("study.yaml", TextFiles.resource(BladeTemplate.class, "study.yaml"));
    files.put("synthetic-coupons.csv", SyntheticCoupons.text());
    return files;
  }
}
