package io.windlife.dropins.internal;

import io.windlife.api.engine.PluginHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The {@link PluginHost} service. Felix File Install updates a bundle in place, which takes its
 * classes from the runs that use it; so this installs the new version beside the old.
 */
@Component(immediate = true, configurationPid = "io.windlife.dropins")
@Designate(ocd = Dropins.Settings.class)
public final class Dropins implements PluginHost {
  /** The framework property in which a launcher names further folders, one on each line. */
  private static final String FOLDERS = "windlife.dropins";

  private static final long POLL_MILLISECONDS = 1000;

  @ObjectClassDefinition(name = "Windlife plugins")
  @interface Settings {
    @AttributeDefinition(
        description = "Further folders of plugins, with commas between them.",
        required = false)
    String[] folders() default {};

    @AttributeDefinition(
        description = "A plugin that takes longer to start is refused.",
        min = "1",
        max = "3600",
        required = false)
    int start_seconds() default 30;
  }

  private final BundleContext context;
  private final Diagnosis diagnosis;
  private final Stage stage;
  private final Generations generations;
  private final Swapper swapper;
  private final ServiceRegistration<?> hooks;
  private final ScheduledExecutorService poller =
      Executors.newSingleThreadScheduledExecutor(Stage::daemon);
  private volatile Settings settings;

  @Activate
  public Dropins(
      BundleContext context, Settings settings, @Reference ServiceComponentRuntime components)
      throws IOException {
    this.context = context;
    this.settings = settings;
    Isolation isolation = new Isolation(context.getBundle());
    hooks =
        context.registerService(
            new String[] {ResolverHookFactory.class.getName(), CollisionHook.class.getName()},
            isolation,
            null);
    diagnosis =
        new Diagnosis(context.getBundle(0).adapt(FrameworkWiring.class), components, isolation);
    stage = new Stage(context, diagnosis);
    generations = new Generations(stage::remove);
    swapper =
        new Swapper(
            stage,
            generations,
            Files.createDirectories(context.getDataFile("jars").toPath().toAbsolutePath()));
    // A framework that keeps its bundles from one start to the next still has the last ones.
    removeAll();
    var unused =
        poller.scheduleWithFixedDelay(
            this::scan, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  @Modified
  void reconfigure(Settings changed) {
    settings = changed;
  }

  @Deactivate
  void close() {
    poller.shutdown();
    removeAll();
    stage.close();
    hooks.unregister();
  }

  @Override
  public Hold hold() {
    if (!Stage.isInside()) {
      // On the poller's thread, since a caller that is cancelled must not cut a swap short.
      CompletableFuture.runAsync(this::scan, poller).join();
    }
    return generations.hold(
        diagnosis::waiting,
        id -> Optional.ofNullable(context.getBundle(id)).map(Plugin::isOne).orElse(true));
  }

  private void scan() {
    List<Path> folders =
        Stream.concat(
                Objects.requireNonNullElse(context.getProperty(FOLDERS), "").lines(),
                Arrays.stream(Objects.requireNonNullElse(settings.folders(), new String[0])))
            .filter(name -> !name.isBlank())
            .map(Dropins::real)
            .distinct()
            .toList();
    swapper.scan(folders, Duration.ofSeconds(settings.start_seconds()));
  }

  private void removeAll() {
    Arrays.stream(context.getBundles())
        .filter(Plugin::isOne)
        .forEach(
            bundle -> {
              var unused = stage.remove(bundle);
            });
  }

  /** So that a folder which is named twice gives its plugins once. */
  private static Path real(String name) {
    try {
      return Path.of(name).toRealPath();
    } catch (IOException e) {
      return Path.of(name).toAbsolutePath().normalize();
    }
  }
}
