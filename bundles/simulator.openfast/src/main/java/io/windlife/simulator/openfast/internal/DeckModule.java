package io.windlife.simulator.openfast.internal;

import io.windlife.tables.shared.deck.EditableDeckFile;

/**
 * The files of a deck that are edited, each with the keys by which the main file turns it on and
 * names it.
 */
enum DeckModule {
  ELASTODYN("CompElast", "EDFile"),
  INFLOW("CompInflow", "InflowFile"),
  AERODYN("CompAero", "AeroFile"),
  SERVODYN("CompServo", "ServoFile"),
  SEASTATE("CompSeaSt", "SeaStFile"),
  HYDRODYN("CompHydro", "HydroFile"),
  SUBDYN("CompSub", "SubFile"),
  MOORING("CompMooring", "MooringFile");

  final String switchKey;
  private final String fileKey;

  DeckModule(String switchKey, String fileKey) {
    this.switchKey = switchKey;
    this.fileKey = fileKey;
  }

  /** Version 5 numbers some by their rotor. */
  String fileKey(EditableDeckFile main) {
    return main.either(fileKey, fileKey + "(1)");
  }
}
