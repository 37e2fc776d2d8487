package org.prumo.model.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Combination;
import org.prumo.model.api.Fields;
import org.prumo.model.api.InputException;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Numerals;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Words;

/** The entries of {@code combinations}, whose formulas read like {@code 1.35 G + 1.5 Q - 0.9 W}. */
final class Formulas {
  static final Attribute<String> FORMULA =
      Attribute.text("formula", "Factors and cases, such as 1.35 G + 1.5 Q - 0.9 W.");
  static final Schema SCHEMA =
      Schema.of("combinations", "Combinations for analyse. Design makes its own.")
          .holding(
              List.of(Schema.of("combination", "A sum of factored cases.", Attribute.ID, FORMULA)));

  private static final Pattern SIGN = Pattern.compile("[\\s\\h]*([-+−–]?)[\\s\\h]*");

  /** With no exponent, since 1.0E+1L names the cases E and L. */
  private static final Pattern FACTOR =
      Pattern.compile("([.,]?[0-9][0-9.,]*+)[\\s\\h]*[*×·]?[\\s\\h]*");

  private static final Pattern TERM_END = Pattern.compile("[\\s\\h]*(?:[-+−–]|$)");

  /** One term: its factor as typed, and where its case's id starts. */
  record Term(boolean negative, String factor, String caseId, int start) {}

  private Formulas() {}

  static Combination read(Fields fields, Map<String, LoadCase> cases) {
    if (cases.containsKey(fields.id())) {
      throw fields.error(
          Attribute.ID, "a case has this id too, and their results are listed together.");
    }
    Map<String, Double> factors = new LinkedHashMap<>();
    try {
      List<Term> terms = terms(fields.get(FORMULA), cases.keySet());
      Numerals style =
          fields.numerals().and(Numerals.of(terms.stream().map(Term::factor).toList()));
      terms.forEach(
          term ->
              factors.merge(
                  term.caseId(),
                  (term.negative() ? -1 : 1) * style.read(term.factor(), Unit.NONE),
                  Double::sum));
    } catch (InputException cause) {
      throw fields.error(FORMULA, String.valueOf(cause.getMessage()));
    }
    return new Combination(fields.id(), Collections.unmodifiableMap(factors));
  }

  /** Ids may hold digits, signs and spaces, so the longest known id that ends a term is taken. */
  static List<Term> terms(String formula, Set<String> ids) {
    String text = formula.stripTrailing();
    List<Term> terms = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      Matcher sign = SIGN.matcher(text).region(at, text.length());
      at = sign.lookingAt() ? sign.end() : at;
      String factor = "1";
      Matcher number = FACTOR.matcher(text).region(at, text.length());
      if (idAt(text, at, ids).isEmpty() && number.lookingAt()) {
        factor = number.group(1);
        at = number.end();
      }
      int start = at;
      String id = idAt(text, at, ids).orElseThrow(() -> unknown(text, start, ids));
      terms.add(
          new Term(!sign.group(1).isEmpty() && !sign.group(1).equals("+"), factor, id, start));
      at += id.length();
    }
    return terms;
  }

  private static Optional<String> idAt(String text, int at, Set<String> ids) {
    return ids.stream()
        .filter(
            id ->
                text.startsWith(id, at)
                    && TERM_END.matcher(text).region(at + id.length(), text.length()).lookingAt())
        .max(Comparator.comparingInt(String::length));
  }

  private static InputException unknown(String text, int at, Set<String> ids) {
    Matcher end = TERM_END.matcher(text);
    String word = text.substring(at, end.find(at) ? end.start() : text.length());
    return new InputException(
        word.isEmpty()
            ? "a term names no case."
            : "there is no case " + word + ". " + Words.suggest(word, ids));
  }
}
