package io.windlife.workbench.internal;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** The view {@code plugins}, whose files are in {@code views/plugins}. */
@Component
public final class PluginsView implements WorkbenchView {
  @Override
  public String type() {
    return "plugins";
  }

  @Override
  public String title() {
    return "Plugins";
  }

  @Override
  public String description() {
    return "The providers with their options, and the plugins' jars.";
  }
}
