package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.DesignDensity;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.numerics.probability.WithinSpeeds;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points of a campaign. */
final class ExperimentalDesign {
  private static final String HALTON = "halton";
  private static final String SOBOL = "sobol";
  private static final String LATIN = "latin-hypercube";
  private static final String RANDOM = "random";
  private static final String COMPOSITE = "central-composite";
  private static final String IEC = "iec";

  private static final String ADAPTIVE = "adaptive";
  private static final int MOST_CASES = 2_000_000;

  static final Option OPTION =
      Option.group(
          "design",
          "The points to simulate.",
          Option.choice(
                  "type",
                  "The first three fill the domain. 'random' draws from the sites. 'central-composite' is laid in the domain at each step of speed. 'iec' has one point at each step, with a site's 90 % turbulence and its median of all else. 'adaptive' starts as 'halton', and adds points and seeds where they most reduce the error of the sites' lifetime DELs.",
                  List.of(HALTON, SOBOL, LATIN, RANDOM, COMPOSITE, IEC, ADAPTIVE))
              .defaultTo(HALTON),
          Option.integer(
                  "points",
                  "How many, from cut-in to cut-out. More points keep the earlier ones, except in a Latin hypercube. An adaptive design starts with them.")
              .between(1, MOST_CASES)
              .defaultTo(200),
          Option.integer(
                  "seeds",
                  "Runs at each point: 4 if absent. An adaptive design adds so many at a time, and takes 2.")
              .between(1, 10_000),
          Option.number(
                  "tolerance",
                  "An adaptive design stops once half the 95 % interval of every lifetime DEL is at most this share of it.")
              .between(1e-4, 0.5)
              .defaultTo(0.01),
          Option.integer("budget", "The most runs of an adaptive design.")
              .between(1, MOST_CASES)
              .defaultTo(3000),
          Option.integer(
                  "idling_points",
                  "With turbine.idling, how many below cut-in, and again above cut-out. A fifth of the points if absent, and at least 40.")
              .between(1, MOST_CASES),
          Option.number("step", "The most between the speeds of central-composite and iec.")
              .in("m/s")
              .between(0.05, 10)
              .defaultTo(1),
          Option.text(
              "site",
              "The site of random and iec. If absent, random takes all in turn and iec the first."),
          Option.files(
              "also",
              "Tables of further points, with a column for each variable, such as a copy of proposed_runs.csv."));

  /** So that the last bits of a machine's arithmetic do not make a stored case a new one. */
  private static final MathContext DIGITS = new MathContext(7);

  private static final double REPRESENTATIVE_TURBULENCE = 0.9;
  private static final int FEWEST_IDLING_POINTS = 40;

  /** A range of speeds has at least so many steps, so that a surrogate can be fitted in it. */
  private static final int FEWEST_STEPS = 12;

  private final Options options;
  private final String type;
  private final List<String> names;
  private final RunContext context;
  private final List<Site> sites;
  private final Regions domain;
  private final List<SpeedRange> regimes;

  /** The points of each regime, in a design that is not stepped. */
  private final double[] counts;

  private final List<Region> regions = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();

