/** What a marine coordinator works with: work orders, technicians, and the sailing plan that is made from them. */
@NullMarked
package dev.leeway.offshore.sailing;

import org.jspecify.annotations.NullMarked;
