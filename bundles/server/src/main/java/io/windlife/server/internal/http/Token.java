package io.windlife.server.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The secret that a client shows, and the links that stand in for it where a browser can send no
 * header.
 */
public final class Token {
  public static final int SHORTEST = 20;

  private static final int RANDOM_BYTES = 24;
  private static final String SIGNATURE = "HmacSHA256";

  private final String text;

  public Token(String text) {
    this.text = text;
  }

  public static Token random() {
    byte[] bytes = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(bytes);
    return new Token(HexFormat.of().formatHex(bytes));
  }

  public String text() {
    return text;
  }

  /** A link that opens this one path, for as long as the token holds. */
  public String link(String path) {
    return ApiServlet.ROOT + path + "?key=" + key(path);
  }

  boolean isShownIn(String authorization) {
    return authorization.regionMatches(true, 0, "Bearer ", 0, 7)
        && same(authorization.substring(7).strip(), text);
  }

  boolean opens(String path, String key) {
    return same(key, key(path));
  }

  private String key(String path) {
    try {
      Mac mac = Mac.getInstance(SIGNATURE);
      mac.init(new SecretKeySpec(text.getBytes(StandardCharsets.UTF_8), SIGNATURE));
      return HexFormat.of().formatHex(mac.doFinal(path.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has " + SIGNATURE, e);
    }
  }

  /** In a time that tells nothing of where they differ. */
  private static boolean same(String shown, String secret) {
    return MessageDigest.isEqual(
        shown.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
  }
}
