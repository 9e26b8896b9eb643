/**
 * Puts the application together, as a web server or as workers alone, and guards its pages.
 */
@NullMarked
package io.walras.server;

import org.jspecify.annotations.NullMarked;
