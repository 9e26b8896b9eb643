/**
 * What is worked out from result tables for people to read: series over time and over a tree, pivots, comparisons, the
 * chain behind a price, and where to draw a network. Plain Java, with no pages and no database.
 */
@NullMarked
package io.walras.analysis;

import org.jspecify.annotations.NullMarked;
