/**
 * One table as a spreadsheet that several people edit at once. The way in is {@link
 * io.walras.ui.scenario.sheet.TablePanel}.
 */
@NullMarked
package io.walras.ui.scenario.sheet;

import org.jspecify.annotations.NullMarked;
