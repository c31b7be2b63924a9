package io.windlife.workbench.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code workspace}, whose files are in {@code views/workspace}. */
@Component
public final class WorkspaceView implements WorkbenchView {
  @Override
  public String type() {
    return "workspace";
  }

  @Override
  public String title() {
    return "Workspace";
  }

  @Override
  public String description() {
    return "The files of the workspace, as a tree.";
  }

  @Override
  public Region region() {
    return Region.SIDE;
  }
}
