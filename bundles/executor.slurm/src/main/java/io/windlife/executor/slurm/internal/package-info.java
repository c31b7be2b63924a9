/** Runs a campaign's cases as job arrays of Slurm. */
@NullMarked
package io.windlife.executor.slurm.internal;

import org.jspecify.annotations.NullMarked;
