package io.windlife.engine.internal.format;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.ThrustCurve;
import io.windlife.api.climate.Turbine;
import io.windlife.api.climate.WakeModel;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.tables.YamlFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The keys of a study file, declared as any provider's options are. */
public final class StudyFormat {
  static final int VERSION = 1;

  public static final Option SEED =
      Option.integer("seed", "Every random stream derives from it.").defaultTo(1);

  public static final Option POINTS =
      Option.integer(
              "points",
              "Fit on this many of the distinct points, spread evenly among them, and validate on the rest. All if absent.")
          .between(1, Integer.MAX_VALUE);

  public static final Option BOOTSTRAP =
      Option.integer(
              "bootstrap",
              "Fits of half the points, which give the surrogate's part of each interval. 0 leaves that part out.")
          .between(0, 1000)
          .defaultTo(16);

  public static final List<Option> KEYS =
      List.of(
          Option.integer("windlife", "The version of the study format, which is " + VERSION + ".")
              .required(),
          Option.text("title", "The heading of the report."),
          SEED,
          Option.group(
              "turbine",
              "The turbine, the same at every site.",
              Option.number("hub_height", "Mast speeds are carried to it.")
                  .in("m")
                  .between(1, 1000),
              Option.number("rotor_diameter", "The diameter of the rotor.")
                  .in("m")
                  .between(1, 1000),
              Option.number("cut_in", "The lowest wind speed of operation. Loads need it.")
                  .in("m/s")
                  .between(0, 100),
              Option.number("cut_out", "The highest wind speed of operation. Loads need it.")
                  .in("m/s")
                  .between(0, 100),
              Option.flag(
                  "idling",
                  "Whether time below cut-in and above cut-out does damage. The loads must then cover both."),
              Option.group(
                      "thrust_curve",
                      "The neighbours' thrust, from cut-in to cut-out, for the wakes.",
                      Option.number("wind_speed", "Rising from point to point.")
                          .in("m/s")
                          .between(0, 100)
                          .required(),
                      Option.number("ct", "The thrust coefficient.").between(0, 3).required())
                  .list()),
          Option.group(
                  "sites",
                  "The positions to assess.",
                  Option.text("name", "The site's name in the results.").required(),
                  Option.provider("climate", "The ambient conditions.", ClimateModel.class)
                      .required(),
                  Option.number("fixed", "Values of the variables that the climate lacks.").map(),
                  Option.group(
                          "neighbours",
                          "The turbines whose wakes reach the site.",
                          Option.number(
                                  "bearing",
                                  "The direction in which it stands, clockwise from north.")
                              .in("deg")
                              .between(-360, 360)
                              .required(),
                          Option.number("distance", "From tower to tower.")
                              .in("rotor diameters")
                              .between(1, 50)
                              .required())
                      .list(),
                  Option.provider(
                      "wakes", "The wake model. The default one if absent.", WakeModel.class))
              .list(),
          Option.provider("loads", "Where the DELs come from.", LoadSource.class),
          ChannelFormat.OPTION,
          Option.provider(
                  "surrogates",
                  "The first feeds the analyses that use only one. The default one if absent.",
                  SurrogateMethod.class,
                  surrogateKeys())
              .list(),
          Option.provider(
                  "analyses", "What to work out. One that another needs is added.", Analysis.class)
              .list());

  private StudyFormat() {}

  /** Those that every entry of 'surrogates' takes. */
  public static Option[] surrogateKeys() {
    return new Option[] {
      Option.text("name", "Its name in the results. Its type if absent."),
      POINTS,
      BOOTSTRAP,
      Option.provider(
          "loads",
          "Runs of its own, in place of the study's, such as a central composite design.",
          LoadSource.class)
    };
  }

  public static Options read(Path file, ProviderLookup providers) {
    Node root = YamlFile.read(file);
    requireVersion(root, "study", VERSION);
    return Options.bind(KEYS, root, file.resolveSibling(""), providers);
  }

