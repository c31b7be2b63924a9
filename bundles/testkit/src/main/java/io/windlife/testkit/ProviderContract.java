package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What every provider must do, whatever its service. The other contracts extend this. */
public abstract class ProviderContract {
  /** The provider under test. */
  protected abstract Provider provider();

  @Test
  public void itsTypeAndItsOptionsHaveFitNames() {
    Provider provider = provider();
    provider.requireSoundDeclaration();
    assertThat(provider.description()).as("the description").doesNotContain("\n");
  }

  @Test
  public void everyOptionHasHelpAndADefaultThatItAllows() {
    requireSound(provider().options());
  }

  private static void requireSound(List<Option> options) {
    for (Option option : options) {
      assertThat(option.help()).as("the help of " + option.name()).isNotBlank();
      if (option.defaultValue().isPresent() && option.kind() != Option.Kind.PROVIDER) {
        Options.defaults(List.of(option), Place.of("the default"));
      }
      requireSound(option.members());
    }
  }

  /** Does the work as a run with so many threads would. */
  protected static <T> T onThreads(int threads, Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }
}
