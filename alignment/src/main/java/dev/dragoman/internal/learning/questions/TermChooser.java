package dev.dragoman.internal.learning.questions;

import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.learning.Sampler;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.store.TaughtQueries;
import dev.dragoman.internal.terms.SiteTerms;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the terms of a site whose translations matter most: those that are on many pages, in
 * titles, nouns, and unknown to the pack or ambiguous in it.
 *
 * @param translator from the site's language; null if there is no pack
 * @param queries what people search for, in either language
 */
public record TermChooser(Site site, @Nullable Translator translator, List<String> queries) {
  /** A larger site is sampled evenly. Its common terms show in any such sample. */
  private static final long MAX_CHARACTERS = 12_000_000;

  /** What a title counts beside its page. */
  private static final double TITLE = 2;

  /** What a word is worth that never stands as a noun. People search mostly for things. */
  private static final double NOT_A_NOUN = 0.35;

  private static final double UNKNOWN = 2.5;
  private static final double KNOWN_IN_PARTS = 1.6;
  private static final double KNOWN_SURELY = 0.4;
  private static final double PHRASE = 1.2;
  private static final double MAX_REPETITION = 3;

  /** What a lone ideograph, or a word in another script than the site's, is worth. */
  private static final double ODD = 0.25;

  private static final int SENSES = 4;

  /** Only so many times the wanted number of terms are looked up in the pack. */
  private static final int SHORTLIST = 8;

  private record Scored(SiteTerms.Term term, double worth) {}

  /** Up to so many terms, the most useful first. */
  public List<SiteTerms.Term> choose(int number) {
    Map<String, Double> demand = Sampler.demand(site.language(), translator, queries);
    Comparator<Scored> bestFirst =
        Comparator.comparingDouble((Scored each) -> -each.worth)
            .thenComparingInt(each -> each.term.form().length());
    List<Scored> ranked =
        SiteTerms.of(site.language(), texts()).stream()
            .map(term -> new Scored(term, use(term, demand)))
            .filter(each -> each.worth > 0)
            .sorted(bestFirst)
            .limit((long) SHORTLIST * Math.max(number, 5000))
            .map(each -> new Scored(each.term, each.worth * need(each.term)))
            .sorted(bestFirst)
            .toList();
    List<SiteTerms.Term> chosen = new ArrayList<>();
    Set<String> spellings = new HashSet<>();
    Set<List<String>> phrases = new HashSet<>();
    for (int i = 0; i < ranked.size() && chosen.size() < number; i++) {
      SiteTerms.Term term = ranked.get(i).term;
      if (!extendsOneOf(phrases, term)
          && spellings.add(TaughtQueries.normalize(term.form()).replace(" ", ""))) {
        chosen.add(term);
        phrases.add(term.keys());
      }
    }
    return chosen;
  }

  private List<SiteTerms.Text> texts() {
    List<Sampler.Unit> units = site.units(false);
    long characters = units.stream().mapToLong(unit -> unit.text().length()).sum();
    int step = (int) (1 + characters / MAX_CHARACTERS);
    return IntStream.range(0, units.size())
        .filter(i -> i % step == 0)
        .mapToObj(units::get)
        .map(unit -> new SiteTerms.Text(unit.text(), unit.page(), unit.title(), unit.copies()))
        .toList();
  }

  /** A phrase that adds a word to a chosen phrase is a near copy of it. */
  private static boolean extendsOneOf(Set<List<String>> phrases, SiteTerms.Term term) {
    List<String> keys = term.keys();
    return keys.size() > 2
        && term.titles() == 0
        && (phrases.contains(keys.subList(1, keys.size()))
            || phrases.contains(keys.subList(0, keys.size() - 1)));
  }

  /** How likely a search is to need the term. */
  private double use(SiteTerms.Term term, Map<String, Double> demand) {
    double shape =
        term.keys().size() > 1
            ? PHRASE * term.unity() / (term.keys().size() - 1)
            : NOT_A_NOUN + (1 - NOT_A_NOUN) * Math.min(1, 2 * term.unity());
    String form = term.form();
    boolean odd =
        form.length() == 1
            || (!Scripts.writes(site.language(), "a")
                && form.codePoints().noneMatch(Scripts::isForeign));
    return (term.spread() + TITLE * term.titles())
        * Math.min(MAX_REPETITION, term.repetition())
        * (odd ? ODD : 1)
        * shape
        * term.keys().stream().mapToDouble(key -> demand.getOrDefault(key, 1.0)).min().orElse(1);
  }

  /** How much an answer would add to what the pack knows. */
  private double need(SiteTerms.Term term) {
    String form = term.form();
    // A name in capitals is mostly its own translation.
    if (form.equals(form.toUpperCase(Locale.ROOT)) && !form.equals(form.toLowerCase(Locale.ROOT))) {
      return KNOWN_SURELY;
    }
    if (translator == null) {
      return 1;
    }
    List<Translation> translations = wholeTranslations(translator, form);
    if (translations.isEmpty()) {
      boolean inParts =
          translator.translate(form).stream()
              .anyMatch(span -> span.kind() == TranslatedSpan.Kind.PART);
      return term.keys().size() > 1 ? 1 : inParts ? KNOWN_IN_PARTS : UNKNOWN;
    }
    // A term is safe if it has one sense, whose word leads back to it.
    Translator back = translator.reversed();
    double returning = 0;
    for (Translation sense : translations.subList(0, Math.min(SENSES, translations.size()))) {
      for (Translation again : wholeTranslations(back, sense.text())) {
        if (again.key().equals(String.join(" ", term.keys())) || again.text().equals(form)) {
          returning += sense.weight() * again.weight();
        }
      }
    }
    return KNOWN_SURELY + 1 - Math.sqrt(Math.min(1, returning));
  }

  /** The pack's translations of all of a text, and not of its parts. */
  static List<Translation> wholeTranslations(Translator translator, String text) {
    int words = WordSplitter.of(translator.source()).contentWords(text).size();
    return translator.translate(text).stream()
        .filter(span -> span.wordCount() == words)
        .filter(
            span ->
                span.kind() == TranslatedSpan.Kind.WORD
                    || span.kind() == TranslatedSpan.Kind.PHRASE)
        .findFirst()
        .map(TranslatedSpan::translations)
        .orElse(List.of());
  }
}
