package io.windlife.api.loads;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.Map;

/** The option by which a load source learns what its files call the study's channels. */
public final class ChannelNames {
  private static final String OUTPUTS = "outputs";

  private ChannelNames() {}

  /** A name in the files, and where the user gave it. */
  public record Name(String text, Place place) {}

  /** The declaration of {@code outputs}. */
  public static Option option(String help) {
    return Option.text(OUTPUTS, help).map();
  }

  /** For each channel, what {@code outputs} says, or else its own name. */
  public static List<Name> of(Options options, List<Channel> channels) {
    Map<String, String> renamed = byChannel(options, OUTPUTS, String.class, channels);
    return channels.stream()
        .map(Channel::name)
        .map(
            name ->
                new Name(
                    renamed.getOrDefault(name, name),
                    renamed.containsKey(name)
                        ? options.place(OUTPUTS, name)
                        : Place.of(options.place().source()).child("channels").child(name)))
        .toList();
  }

  /** A map option whose keys must be channels. */
  public static <T> Map<String, T> byChannel(
      Options options, String option, Class<T> element, List<Channel> channels) {
    List<String> known = channels.stream().map(Channel::name).toList();
    Map<String, T> entries = options.map(option, element);
    for (String channel : entries.keySet()) {
      if (!known.contains(channel)) {
        throw new InputException(
            options.place(option, channel),
            "there is no channel " + Wording.quote(channel),
            Wording.suggest(channel, known));
      }
    }
    return entries;
  }
}
