package io.windlife.api.climate;

/**
 * A position of the turbine.
 *
 * @param ambient the climate with the site's fixed variables
 * @param climate the same with wakes: what the turbine meets
 */
public record Site(String name, Climate ambient, Climate climate) {}
