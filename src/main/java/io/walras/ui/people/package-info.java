/**
 * Pages for signing in, joining, teams, one's own account and the admin's list of accounts.
 */
@NullMarked
package io.walras.ui.people;

import org.jspecify.annotations.NullMarked;
