package io.windlife.server.internal.http;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.tables.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** An error as RFC 9457 has it. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What can go wrong, each with its HTTP status. */
  public enum Kind {
    BAD_REQUEST(400),
    NO_TOKEN(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    METHOD_NOT_ALLOWED(405),
    CONFLICT(409),
    CHANGED_MEANWHILE(412),
    TOO_LARGE(413),
    BAD_INPUT(422),
    NO_ANSWER(422),
    TOO_MANY_REQUESTS(429),
    FAULT(500),
    BUSY(503);

    private final int status;

    Kind(int status) {
      this.status = status;
    }
  }

  private final Kind kind;
  private final transient Map<String, Object> place;

  /** The detail is one or more sentences. */
  public Problem(Kind kind, String detail) {
    this(kind, detail, Map.of());
  }

  private Problem(Kind kind, String detail, Map<String, Object> place) {
    super(detail);
    this.kind = kind;
    this.place = place;
  }

  /**
   * What a client is told of any failure. The trace of one that is unforeseen goes to standard
   * error.
   */
  public static Problem of(Throwable failure) {
    if (failure instanceof Problem problem) {
      return problem;
    }
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InputException input) {
      Place at = input.place();
      return new Problem(
          Kind.BAD_INPUT,
          message,
          Json.object(
              "file",
              at.source(),
              "line",
              at.line(),
              "key",
              at.key(),
              "cause",
              input.problem(),
              "remedy",
              input.remedy()));
    }
    if (failure instanceof ComputationException) {
      return new Problem(Kind.NO_ANSWER, message);
    }
    if (failure instanceof UncheckedIOException || failure instanceof IOException) {
      return new Problem(Kind.FAULT, message);
    }
    if (failure instanceof OutOfMemoryError) {
      return new Problem(
          Kind.FAULT,
          "The server is out of memory. Raise its heap, as with JAVA_OPTS=-Xmx4g, or fit fewer 'points'.");
    }
    failure.printStackTrace(System.err);
    return new Problem(
        Kind.FAULT,
        "A fault in Windlife or in a plugin: "
            + failure
            + ". The server's standard error has the details.");
  }

  public Map<String, Object> document() {
    String name = kind.name().toLowerCase(Locale.ROOT);
    Map<String, Object> document =
        Json.object(
            "type",
            "urn:windlife:problem:" + name.replace('_', '-'),
            "title",
            kind.name().charAt(0) + name.substring(1).replace('_', ' '),
            "status",
            kind.status,
            "detail",
            String.valueOf(getMessage()));
    document.putAll(place);
    return document;
  }

  void send(HttpServletResponse response) throws IOException {
    if (response.isCommitted()) {
      // The client must not take a part of an answer for the whole.
      throw new IOException(getMessage());
    }
    response.resetBuffer();
    response.setStatus(kind.status);
    response.setContentType("application/problem+json");
    if (kind == Kind.NO_TOKEN) {
      response.setHeader("WWW-Authenticate", "Bearer");
    } else if (kind == Kind.TOO_MANY_REQUESTS || kind == Kind.BUSY) {
      response.setHeader("Retry-After", "1");
    }
    byte[] body = Json.text(document()).getBytes(StandardCharsets.UTF_8);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
