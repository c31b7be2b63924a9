package com.example.radial;

import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.testkit.SurrogateMethodContract;

class RadialBasisTest extends SurrogateMethodContract {
  @Override
  protected SurrogateMethod method() {
    return new RadialBasis();
  }
}
