/**
 * The PostgreSQL behind everything stored: finding or starting it, messages between processes, and backups.
 */
@NullMarked
package io.walras.database;

import org.jspecify.annotations.NullMarked;
