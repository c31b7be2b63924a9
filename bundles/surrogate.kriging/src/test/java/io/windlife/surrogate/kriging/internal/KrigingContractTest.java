package io.windlife.surrogate.kriging.internal;

import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class KrigingContractTest {
  abstract static class Contract extends SurrogateMethodContract {
    @Override
    protected SurrogateMethod method() {
      return new KrigingMethod();
    }
  }

  @Nested
  class Defaults extends Contract {}

  @Nested
  class Sparse extends Contract {
    @Override
    protected Map<String, ?> options() {
      return Map.of("inducing_points", 55, "kernel", "matern-5/2");
    }
  }

  @Nested
  class AsInSlot extends Contract {
    @Override
    protected Map<String, ?> options() {
      return Map.of("trend", "quadratic", "correlation", "separable");
    }
  }

  @Nested
  class SmoothWithoutTrend extends Contract {
    @Override
    protected Map<String, ?> options() {
      return Map.of("trend", "none", "kernel", "squared-exponential");
    }
  }
}
