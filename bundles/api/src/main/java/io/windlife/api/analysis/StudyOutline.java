package io.windlife.api.analysis;

import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What is known of a study before its loads are produced. */
@ProviderType
public interface StudyOutline {
  Turbine turbine();

  List<Site> sites();

  /** Empty if the study has no loads. */
  List<Channel> channels();

  /** In the study's order. The first feeds analyses that use only one. */
  List<String> surrogateNames();
}
