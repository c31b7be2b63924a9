package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Proposal;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.tables.DateOrder;
import io.windlife.tables.Numbers;
import io.windlife.tables.ResultFiles;
import io.windlife.tables.TextFiles;
import io.windlife.tables.shared.records.Readings;
import io.windlife.tables.shared.records.Units;
import io.windlife.tables.shared.records.WindProfile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The climate {@code mast}: reads, cleans, extrapolates to hub height, fits and reports. */
@Component
public final class MastClimateModel implements ClimateModel {
  private record Fitted(MastFit fit, Findings findings) {}

  @Override
  public String type() {
    return "mast";
  }

  @Override
  public String description() {
    return "Fitted to 10-minute mast records: twelve sectors, Weibull speed, turbulence by speed bin, shear by turbulence quintile, and air density.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.files("files", "The records, as delimited text or .xlsx.").required(),
        Option.text(
                "time",
                "The column of time stamps, or a date and a time column. Without it, duplicates and coverage go unchecked.")
            .list(),
        WindProfile.option("The anemometers.", "Above the ground."),
        Option.text(
            "direction",
            "The column of wind direction, in degrees. Without it there are no sectors."),
        Option.text("density", "The column of air density, in kg/m3."),
        Units.SPEED_UNIT,
        Units.INTENSITY_UNIT,
        DateOrder.option(),
        Numbers.DECIMAL_MARK,
        Option.number(
                "missing_values",
                "Numbers that mean 'no value', beside the usual ones such as 9999 and -999.")
            .list(),
        Option.number(
                "shear_exponent",
                "For a mast with one level: carries the speed to the hub, and is the site's shear.")
            .between(-1, 1),
        Option.choice(
                "turbulence",
                "The distribution of turbulence in a speed bin.",
                List.of("lognormal", "weibull"))
            .defaultTo("lognormal"),
        Option.choice(
                "turbulence_limit",
                "Whether that distribution ends 20 % above the envelope of the records, or has no end.",
                List.of("records", "none"))
            .defaultTo("records"));
  }

  @Override
  public FittedClimate fit(Options options, Turbine turbine, RunContext context) {
    if (options.files("files").stream().anyMatch(MastClimateModel::isFrequencyTable)) {
      throw options.error(
          "files",
          "this is a WAsP frequency table, which has no records",
          "Use the climate 'wasp'.");
    }
    Fitted fitted =
        context.reuse(
            List.of(new Configured<>(this, options)),
            turbine,
            Fitted.class,
            () -> fitRecords(Mast.of(options, turbine), FitSettings.of(options), turbine, context));
    MastFit fit = fitted.fit();
    return new FittedClimate(
        fit.climate(),
        Optional.of(fit.records().size()),
        Stats.mean(fit.records().speed()),
        fit.overall().weibull().scale(),
        fit.overall().weibull().shape(),
        fitted.findings(),
        fit.records().measurements());
  }

  private static Fitted fitRecords(
      Mast mast, FitSettings settings, Turbine turbine, RunContext context) {

    Findings.Builder findings = Findings.builder();
    Readings readings = MastReader.read(mast, context);
    Cleaning cleaning = new Cleaning(mast, readings, findings);
    HubRecords records = HubRecords.of(mast, readings, cleaning.kept(), findings);

    MastFit fit = MastFit.of(records, mast, settings);
    fit.explain(findings);
    new FitTables(records, fit, turbine).report(findings);
    new FitFigures(records, fit).report(findings);
    Coverage.report(readings, cleaning.kept(), records.hasTurbulence(), findings);
    return new Fitted(fit, findings.build());
  }

  @Override
  public Optional<Proposal> propose(Path file) {
    return isFrequencyTable(file) ? Optional.empty() : Optional.of(MastProposal.of(file));
  }

  /**
   * Records with tabs between their cells may have the same ending. A frequency table's second line
   * is three numbers.
   */
  private static boolean isFrequencyTable(Path file) {
    if (!ResultFiles.hasEnding(file, ".tab")) {
      return false;
    }
    try (BufferedReader text = TextFiles.open(file)) {
      return text.lines()
          .skip(1)
          .filter(line -> !line.isBlank())
          .limit(1)
          .anyMatch(line -> line.matches("\\s*([-+\\d.,]+[\\s;]+){2}[\\d.,]+\\s*"));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
