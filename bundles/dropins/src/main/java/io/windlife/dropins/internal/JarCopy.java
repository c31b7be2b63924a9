package io.windlife.dropins.internal;

import io.windlife.api.engine.PluginFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A private copy of a jar that is whole, and is a bundle. What happens to the file later cannot
 * reach it.
 */
record JarCopy(Path file, Path copy, String sha256, String bundle, String version) {
  static JarCopy of(Path file, Path scratch) throws Refusal {
    Path copy = scratch.resolve(UUID.randomUUID() + ".jar");
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        Files.copy(in, copy);
      }
      Attributes manifest = manifest(copy);
      String name = manifest.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new IllegalArgumentException(
            "it is a plain jar, not an OSGi bundle. Embed it in the plugin that needs it");
      }
      return new JarCopy(
          file,
          copy,
          HexFormat.of().formatHex(digest.digest()),
          name.replaceFirst(";.*", "").strip(),
          Version.parseVersion(manifest.getValue(Constants.BUNDLE_VERSION)).toString());
    } catch (IOException | IllegalArgumentException | NoSuchAlgorithmException e) {
      copy.toFile().delete();
      throw new Refusal(
          e instanceof ZipException || e instanceof EOFException
              ? "the jar is cut off or damaged, as one is while it is being copied ("
                  + e.getMessage()
                  + ")"
              : e instanceof IllegalArgumentException
                  ? String.valueOf(e.getMessage())
                  : "it cannot be read (" + e + ")");
    }
  }

  PluginFile describe(PluginFile.State state, String problem) {
    return new PluginFile(file, bundle, version, sha256, state, problem);
  }

  void delete() {
    copy.toFile().delete();
  }

  /**
   * The directory at a jar's end shows that it is whole, and only a stream checks the sum of each
   * entry.
   */
  private static Attributes manifest(Path copy) throws IOException {
    try (JarFile jar = new JarFile(copy.toFile());
        ZipInputStream entries =
            new ZipInputStream(new BufferedInputStream(Files.newInputStream(copy)))) {
      int count = 0;
      while (entries.getNextEntry() != null) {
        count++;
      }
      if (count != jar.size()) {
        throw new ZipException("only " + count + " of its " + jar.size() + " entries can be read");
      }
      return Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
    }
  }
}
