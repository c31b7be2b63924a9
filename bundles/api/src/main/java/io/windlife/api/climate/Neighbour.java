package io.windlife.api.climate;

/**
 * A turbine nearby.
 *
 * @param bearing the direction in which it stands, in degrees clockwise from north
 * @param distance in rotor diameters
 */
public record Neighbour(double bearing, double distance) {}
