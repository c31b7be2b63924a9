package io.windlife.simulator.builtin.internal.model;

import io.windlife.api.option.Option;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a turbine file. */
final class TurbineKeys {
  static final String VERSION_KEY = "windlife_turbine";
  static final int VERSION = 1;

  private TurbineKeys() {}

  /** With the options of operation, which the simulator declares. */
  static List<Option> all(List<Option> operation) {
    return List.of(
        Option.integer(VERSION_KEY, "The version of the turbine file's format.")
            .between(VERSION, VERSION)
            .required(),
        Option.text("name", "The turbine's name in reports.").required(),
        Option.group(
            "operation",
            "Ratings and control. The simulator's options of the same names take precedence.",
            operation.toArray(Option[]::new)),
        rotor(),
        blade(),
        airfoils(),
        drivetrain(),
        nacelle(),
        tower(),
        MonopileFile.OPTION);
  }

  private static Option rotor() {
    return Option.group(
            "rotor",
            "The rotor as a whole.",
            Option.integer("blades", "How many, on a rigid hub.").between(2, 6).defaultTo(3),
            positive("diameter", "m", "Along the blades."),
            positive("hub_diameter", "m", "Where the blades start."),
            Option.number("cone", "Positive upwind.").in("deg").between(-20, 20).defaultTo(0),
            Option.number("tilt", "Of the shaft, positive where its upwind end is higher.")
                .in("deg")
                .between(-20, 20)
                .defaultTo(0),
            Option.number(
                    "overhang",
                    "Along the shaft from the tower's axis to the hub, positive upwind.")
                .in("m")
                .between(-50, 50)
                .required(),
            positive("hub_height", "m", "Above the ground."),
            positive("hub_mass", "kg", "Without the blades."),
            positive("hub_inertia", "kg·m2", "About the shaft."))
        .required();
  }

  private static Option blade() {
    return Option.group(
            "blade",
            "One blade.",
            Option.group(
                    "shape",
                    "Its outside, from root to tip. Loads are worked out at these stations.",
                    shares("span"),
                    column("chord", "m", "The chord.").positive(),
                    column("twist", "deg", "Towards feather. The structure's axes follow it.")
                        .between(-90, 90),
                    Option.text("airfoil", "A name under 'airfoils'.").list().required())
                .required(),
            Option.group(
                    "structure",
                    "Its beam properties, from root to tip.",
                    shares("span"),
                    column("mass", "kg/m", "Per length.").positive(),
                    column("flap_stiffness", "N·m2", "EI.").positive(),
                    column("edge_stiffness", "N·m2", "EI.").positive())
                .required(),
            Option.number("mass", "If given, the distribution is scaled to it.")
                .in("kg")
                .positive(),
            damping())
        .required();
  }

  private static Option airfoils() {
    return Option.group(
            "airfoils",
            "Each airfoil by its name: a few figures, or a table.",
            Stream.concat(
                    Arrays.stream(ParametricAirfoil.KEYS),
                    Stream.of(
                        Option.group(
                            "table",
                            "Steady coefficients, in place of the figures.",
                            column("angle", "deg", "From -180 to 180.").between(-180, 180),
                            column("lift", "", "The lift coefficient.").between(-10, 10),
                            column("drag", "", "The drag coefficient.").between(0, 10),
                            column("moment", "", "About the quarter chord.").between(-10, 10))))
                .toArray(Option[]::new))
        .map()
        .required();
  }

  private static Option drivetrain() {
    return Option.group(
            "drivetrain",
            "From the hub to the grid.",
            positive("gear_ratio", "", "1 for a direct drive."),
            positive("generator_inertia", "kg·m2", "About the generator's own shaft."),
            Option.number("generator_efficiency", "From shaft power to electrical power.")
                .between(0.5, 1)
                .required(),
            Option.number("gearbox_efficiency", "From the slow shaft to the fast one.")
                .between(0.5, 1)
                .defaultTo(1),
            stiffness("stiffness", "In torsion, on the rotor's side."),
            Option.number("damping", "Beside that spring.").in("N·m·s/rad").atLeast(0).defaultTo(0),
            Option.number(
                    "shaft_gauge",
                    "From the hub downwind to where LSSGagMya and LSSGagMza are taken.")
                .in("m")
                .defaultTo(0))
        .required();
  }

  private static Option nacelle() {
    return Option.group(
            "nacelle",
            "Without the rotor.",
            positive("mass", "kg", "Generator included."),
            Option.number("centre_downwind", "Its centre of mass, from the tower's top.")
                .in("m")
                .required(),
            Option.number("centre_up", "The same, upwards.").in("m").required(),
            positive("yaw_inertia", "kg·m2", "About the tower's axis."),
            stiffness("yaw_stiffness", "Between tower and nacelle."),
            Option.number("yaw_damping", "Beside that spring.")
                .in("N·m·s/rad")
                .atLeast(0)
                .defaultTo(0))
        .required();
  }

  private static Option tower() {
    return Option.group(
            "tower",
            "A round tower, from its base to its top.",
            positive("height", "m", "Up to the yaw bearing."),
            shares("level"),
            column("diameter", "m", "Outside.").positive(),
            column("mass", "kg/m", "Per length.").positive(),
            column("stiffness", "N·m2", "EI.").positive(),
            Option.number("drag", "Its drag coefficient.").between(0, 3).defaultTo(1),
            damping())
        .required();
  }

  private static Option positive(String name, String unit, String help) {
    return Option.number(name, help).in(unit).positive().required();
  }

  private static Option column(String name, String unit, String help) {
    return Option.number(name, help).in(unit).list().required();
  }

  private static Option shares(String name) {
    return column(name, "", "The stations, as shares of the length that rise from 0 to 1.")
        .between(0, 1);
  }

  private static Option stiffness(String name, String help) {
    return Option.number(name, help + " Rigid if absent.").in("N·m/rad").positive();
  }

  private static Option damping() {
    return Option.number(
            "damping", "The share of critical damping in each mode, of this part alone.")
        .between(0, 0.3)
        .required();
  }
}
