package io.windlife.executor.slurm.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The configuration {@code io.windlife.executor.slurm}. All that reaches a job's script or sbatch
 * as text comes from here, and nothing from a study.
 */
@ObjectClassDefinition(name = "Windlife Slurm")
@interface Settings {
  @AttributeDefinition(description = "The cluster's default if absent.", required = false)
  String partition() default "";

  @AttributeDefinition(description = "The cluster's default if absent.", required = false)
  String account() default "";

  @AttributeDefinition(
      description = "The limit of each task, in minutes, from 1 to 100000.",
      min = "1",
      max = "100000",
      required = false)
  int time_minutes() default 120;

  @AttributeDefinition(
      description = "A file of shell lines that each task runs first, such as 'module load'.",
      required = false)
  String setup() default "";

  @AttributeDefinition(
      description =
          "Further options of sbatch, with spaces between them, such as --mem=2G --qos=normal.",
      required = false)
  String sbatch_options() default "";

  @AttributeDefinition(
      description = "The most tasks that run at once; 0 for no limit. A study may ask for fewer.",
      min = "0",
      required = false)
  int throttle() default 0;

  @AttributeDefinition(
      description = "The most tasks of one array; 0 to ask the cluster.",
      min = "0",
      required = false)
  int array_limit() default 0;

  @AttributeDefinition(
      description = "Between two looks at the queue, from 1 to 3600.",
      min = "1",
      max = "3600",
      required = false)
  int poll_seconds() default 20;

  @AttributeDefinition(
      description = "The folder of sbatch, squeue, scancel and scontrol. The PATH if absent.",
      required = false)
  String programs() default "";

  @AttributeDefinition(
      description = "The path of bin/windlife on the nodes. This product's if absent.",
      required = false)
  String windlife() default "";
}
