package io.windlife.workbench.runs.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code results}, whose files are in {@code views/results}. */
@Component
public final class ResultsView implements WorkbenchView {
  @Override
  public String type() {
    return "results";
  }

  @Override
  public String title() {
    return "Results";
  }

  @Override
  public String description() {
    return "A run's verdict, tables and plots.";
  }

  @Override
  public Region region() {
    return Region.EDITOR;
  }
}
