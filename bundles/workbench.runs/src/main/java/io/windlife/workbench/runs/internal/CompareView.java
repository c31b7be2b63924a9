package io.windlife.workbench.runs.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code compare}, whose files are in {@code views/compare}. */
@Component
public final class CompareView implements WorkbenchView {
  @Override
  public String type() {
    return "compare";
  }

  @Override
  public String title() {
    return "Compare runs";
  }

  @Override
  public String description() {
    return "Two runs side by side.";
  }
}
