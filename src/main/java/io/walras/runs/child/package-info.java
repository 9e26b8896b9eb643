/** The JVM in which a worker solves, and the pipe to it. It has no Spring and no database, and can be killed at will. */
@NullMarked
package io.walras.runs.child;

import org.jspecify.annotations.NullMarked;
