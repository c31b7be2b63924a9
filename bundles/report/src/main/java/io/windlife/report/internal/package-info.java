/** Results as files: the report, the JSON document and the CSV tables. */
@NullMarked
package io.windlife.report.internal;

import org.jspecify.annotations.NullMarked;
