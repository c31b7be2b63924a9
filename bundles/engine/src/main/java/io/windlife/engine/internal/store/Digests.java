package io.windlife.engine.internal.store;

import io.windlife.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Bundle;

/** SHA-256 of text, files and bundles. */
public final class Digests {
  private Digests() {}

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  public static byte[] bytes(String text) {
    return sha256().digest(text.getBytes(StandardCharsets.UTF_8));
  }

  public static String of(String text) {
    return HexFormat.of().formatHex(bytes(text));
  }

  public static String of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /**
   * Of its classes and resources. The manifest is left out, since it names the JDK of the build.
   */
  public static String of(Bundle bundle) {
    Map<String, String> entries = new TreeMap<>();
    Enumeration<URL> found = bundle.findEntries("/", "*", true);
    for (URL entry : found == null ? List.<URL>of() : Collections.list(found)) {
      if (!entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/")) {
        try (InputStream in = entry.openStream()) {
          entries.put(entry.getPath(), of(in));
        } catch (IOException e) {
          throw new UncheckedIOException("Cannot read the bundle " + bundle.getSymbolicName(), e);
        }
      }
    }
    return of(entries.toString());
  }

  private static String of(InputStream in) throws IOException {
    DigestInputStream digested = new DigestInputStream(in, sha256());
    digested.transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digested.getMessageDigest().digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
