package dev.dragoman.analysis;

import dev.dragoman.internal.text.WordLists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A light stemmer that follows a list. Each line is one step: the length of the shortest stem, and
 * then endings ({@code -ami}), endings with a replacement ({@code -ek>k}) or prefixes ({@code ה-}).
 * A step removes the longest that fits.
 */
final class Affixes {
  private record Rule(boolean ending, String affix, String replacement) {
    static Rule parse(String rule) {
      List<String> parts = List.of(rule.replace("-", "").split(">"));
      return new Rule(rule.startsWith("-"), parts.get(0), parts.size() > 1 ? parts.get(1) : "");
    }
  }

  private record Step(int shortestStem, List<Rule> rules) {
    String apply(String word) {
      for (Rule rule : rules) {
        int stem = word.length() - rule.affix.length();
        if (stem >= shortestStem && word.startsWith(rule.affix, rule.ending ? stem : 0)) {
          return rule.ending
              ? word.substring(0, stem) + rule.replacement
              : word.substring(rule.affix.length());
        }
      }
      return word;
    }
  }

  private final List<Step> steps = new ArrayList<>();

  Affixes(String languageCode) {
    for (List<String> line : WordLists.lines("affixes-" + languageCode + ".txt")) {
      steps.add(
          new Step(
              Integer.parseInt(line.get(0)),
              line.stream()
                  .skip(1)
                  .map(Rule::parse)
                  .sorted(Comparator.comparingInt(rule -> -rule.affix.length()))
                  .toList()));
    }
  }

  String stem(String word) {
    String stem = word;
    for (Step step : steps) {
      stem = step.apply(stem);
    }
    return stem;
  }
}
