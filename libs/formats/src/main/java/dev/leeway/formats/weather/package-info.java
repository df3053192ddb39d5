/** Wind and waves: Leeway's own layout, NDBC, WOMBAT, Open-Meteo and ERA5. */
@NullMarked
package dev.leeway.formats.weather;

import org.jspecify.annotations.NullMarked;
