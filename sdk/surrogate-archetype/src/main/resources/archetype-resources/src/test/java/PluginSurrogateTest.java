package ${package};

import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Map;

/** Inherits the tests that every surrogate must pass. Add your own beside them. */
class PluginSurrogateTest extends SurrogateMethodContract {
  @Override
  protected SurrogateMethod method() {
    return new PluginSurrogate();
  }

  @Override
  protected Map<String, ?> options() {
    return Map.of("degree", 4);
  }
}
