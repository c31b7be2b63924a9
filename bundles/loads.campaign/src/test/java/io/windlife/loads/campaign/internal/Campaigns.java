package io.windlife.loads.campaign.internal;

import io.windlife.api.RunContext;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Options;
import io.windlife.climate.iec.internal.IecClimateModel;
import io.windlife.executor.local.internal.LocalExecutor;
import io.windlife.testkit.Contexts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Plans campaigns on one store. */
final class Campaigns {
  final FormulaSimulator simulator = new FormulaSimulator();
  final RunContext context = Contexts.seeded(1, simulator, new LocalExecutor());
  List<Channel> channels = List.of(new Channel("Load", 4, ""));
  List<Site> sites =
      List.of(iec(Map.of("class", "IA")), iec(Map.of("class", "IIIC", "shear", 0.1)));
  List<Statistic> statistics = List.of();
  boolean idling;

  Site iec(Map<String, Object> options) {
    IecClimateModel model = new IecClimateModel();
    Climate climate = model.fit(Options.of(model, options), Turbine.UNKNOWN, context).climate();
    return new Site(options.get("class").toString(), climate, climate);
  }

  /** The design, and then more options as key, value, key, value. */
  LoadPlan plan(Map<String, Object> design, Object... more) {
    Map<String, Object> options = new HashMap<>(Map.of("simulator", "formula", "design", design));
    for (int i = 0; i < more.length; i += 2) {
      options.put((String) more[i], more[i + 1]);
    }
    CampaignLoadSource source = new CampaignLoadSource();
    Turbine turbine =
        new Turbine(
            OptionalDouble.of(119),
            OptionalDouble.of(178.3),
            Optional.of(new SpeedRange(4, 25)),
            idling,
            Optional.empty());
    return source.plan(
        Contexts.options(source, options, context),
        new LoadRequest(channels, statistics, turbine, sites),
        context);
  }

  Loads run(Map<String, Object> design, Object... more) {
    return plan(design, more).produce(context);
  }
}
