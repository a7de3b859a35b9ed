/** The command line, which generates one set into one file without the service. */
@NullMarked
package io.scengen.cli;

import org.jspecify.annotations.NullMarked;
