/** The model of one perishable item: its terms, its sales and its stock. */
@NullMarked
package dev.leeway.inventory;

import org.jspecify.annotations.NullMarked;
