package io.windlife.dropins.internal;

import io.windlife.api.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Installs jars and tries them out, where no run sees them yet; and takes bundles away. */
final class Stage implements AutoCloseable {
  private static final ThreadLocal<Boolean> INSIDE = new ThreadLocal<>();
  private static final int UNINSTALL_ATTEMPTS = 100;

  private final BundleContext context;
  private final Diagnosis diagnosis;

  /** A plugin's own code runs on these threads, so one that hangs holds up nothing else. */
  private final ExecutorService threads = Executors.newCachedThreadPool(Stage::daemon);

  /** How one try ended. */
  record Outcome(List<Bundle> installed, List<Plugin> started, Map<JarCopy, Refusal> refused) {}

  Stage(BundleContext context, Diagnosis diagnosis) {
    this.context = context;
    this.diagnosis = diagnosis;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "windlife-dropins");
    thread.setDaemon(true);
    return thread;
  }

  /** Whether the caller is a plugin that is being started. */
  static boolean isInside() {
    return INSIDE.get() != null;
  }

  /** The jars may use each other's packages, and those of the plugins that stay. */
  Outcome tryOut(Collection<JarCopy> jars, List<Bundle> staying, Duration patience) {
    Map<JarCopy, Bundle> installed = new LinkedHashMap<>();
    Map<JarCopy, Refusal> refused = new LinkedHashMap<>();
    for (JarCopy jar : jars) {
      try (InputStream in = Files.newInputStream(jar.copy())) {
        installed.put(jar, context.installBundle(Plugin.location(jar), in));
      } catch (BundleException | IOException | RuntimeException e) {
        refused.put(
            jar, new Refusal("it cannot be installed: " + Diagnosis.rootOf(e).getMessage()));
      }
    }
    diagnosis
        .isolation()
        .allow(Stream.concat(staying.stream(), installed.values().stream()).toList());
    diagnosis.wiring().resolveBundles(installed.values());
    List<Plugin> started = new ArrayList<>();
    installed.forEach(
        (jar, bundle) -> {
          try {
            start(bundle, patience);
            started.add(Plugin.of(jar, bundle));
          } catch (Refusal refusal) {
            refused.put(jar, refusal);
          }
        });
    return new Outcome(List.copyOf(installed.values()), started, refused);
  }

  /** The refresh lets go of the bundle's class loader. */
  CompletableFuture<Void> remove(Bundle bundle) {
    return CompletableFuture.runAsync(
        () -> {
          uninstall(bundle);
          diagnosis.wiring().refreshBundles(List.of(bundle));
        },
        threads);
  }

  @Override
  public void close() {
    threads.shutdown();
  }

  /**
   * The removal of a library refreshes the plugins that use it. The framework may then refuse to
   * uninstall one of those until the refresh has ended.
   */
  private static void uninstall(Bundle bundle) {
    for (int attempt = 1; bundle.getState() != Bundle.UNINSTALLED; attempt++) {
      try {
        bundle.uninstall();
      } catch (BundleException | IllegalStateException e) {
        if (attempt == UNINSTALL_ATTEMPTS) {
          throw new CompletionException(e);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
  }

  private void start(Bundle bundle, Duration patience) throws Refusal {
    if (bundle.getState() == Bundle.INSTALLED) {
      Optional<String> unmet = diagnosis.unmet(bundle);
      if (unmet.isPresent()) {
        throw new Refusal(unmet.get(), true);
      }
    }
    Future<Optional<String>> fault =
        threads.submit(
            () -> {
              INSIDE.set(true);
              try {
                if (bundle.getState() == Bundle.INSTALLED
                    || bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                  bundle.start(Bundle.START_TRANSIENT);
                }
                return probe(bundle);
              } finally {
                INSIDE.remove();
              }
            });
    try {
      Optional<String> found = fault.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      if (found.isPresent()) {
        throw new Refusal(found.get());
      }
    } catch (ExecutionException e) {
      boolean unresolved = bundle.getState() == Bundle.INSTALLED;
      throw new Refusal(
          unresolved
              ? Diagnosis.rootOf(e).getMessage() + ""
              : "its code threw " + Diagnosis.rootOf(e),
          unresolved);
    } catch (TimeoutException e) {
      fault.cancel(true);
      throw new Refusal("it did not start within " + patience.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("its start was interrupted", true);
    }
  }

  /**
   * A component is made only when its service is first asked for, so each one is asked for here.
   */
  private Optional<String> probe(Bundle bundle) {
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        if (name.startsWith(Diagnosis.API) && !isOurs(bundle, name)) {
          return Optional.of(
              "it holds a copy of Windlife's API. Depend on the API with the scope 'provided'");
        }
      }
      try {
        Object service = context.getService(reference);
        if (service == null) {
          return diagnosis
              .failure(bundle)
              .or(() -> Optional.of("its service " + reference + " did not start"));
        }
        if (service instanceof Provider provider) {
          provider.requireSoundDeclaration();
        }
      } finally {
        context.ungetService(reference);
      }
    }
    return diagnosis.failure(bundle);
  }

  private static boolean isOurs(Bundle bundle, String apiClass) {
    try {
      return Objects.equals(
          bundle.loadClass(apiClass).getClassLoader(), Provider.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
