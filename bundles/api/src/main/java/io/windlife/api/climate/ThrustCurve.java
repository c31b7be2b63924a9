package io.windlife.api.climate;

/** Thrust coefficients at rising wind speeds in m/s, which span the operating range. */
public record ThrustCurve(double[] windSpeeds, double[] coefficients) {}
