package io.windlife.workbench.studies.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code mast}, whose files are in {@code views/mast}. */
@Component
public final class MastView implements WorkbenchView {
  @Override
  public String type() {
    return "mast";
  }

  @Override
  public String title() {
    return "Import a mast";
  }

  @Override
  public String description() {
    return "Previews a mast file, proposes its columns, and makes a site of it.";
  }
}
