package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.DeskState;

/**
 * The books as one shift hands them to the next.
 *
 * @param revision of the terms that they were kept under
 * @param endsSeason whether the next shift begins another season
 */
public record Opening(DeskState books, long revision, boolean endsSeason) {

    Opening with(DeskState other) {
        return new Opening(other, revision, endsSeason);
    }
}
