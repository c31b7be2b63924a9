package io.windlife.server.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The configuration {@code io.windlife.server}. */
@ObjectClassDefinition(name = "Windlife server")
@interface Settings {
  @AttributeDefinition(description = "The one folder that clients can reach.", required = false)
  String workspace() default ".";

  @AttributeDefinition(
      description = "For 'windlife serve'. With 0, any that is free.",
      min = "0",
      max = "65535",
      required = false)
  int port() default 8650;

  @AttributeDefinition(
      description = "In a runtime of your own: serve at once, on its HTTP whiteboard.",
      required = false)
  boolean autostart() default false;

  @AttributeDefinition(
      description =
          "At least 20 letters, digits, hyphens or underscores. A new one at each start if absent.",
      type = AttributeType.PASSWORD,
      required = false)
  String token() default "";

  @AttributeDefinition(
      description = "Further names that the Host may have, for a proxy on this machine.",
      required = false)
  String[] hosts() default {};

  @AttributeDefinition(
      description = "How many runs are under way at once, from 1 to 64.",
      min = "1",
      max = "64",
      required = false)
  int parallel_runs() default 1;

  @AttributeDefinition(
      description = "How many runs may wait, from 1 to 100000.",
      min = "1",
      max = "100000",
      required = false)
  int queued_runs() default 100;

  @AttributeDefinition(
      description = "The largest upload, from 1 to 1000000.",
      min = "1",
      max = "1000000",
      required = false)
  int upload_megabytes() default 512;

  @AttributeDefinition(
      description = "From all clients together, from 1 to 100000.",
      min = "1",
      max = "100000",
      required = false)
  int requests_per_second() default 200;
}
