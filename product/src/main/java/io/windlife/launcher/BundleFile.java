package io.windlife.launcher;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** A bundle's jar, with what its manifest tells before the bundle is installed. */
final class BundleFile {
  final Path jar;
  private final Attributes headers;

  BundleFile(Path jar) throws IOException {
    this.jar = jar;
    // The manifest comes first in a jar, so the rest of the file is not read.
    try (JarInputStream in = new JarInputStream(new FileInputStream(jar.toFile()), false)) {
      Manifest manifest = in.getManifest();
      headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
    }
  }

  /** Returns whether the bundle is Windlife's own, a part of Felix, or a plain library. */
  boolean isKnown() {
    String name = header(Constants.BUNDLE_SYMBOLICNAME);
    return name.startsWith("io.windlife.")
        || name.startsWith("org.apache.felix.")
        || (!name.isEmpty()
            && header(Constants.BUNDLE_ACTIVATOR).isEmpty()
            && header("Service-Component").isEmpty());
  }

  /** Returns whether the bundle declares a service with that interface. */
  boolean provides(String service) {
    String capabilities = header(Constants.PROVIDE_CAPABILITY);
    for (int at = capabilities.indexOf(service); at > 0; at = capabilities.indexOf(service, ++at)) {
      int end = at + service.length();
      if (end < capabilities.length() && "\",".indexOf(capabilities.charAt(end)) >= 0) {
        return true;
      }
    }
    return false;
  }

  List<String> imports() {
    return packages(header(Constants.IMPORT_PACKAGE));
  }

  List<String> exports() {
    return packages(header(Constants.EXPORT_PACKAGE));
  }

  private String header(String name) {
    return Objects.requireNonNullElse(headers.getValue(name), "");
  }

  /** A header lists packages and their parameters, whose values may hold anything in quotes. */
  private static List<String> packages(String header) {
    StringBuilder unquoted = new StringBuilder();
    String[] pieces = header.split("\"", -1);
    for (int i = 0; i < pieces.length; i += 2) {
      unquoted.append(pieces[i]);
    }
    List<String> names = new ArrayList<>();
    for (String word : unquoted.toString().replace(';', ',').split(",", -1)) {
      if (!word.isBlank() && word.indexOf('=') < 0) {
        names.add(word.strip());
      }
    }
    return names;
  }
}
