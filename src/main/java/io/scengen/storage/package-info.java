/** Where files live: a folder or S3. */
@NullMarked
package io.scengen.storage;

import org.jspecify.annotations.NullMarked;
