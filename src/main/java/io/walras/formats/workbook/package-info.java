/**
 * Reads an .xlsx, .xls or .ods workbook into a grid of text for each sheet. The way in is {@link
 * io.walras.formats.workbook.WorkbookInput}.
 */
@NullMarked
package io.walras.formats.workbook;

import org.jspecify.annotations.NullMarked;
