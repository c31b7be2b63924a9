package io.windlife.workbench.runs.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code runs}, whose files are in {@code views/runs}. */
@Component
public final class RunsView implements WorkbenchView {
  @Override
  public String type() {
    return "runs";
  }

  @Override
  public String title() {
    return "Runs";
  }

  @Override
  public String description() {
    return "The runs, with their progress.";
  }

  @Override
  public Region region() {
    return Region.BOTTOM;
  }
}