  /** The variables come with the ranges that the simulator allows. */
  ExperimentalDesign(
      Options campaign,
      Map<String, Range> variables,
      Turbine turbine,
      List<Site> all,
      RunContext context) {
    options = campaign.group("design");
    type = options.text("type");
    names = List.copyOf(variables.keySet());
    this.context = context;
    boolean fromSites = type.equals(RANDOM) || type.equals(IEC);
    boolean stepped = type.equals(COMPOSITE) || type.equals(IEC);
    refuseUnless(!stepped, options, "points");
    refuseUnless(!stepped && turbine.idling(), options, "idling_points");
    refuseUnless(stepped, options, "step");
    refuseUnless(fromSites, options, "site");
    refuseUnless(!fromSites, campaign, "domain");
    refuseUnless(type.equals(ADAPTIVE), options, "tolerance");
    refuseUnless(type.equals(ADAPTIVE), options, "budget");
    sites = fromSites || type.equals(ADAPTIVE) ? chosenSites(all) : all;
    domain = new Regions(campaign.group("domain"), variables, turbine, sites);
    regimes = domain.regimes();
    counts = new double[regimes.size()];
    for (int r = 0; r < regimes.size(); r++) {
      int count =
          r == 0
              ? options.integer("points")
              : options.isGiven("idling_points")
                  ? options.integer("idling_points")
                  : Math.max(FEWEST_IDLING_POINTS, options.integer("points") / 5);
      requireFewEnough(stepped ? 0 : points.size() + count);
      SpeedRange speeds = regimes.get(r);
      counts[r] = count;
      double[] steps = steps(speeds, r == 0 ? 1 : FEWEST_STEPS);
      (fromSites
              ? ofSites(speeds, count, steps, "design/" + r)
              : inDomain(speeds, count, steps, "design/" + r))
          .forEach(point -> points.add(rounded(point, speeds)));
    }
    options.files("also").forEach(this::add);
    requireFewEnough(points.size());
    for (double[] point : points) {
      for (int j = 0; j < point.length; j++) {
        Range allowed = Objects.requireNonNull(variables.get(names.get(j)));
        if (!allowed.contains(point[j])) {
          throw campaign.error(
              fromSites || options.isGiven("also") ? "design" : "domain",
              "a point has "
                  + names.get(j)
                  + " = "
                  + Wording.number(point[j])
                  + " at "
                  + Wording.number(point[0])
                  + " m/s, and the simulator takes it "
                  + allowed,
              "Check its unit, or narrow its bounds.");
        }
      }
    }
  }

  List<String> variables() {
    return names;
  }

  /** Each with one value per variable. */
  List<double[]> points() {
    return points;
  }

  int seeds() {
    return options.isGiven("seeds") ? options.integer("seeds") : type.equals(ADAPTIVE) ? 2 : 4;
  }

  List<Site> sites() {
    return sites;
  }

  /** The options of a design that is to grow. */
  Optional<Options> adaptive() {
    return Optional.of(options).filter(unused -> type.equals(ADAPTIVE));
  }

  Optional<DesignDensity> density() {
    double[] shares = Arrays.stream(counts).map(count -> count / points.size()).toArray();
    return switch (options.isGiven("also") ? "" : type) {
      case HALTON, SOBOL, LATIN -> Optional.of(new DesignDensities.Filling(names, regions, shares));
      case RANDOM -> Optional.of(new DesignDensities.OfSites(names, sites, regimes, shares));
      default -> Optional.empty();
    };
  }

  /** One for each regime; none if the points come from the sites. */
  List<Region> regions() {
    return regions;
  }

  /** As a sentence. */
  String describe() {
    return (type.equals(ADAPTIVE) ? "The campaign starts from " : "The campaign has ")
        + points.size()
        + " points with "
        + seeds()
        + (seeds() == 1 ? " seed" : " seeds")
        + " each: the design "
        + type
        + (regions.isEmpty()
            ? ", from "
                + sites.stream()
                    .limit(type.equals(IEC) ? 1 : 5)
                    .map(Site::name)
                    .collect(Collectors.joining(", "))
                + (sites.size() > 5 && !type.equals(IEC) ? " and the other sites" : "")
            : ", over " + domain.describe())
        + (options.isGiven("also") ? ", and those of 'also'" : "")
        + ".";
  }

