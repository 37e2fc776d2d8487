package org.prumo.design.api;

import java.util.function.UnaryOperator;
import org.prumo.model.api.Model;

/**
 * A change that a design offers, such as keeping its bars or trying another size. It is one step to
 * undo.
 *
 * @param key a short name for the command line, such as {@code lock}
 * @param title one line that says what it does
 */
public record Proposal(String key, String title, UnaryOperator<Model> change) {}
