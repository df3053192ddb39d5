/** The dispatch policies, a class each. They are registered in {@link dev.leeway.offshore.Policy}. */
@NullMarked
package dev.leeway.offshore.internal.policy;

import org.jspecify.annotations.NullMarked;
