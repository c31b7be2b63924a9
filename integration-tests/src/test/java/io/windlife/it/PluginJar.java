package io.windlife.it;

import io.windlife.api.analysis.Analysis;
import io.windlife.api.simulation.Simulator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Makes a plugin's jar from classes of the tests, much faster than Maven would. */
final class PluginJar {
  private final Map<String, String> headers = new TreeMap<>();
  private final Map<String, byte[]> entries = new TreeMap<>();

  /** It imports all of the API. */
  PluginJar(String name, String version) throws IOException {
    try (JarFile api = new JarFile(Product.HOME.resolve("bundles/api.jar").toFile())) {
      header(
          "Import-Package",
          api.getManifest()
              .getMainAttributes()
              .getValue("Export-Package")
              .replaceAll(";[a-z]+:?=\"[^\"]*\"", ""));
    }
    header("Manifest-Version", "1.0")
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", name)
        .header("Bundle-Version", version);
  }

  /** With both providers of {@link Stamp}. */
  static PluginJar stamped(String version, int stamp) throws IOException {
    return new PluginJar("com.example.stamp", version)
        .component(Stamp.Loads.class, Simulator.class)
        .component(Stamp.Witness.class, Analysis.class)
        .file("stamp.txt", "" + stamp);
  }

  /** A header that is there already gets a further clause. */
  PluginJar header(String name, String value) {
    headers.merge(name, value, (old, more) -> old + "," + more);
    return this;
  }

  /** In place of the API. */
  PluginJar withImports(String packages) {
    headers.put("Import-Package", packages);
    return this;
  }

  PluginJar file(String name, String text) {
    entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** With the class that holds it, and all others in that. */
  PluginJar classes(Class<?> type) throws IOException {
    for (Class<?> member : type.getNestHost().getNestMembers()) {
      String name = member.getName().replace('.', '/') + ".class";
      try (InputStream in = member.getResourceAsStream("/" + name)) {
        entries.put(name, in.readAllBytes());
      }
    }
    return this;
  }

  /** The further XML stands within the component's element. */
  PluginJar component(Class<?> type, Class<?> service, String... more) throws IOException {
    String name = "OSGI-INF/" + type.getSimpleName() + ".xml";
    return classes(type)
        .header("Service-Component", name)
        .file(
            name,
            "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.4.0' name='%s'>%s<service><provide interface='%s'/></service><implementation class='%s'/></scr:component>"
                .formatted(
                    type.getSimpleName(),
                    String.join("", more),
                    service.getName(),
                    type.getName()));
  }

  byte[] bytes() throws IOException {
    Manifest manifest = new Manifest();
    headers.forEach(
        (name, value) -> manifest.getMainAttributes().put(new Attributes.Name(name), value));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** In place, as cp does. */
  Path write(Path file) throws IOException {
    return Files.write(file, bytes());
  }
}