  /** A point that is there already is not added again, and the order of the rows is not kept. */
  private void add(Path file) {
    Map<String, Place> columns =
        names.stream().collect(Collectors.toMap(name -> name, name -> options.place("also")));
    Samples listed =
        new Samples(
            names,
            Numbers.of(TextTable.read(file, columns), names, Optional.empty()).require(names));
    Set<String> known =
        points.stream().map(Arrays::toString).collect(Collectors.toCollection(HashSet::new));
    for (double[] point :
        IntStream.range(0, listed.size())
            .mapToObj(listed::point)
            .sorted(Arrays::compare)
            .toList()) {
      SpeedRange speeds =
          regimes.stream()
              .filter(range -> range.contains(point[0]))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          Place.of(file),
                          "a point has a wind speed of "
                              + Wording.number(point[0])
                              + " m/s, which the campaign does not cover",
                          "Remove it."));
      if (known.add(Arrays.toString(rounded(point, speeds)))) {
        points.add(rounded(point, speeds));
      }
    }
  }

  private Stream<double[]> inDomain(SpeedRange speeds, int count, double[] steps, String stream) {
    Region region = domain.region(speeds);
    regions.add(region);
    if (type.equals(COMPOSITE)) {
      return Arrays.stream(steps)
          .boxed()
          .flatMap(
              speed -> {
                List<Region.Interval> intervals = region.intervals(speed);
                int[] free =
                    IntStream.range(1, names.size())
                        .filter(j -> intervals.get(j).low() < intervals.get(j).high())
                        .toArray();
                return UnitDesigns.centralComposite(names.size(), free).stream()
                    .map(shares -> region.point(speed, shares));
              });
    }
    return Arrays.stream(
            switch (type) {
              case SOBOL -> UnitDesigns.sobol(names.size(), count, context.seed(stream));
              case LATIN -> UnitDesigns.latinHypercube(names.size(), count, context.seed(stream));
              default -> UnitDesigns.halton(names.size(), count);
            })
        .map(region::point);
  }

  private Stream<double[]> ofSites(SpeedRange speeds, int count, double[] steps, String stream) {
    if (type.equals(IEC)) {
      return Arrays.stream(steps)
          .mapToObj(
              speed -> {
                AtSpeed conditions = new AtSpeed(sites.get(0).climate(), speed);
                return IntStream.range(0, names.size())
                    .mapToDouble(
                        j ->
                            j == 0
                                ? speed
                                : conditions
                                    .quantiles(
                                        names.get(j),
                                        names.get(j).equals(Variables.TURBULENCE)
                                            ? REPRESENTATIVE_TURBULENCE
                                            : 0.5)[0])
                    .toArray();
              });
    }
    List<WithinSpeeds> within =
        sites.stream().map(site -> new WithinSpeeds(site.climate(), speeds)).toList();
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              WithinSpeeds operating = within.get(i % sites.size());
              if (!(operating.share() > 0)) {
                throw options.error(
                    "type",
                    sites.get(i % sites.size()).name()
                        + " never has speeds from "
                        + Wording.number(speeds.low())
                        + " to "
                        + Wording.number(speeds.high())
                        + " m/s",
                    "Use another site, or a design that fills a domain.");
              }
              return operating.even(1, context.seed(stream + "/" + i)).select(names).point(0);
            });
  }

  private double[] steps(SpeedRange speeds, int fewest) {
    int count =
        Math.max(
            fewest,
            (int) Math.ceil((speeds.high() - speeds.low()) / options.number("step") - 1e-9));
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> speeds.low() + (speeds.high() - speeds.low()) * i / count)
        .toArray();
  }

  private List<Site> chosenSites(List<Site> all) {
    List<Site> chosen =
        all.stream()
            .filter(site -> options.optionalText("site").map(site.name()::equals).orElse(true))
            .toList();
    if (chosen.isEmpty()) {
      throw all.isEmpty()
          ? options.error(
              "type",
              "this design takes its points from a site, and the study has none",
              "Add 'sites', or use a design that fills a domain.")
          : options.error(
              "site",
              "there is no site " + Wording.quote(options.text("site")),
              Wording.suggest(options.text("site"), all.stream().map(Site::name).toList()));
    }
    for (Site site : chosen) {
      names.stream()
          .filter(name -> !site.climate().variables().contains(name))
          .findFirst()
          .ifPresent(
              name -> {
                throw options.error(
                    "type",
                    "the site " + Wording.quote(site.name()) + " lacks " + name,
                    "Give it a value under the site's 'fixed'.");
              });
    }
    return chosen;
  }

  private void refuseUnless(boolean used, Options group, String key) {
    if (!used && group.isGiven(key)) {
      throw group.error(
          key,
          "the design "
              + type
              + " has no use for this"
              + (key.equals("idling_points") ? " here" : ""),
          "Remove it.");
    }
  }

  private void requireFewEnough(long count) {
    if (count * seeds() > MOST_CASES) {
      throw options.error(
          "seeds",
          "a campaign may have at most " + MOST_CASES + " cases, and this has " + count * seeds(),
          "Use fewer points or seeds.");
    }
  }

  static double rounded(double value) {
    return new BigDecimal(value).round(DIGITS).doubleValue();
  }

  static double[] rounded(double[] point, SpeedRange speeds) {
    double[] rounded = Arrays.stream(point).map(ExperimentalDesign::rounded).toArray();
    rounded[0] = Math.max(speeds.low(), Math.min(speeds.high(), rounded[0]));
    return rounded;
  }
}
