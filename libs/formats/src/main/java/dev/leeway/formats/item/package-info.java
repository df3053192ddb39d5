/** Item files, the spreadsheets that override them item by item, and users' own forecasts. */
@NullMarked
package dev.leeway.formats.item;

import org.jspecify.annotations.NullMarked;
