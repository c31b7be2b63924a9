package io.windlife.workbench.studies.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code study}, whose files are in {@code views/study}. */
@Component
public final class StudyView implements WorkbenchView {
  @Override
  public String type() {
    return "study";
  }

  @Override
  public String title() {
    return "Study";
  }

  @Override
  public String description() {
    return "A study as a form beside its YAML, with errors in place.";
  }

  @Override
  public Region region() {
    return Region.EDITOR;
  }
}
