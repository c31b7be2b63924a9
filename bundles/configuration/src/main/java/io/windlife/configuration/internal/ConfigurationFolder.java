package io.windlife.configuration.internal;

import io.windlife.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/**
 * The service that the launcher calls with the {@code PID.cfg} files, before it starts the other
 * bundles. It throws {@link IllegalArgumentException}, since the launcher sees no other.
 */
@Component(service = Consumer.class, property = "windlife.configure=true")
public final class ConfigurationFolder implements Consumer<List<Path>> {
  private final BundleContext context;
  private final ConfigurationAdmin admin;
  private final MetaTypeService metatype;

  @Activate
  public ConfigurationFolder(
      BundleContext context,
      @Reference ConfigurationAdmin admin,
      @Reference MetaTypeService metatype) {
    this.context = context;
    this.admin = admin;
    this.metatype = metatype;
  }

  @Override
  public void accept(List<Path> files) {
    for (Path file : files) {
      String pid = String.valueOf(file.getFileName()).replaceFirst("\\.cfg$", "");
      try {
        admin
            .getConfiguration(pid, "?")
            .update(FrameworkUtil.asDictionary(ConfigurationFile.read(file, declared(pid))));
      } catch (InputException e) {
        throw new IllegalArgumentException(
            e.place() + ": " + e.problem() + ".\n  " + e.remedy(), e);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Each of our bundles is configured under its symbolic name. */
  private Map<String, AttributeDefinition> declared(String pid) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> pid.equals(bundle.getSymbolicName()))
        .map(metatype::getMetaTypeInformation)
        .filter(
            information ->
                information != null && Arrays.asList(information.getPids()).contains(pid))
        .flatMap(
            information ->
                Arrays.stream(
                    information
                        .getObjectClassDefinition(pid, null)
                        .getAttributeDefinitions(ObjectClassDefinition.ALL)))
        .collect(
            Collectors.toMap(
                AttributeDefinition::getID, definition -> definition, (a, b) -> a, TreeMap::new));
  }
}
