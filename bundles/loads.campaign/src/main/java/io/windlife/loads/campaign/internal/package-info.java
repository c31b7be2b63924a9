/** The load source {@code campaign}: a design of points, simulated and stored case by case. */
@NullMarked
package io.windlife.loads.campaign.internal;

import org.jspecify.annotations.NullMarked;
