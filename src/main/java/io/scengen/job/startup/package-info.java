/** Connects to the database and the file store, and explains a start that fails. */
@NullMarked
package io.scengen.job.startup;

import org.jspecify.annotations.NullMarked;
