/** Charts for reports, as SVG with no script, style sheet or outside font. */
@NullMarked
package io.scengen.format.svg;

import org.jspecify.annotations.NullMarked;
