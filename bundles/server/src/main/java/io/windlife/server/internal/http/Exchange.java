package io.windlife.server.internal.http;

import io.windlife.tables.AtomicFiles;
import io.windlife.tables.Json;
import io.windlife.tables.JsonObject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** One request, and the means to answer it. */
public final class Exchange {
  public static final String JSON = "application/json";

  private static final int BODY_MEGABYTES = 16;

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Map<String, String> segments;

  Exchange(HttpServletRequest request, HttpServletResponse response, Map<String, String> segments) {
    this.request = request;
    this.response = response;
    this.segments = segments;
  }

  public String segment(String name) {
    return Objects.requireNonNull(segments.get(name), name);
  }

  /** The servlet's own parameters would also consume a body that curl labels as a form. */
  static Optional<String> query(HttpServletRequest request, String name) {
    try {
      return Pattern.compile("&")
          .splitAsStream(Objects.requireNonNullElse(request.getQueryString(), ""))
          .filter(pair -> pair.startsWith(name + "="))
          .findFirst()
          .map(
              pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8));
    } catch (IllegalArgumentException e) {
      throw new Problem(
          Problem.Kind.BAD_REQUEST,
          "The parameter '" + name + "' is not encoded as in a URL. Write a % as %25.");
    }
  }

  public Optional<String> query(String name) {
    return query(request, name);
  }

  public String requiredQuery(String name) {
    return query(name)
        .orElseThrow(
            () ->
                new Problem(Problem.Kind.BAD_REQUEST, "The parameter '" + name + "' is missing."));
  }

  public Optional<String> header(String name) {
    return Optional.ofNullable(request.getHeader(name));
  }

  public Body body(String... fields) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copyBody(bytes, BODY_MEGABYTES);
    try {
      return new Body(
          JsonObject.read(
              new InputStreamReader(
                  new ByteArrayInputStream(bytes.toByteArray()),
                  StandardCharsets.UTF_8.newDecoder())),
          List.of(fields));
    } catch (IOException e) {
      throw Body.unfit("it is not whole JSON in UTF-8");
    } catch (IllegalArgumentException e) {
      throw Body.unfit(e.getMessage());
    }
  }

  /** Refuses a larger one before it is read if its length is stated, and otherwise at the limit. */
  public void copyBody(OutputStream out, int megabytes) throws IOException {
    long most = (long) megabytes << 20;
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    while (Math.max(total, request.getContentLengthLong()) <= most) {
      int count = request.getInputStream().read(buffer);
      if (count < 0) {
        return;
      }
      out.write(buffer, 0, count);
      total += count;
    }
    throw new Problem(Problem.Kind.TOO_LARGE, "This body may have at most " + megabytes + " MB.");
  }

  public Exchange status(int status) {
    response.setStatus(status);
    return this;
  }

  public Exchange with(String header, String value) {
    response.setHeader(header, value);
    return this;
  }

  public void json(Object document) throws IOException {
    text(JSON, out -> Json.write(document, out));
  }

  /** The content may flush what it has so far. */
  public void text(String type, AtomicFiles.Content content) throws IOException {
    response.setContentType(type);
    Writer out = new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8);
    content.writeTo(out);
    out.flush();
  }

  public void file(String type, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      response.setContentType(type);
      in.transferTo(response.getOutputStream());
    }
  }
}
