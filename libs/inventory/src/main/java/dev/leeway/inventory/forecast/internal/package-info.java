/** The forecaster that learns across items. It is no part of the library's public API, and may change in any release. */
@NullMarked
package dev.leeway.inventory.forecast.internal;

import org.jspecify.annotations.NullMarked;
