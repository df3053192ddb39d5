/** Tables in CSV and xlsx files, read a row at a time and written safely. */
@NullMarked
package dev.leeway.formats.table;

import org.jspecify.annotations.NullMarked;
