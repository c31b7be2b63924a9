package io.windlife.server.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @Test
  void theRateAllowsABurstOfTwoSecondsAndThenRefills() {
    AtomicLong now = new AtomicLong();
    RateLimit rate = new RateLimit(10, now::get);
    for (int allowed : new int[] {20, 5}) {
      IntStream.range(0, allowed).forEach(i -> rate.take());
      assertThatThrownBy(rate::take)
          .isInstanceOfSatisfying(
              Problem.class,
              problem -> assertThat(problem.document()).containsEntry("status", 429));
      now.addAndGet(500_000_000);
    }
  }

  @Test
  void aPlaceIsRefusedWhileItIsTakenAndFreeAfterAFailure() {
    Places one = new Places(1, Duration.ZERO, "checks");
    Route.Handler nested = one.around(outer -> one.around(inner -> {}).handle(null));
    assertThatThrownBy(() -> nested.handle(null)).hasMessageContaining("1 checks at once");
    assertThatThrownBy(
            () ->
                one.around(
                        exchange -> {
                          throw new IOException("let in");
                        })
                    .handle(null))
        .hasMessage("let in");
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1,localhost:8650,,true", "[0:0:0:0:0:0:0:1],[::1]:8650,http://[::1]:8650,true",
        "192.0.2.1,localhost,,false",
    "127.0.0.1,localhost.example,,false", "127.0.0.1,'',,false",
        "127.0.0.1,localhost:8650,http://localhost:3000,false"
  })
  void onlyThisMachineByItsOwnNameIsServed(
      String peer, String host, String origin, boolean served) {
    assertThat(new Guard(List.of()).refusal(peer, host, Optional.ofNullable(origin)).isEmpty())
        .isEqualTo(served);
  }
}
