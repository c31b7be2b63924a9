package io.windlife.api.analysis;

import io.windlife.api.loads.Channel;
import io.windlife.api.result.ResultTable;
import org.osgi.annotation.versioning.ProviderType;

/** A study whose surrogates are fitted. */
@ProviderType
public interface Study extends StudyOutline {
  /** The load of a channel by one of the {@link #surrogateNames}. */
  LoadModel loadModel(String surrogate, Channel channel);

  /** A table that the analysis declared it needs. */
  ResultTable table(String name);
}
