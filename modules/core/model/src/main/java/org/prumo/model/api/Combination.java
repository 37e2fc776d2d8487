package org.prumo.model.api;

import java.util.Map;

/** One of the file's own combinations: a factor for each case's id, in the order written. */
public record Combination(String id, Map<String, Double> factors) {}
