package io.windlife.dropins.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Builds a small bundle from headers and from classes of the tests. */
final class TestJar {
  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new TreeMap<>();

  /** Starts a plain jar, which is no bundle. */
  TestJar() {
    header("Manifest-Version", "1.0");
  }

  TestJar(String name, String version) {
    this();
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name);
    header("Bundle-Version", version);
  }

  TestJar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  TestJar importing(String packages) {
    return header("Import-Package", packages);
  }

  TestJar exporting(String packages) {
    return header("Export-Package", packages);
  }

  TestJar withText(String name, String text) {
    entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  TestJar withClass(Class<?> type) throws IOException {
    String name = type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream("/" + name)) {
      entries.put(name, in.readAllBytes());
    }
    return this;
  }

  /** Adds the component "part", with any further XML inside its element. */
  TestJar withComponent(Class<?> type, Class<?> service, String further) throws IOException {
    return withClass(type)
        .header("Service-Component", "part.xml")
        .withText(
            "part.xml",
            "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.4.0' name='part'><implementation class='"
                + type.getName()
                + "'/><service><provide interface='"
                + service.getName()
                + "'/></service>"
                + further
                + "</scr:component>");
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