  /** The version is checked first, since a later format may have keys that this one lacks. */
  public static void requireVersion(Node root, String format, int known) {
    if (root instanceof Node.Mapping mapping
        && mapping.entries().get("windlife") instanceof Node.Scalar version
        && !version.text().strip().matches(known + "(\\.0*)?")) {
      throw new InputException(
          version.place().child("windlife"),
          "this release reads "
              + format
              + " format "
              + known
              + ", not "
              + Wording.quote(version.text()),
          "Write 'windlife: " + known + "', or upgrade Windlife.");
    }
  }

  public static Turbine turbine(Options turbine) {
    if (turbine.isGiven("cut_in") != turbine.isGiven("cut_out")) {
      throw new InputException(
          turbine.place(), "only one of cut_in and cut_out is given", "Give both.");
    }
    if (turbine.isGiven("cut_in") && turbine.number("cut_in") >= turbine.number("cut_out")) {
      throw turbine.error("cut_out", "cut_out is not above cut_in", "Correct one of them.");
    }
    Optional<SpeedRange> operating =
        turbine.isGiven("cut_in")
            ? Optional.of(new SpeedRange(turbine.number("cut_in"), turbine.number("cut_out")))
            : Optional.empty();
    return new Turbine(
        turbine.optionalNumber("hub_height"),
        turbine.optionalNumber("rotor_diameter"),
        operating,
        turbine.flag("idling"),
        turbine.isGiven("thrust_curve")
            ? Optional.of(thrustCurve(turbine, operating))
            : Optional.empty());
  }

  /** What every report states. */
  public static List<String> conventions(Turbine turbine) {
    return List.of(
        "A DEL is a load range, not an amplitude, at 1 Hz: neq is the length of the signal in seconds. Rainflow follows ASTM E1049, unbinned, with the residue as half cycles. DELs from a table are taken to have been counted so, with the channel's Wöhler exponent.",
        "Lifetime DEL = (sum of p x DEL^m)^(1/m), at 1 Hz. "
            + (turbine.idling()
                ? "Time outside cut-in to cut-out counts, with surrogates of its own."
                : "Time outside cut-in to cut-out does no damage, and the probabilities are not renormalised."),
        "outside_domain is the share of operating time in which the surrogate extrapolates. Above 1 % it is a warning that names the variable.",
        "annual_beta belongs to the last year of life. It is never the cumulative index.");
  }

  public static List<Channel> channels(Options study) {
    List<Channel> channels = ChannelFormat.read(study);
    if (study.isGiven("loads") && channels.isEmpty()) {
      throw study.error(
          "channels",
          "there are loads but no channels",
          "List the loads to follow, such as 'channels: {RootMyb1: {wohler: 10}}'.");
    }
    if (!study.isGiven("loads") && !study.list("surrogates", Object.class).isEmpty()) {
      throw study.error(
          "surrogates",
          "there are surrogates but no loads to fit them to",
          "Add 'loads' and 'channels'.");
    }
    return study.isGiven("loads") ? channels : List.of();
  }

  private static ThrustCurve thrustCurve(Options turbine, Optional<SpeedRange> operating) {
    List<Options> points = turbine.list("thrust_curve", Options.class);
    double[] speeds = points.stream().mapToDouble(point -> point.number("wind_speed")).toArray();
    for (int i = 1; i < speeds.length; i++) {
      if (speeds[i] <= speeds[i - 1]) {
        throw points
            .get(i)
            .error(
                "wind_speed",
                "the speeds do not rise here",
                "Sort the points, and give each speed once.");
      }
    }
    if (speeds.length < 2
        || operating
            .filter(range -> speeds[0] > range.low() || speeds[speeds.length - 1] < range.high())
            .isPresent()) {
      throw turbine.error(
          "thrust_curve",
          "the curve does not reach from cut_in to cut_out",
          "Add points at both ends.");
    }
    return new ThrustCurve(
        speeds, points.stream().mapToDouble(point -> point.number("ct")).toArray());
  }
}
