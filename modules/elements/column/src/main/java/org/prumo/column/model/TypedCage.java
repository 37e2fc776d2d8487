package org.prumo.column.model;

import java.util.Optional;

/**
 * A cage in the file, and where it goes.
 *
 * @param leg of a core, counted from 1; every leg if empty
 * @param lift counted from 1 at the first node; every lift if empty
 */
public record TypedCage(Optional<Integer> leg, Optional<Integer> lift, Cage cage) {}
