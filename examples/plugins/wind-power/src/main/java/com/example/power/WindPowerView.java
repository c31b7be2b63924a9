package com.example.power;

import io.windlife.api.front.WorkbenchView;
import org.osgi.service.component.annotations.Component;

/** A vendor's view. Its script is {@code views/wind-power/view.js} among the resources. */
@Component
public final class WindPowerView implements WorkbenchView {
  @Override
  public String type() {
    return "wind-power";
  }

  @Override
  public String title() {
    return "Wind power";
  }

  @Override
  public String description() {
    return "The wind power of every site in the latest runs.";
  }
}
