package dev.dragoman.internal.forms;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.variants.InclusiveForms;
import dev.dragoman.internal.variants.Inflections;
import dev.dragoman.internal.variants.KanaSpellings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a word that have another key than it has: plurals, feminines, and other spellings.
 * Rules propose them, and the pack refuses those that it knows as other words: Busse is the plural
 * of Bus, but Pasten is not that of Pasta.
 */
public final class WordForms {
  /** What the pack says of a word that it has seen no more often is as likely noise. */
  private static final float BARELY_SEEN = 5;

  private static final float TIMES_RARER = 10;

  /** A commoner word is not one whose hyphen was left out. */
  private static final float MAX_EVIDENCE_WITHOUT_HYPHEN = 20;

  private static final int MAX_LENGTH = 40;
  private static final int MEANINGS = 8;
  private static final int FORMS_TRIED = 2;
  private static final double MIN_STRENGTH_OF_BEST = 0.02;
  private static final double MIN_SHARED_MEANING = 0.1;
  private static final double MIN_SHARED_IF_COMMONER = 0.4;
  private static final int MAX_ENDING = 3;
  private static final int MIN_STEM = 3;
  private static final Pattern DOTTED = Pattern.compile("(\\p{L}\\.){1,5}\\p{L}\\.?");
  private static final Pattern HYPHENATED = Pattern.compile("\\p{L}+-\\p{L}+");

  private final TranslationTable table;
  private final Language language;
  private final Inflections rules;

  /** For the language that the table leads from. */
  public WordForms(TranslationTable table) {
    this.table = table instanceof PivotTable pivot ? pivot.first() : table;
    this.language = table.source();
    this.rules = Inflections.of(language);
  }

  /** How else documents may write a translation. */
  public List<String> inDocuments(Headword translation) {
    String text = translation.forms().get(0);
    Phrase word = new Phrase(translation.key(), text);
    Set<String> found = new LinkedHashSet<>();
    List<String> forms = spellings(text);
    if (language.code().equals("ja")) {
      KanjiWords.readingOf(text).forEach(reading -> forms.addAll(KanaSpellings.of(reading)));
    }
    forms.addAll(rules.plurals(text));
    for (String singular : rules.singulars(text)) {
      // Most words only end like plurals, and a pack that knows a true one well has its singular.
      Phrase other = whole(singular);
      if (other != null
          && (table.evidence(other.key()) > 0 || table.evidence(word.key()) <= BARELY_SEEN)) {
        forms.add(singular);
      }
    }
    for (String form : forms) {
      Phrase other = whole(form);
      if (other != null && !other.key().equals(word.key()) && standsFor(other, word)) {
        found.add(form);
      }
    }
    // The commonest form may be a plural: Kunden, Kunde.
    for (String masculine :
        translation.forms().subList(0, Math.min(FORMS_TRIED, translation.forms().size()))) {
      addFeminines(new Phrase(word.key(), masculine), found);
    }
    return List.copyOf(found);
  }

  private void addFeminines(Phrase word, Set<String> found) {
    for (String feminine : rules.feminines(word.form())) {
      Phrase other = whole(feminine);
      if (other != null && !other.key().equals(word.key()) && standsFor(other, word)) {
        found.add(feminine);
        found.addAll(rules.plurals(feminine));
      }
      found.addAll(InclusiveForms.of(word.form(), feminine, language));
    }
  }

  /**
   * The pack's words that a typed one is a form of, the commonest first. If the pack has the word
   * itself, only those count that are no rarer, and those that a glossary beside the pack has.
   */
  public List<Phrase> inPack(Phrase word, Predicate<String> inGlossary) {
    String text = word.form();
    if (text.length() > MAX_LENGTH) {
      return List.of();
    }
    float own = table.evidence(word.key());
    List<String> forms = spellings(text);
    forms.addAll(rules.masculines(text));
    forms.addAll(rules.singulars(text));
    if (language.code().equals("ja")) {
      forms.addAll(KanjiWords.readAs(text, table));
    } else if (own <= MAX_EVIDENCE_WITHOUT_HYPHEN && text.chars().allMatch(Character::isLetter)) {
      for (int cut = 1; cut < text.length() - 1; cut++) {
        forms.add(text.substring(0, cut) + '-' + text.substring(cut));
      }
    }
    Map<String, Phrase> found = new LinkedHashMap<>();
    for (String form : forms) {
      Phrase phrase = whole(form);
      if (phrase == null || phrase.key().equals(word.key())) {
        continue;
      }
      Phrase listed =
          inGlossary.test(phrase.key())
              ? phrase
              : table.evidence(phrase.key()) >= Math.max(own, Float.MIN_VALUE)
                  ? listed(phrase)
                  : null;
      if (listed != null
          && (isUnknown(word, listed) || sharedMeaning(word, listed) >= MIN_SHARED_MEANING)) {
        found.putIfAbsent(listed.key(), listed);
      }
    }
    return found.values().stream()
        .sorted(
            (one, other) -> Float.compare(table.evidence(other.key()), table.evidence(one.key())))
        .toList();
  }

  private List<String> spellings(String text) {
    List<String> forms = new ArrayList<>();
    if (SharedStems.isAcronym(text)) {
      forms.add(String.join(".", text.split("")));
    } else if (DOTTED.matcher(text).matches()) {
      forms.add(text.replace(".", "").toUpperCase(Locale.ROOT));
    } else if (HYPHENATED.matcher(text).matches()) {
      forms.add(text.replace("-", ""));
    } else if (language.code().equals("ja") && KanaSpellings.isKana(text)) {
      forms.addAll(KanaSpellings.of(text));
    }
    return forms;
  }

  /** Null if analysis takes either end of the text for a function word. */
  private @Nullable Phrase whole(String text) {
    Phrase phrase = Phrase.of(text, language);
    return phrase != null && phrase.form().length() == text.length() ? phrase : null;
  }

  /** The text as the pack writes it; null if the pack has at most its stem. */
  private @Nullable Phrase listed(Phrase phrase) {
    Headword known = table.ceiling(phrase.key());
    if (known == null || !known.key().equals(phrase.key())) {
      return null;
    }
    String letters = PartVocabulary.fold(phrase.form(), language);
    return known.forms().stream()
        .filter(form -> PartVocabulary.fold(form, language).equals(letters))
        .findFirst()
        .map(form -> new Phrase(known.key(), form))
        .orElse(null);
  }

  /**
   * Whether a document with the form's stem is about the word. It is not if the stem is mostly
   * another word's, as that of voyageuse is the one of voyage.
   */
  private boolean standsFor(Phrase form, Phrase word) {
    if (isUnknown(form, word)) {
      return true;
    }
    Phrase listed = listed(form);
    Headword stem = table.ceiling(form.key());
    return listed != null
        && stem != null
        && !table.otherWords(form.key(), stem.forms().subList(0, 1)).contains(listed.form())
        && sharedMeaning(listed, word)
            >= (stem.evidence() > table.evidence(word.key())
                ? MIN_SHARED_IF_COMMONER
                : MIN_SHARED_MEANING);
  }

  /** Whether the pack knows too little of a form to object. */
  private boolean isUnknown(Phrase form, Phrase word) {
    float evidence = table.evidence(form.key());
    // In a small glossary every word is barely seen, and none is noise.
    return evidence <= BARELY_SEEN && table.evidence(word.key()) >= TIMES_RARER * evidence;
  }

  /** The share of a form's translations that are the word's too. */
  private double sharedMeaning(Phrase form, Phrase word) {
    List<String> meant = meanings(word).flatMap(WordForms::wordsOf).toList();
    return meanings(form)
        .filter(
            row ->
                wordsOf(row)
                    .anyMatch(one -> meant.stream().anyMatch(other -> areAlike(one, other))))
        .mapToDouble(row -> row.scores().forward())
        .sum();
  }

  private Stream<TableRow> meanings(Phrase word) {
    return table.rows(word, MIN_STRENGTH_OF_BEST).stream().limit(MEANINGS);
  }

  private static Stream<String> wordsOf(TableRow row) {
    return Stream.of(row.target().key().split(" "));
  }

  /** The other language's stemmer may have missed the same inflection: bus, buse. */
  private static boolean areAlike(String one, String other) {
    return one.equals(other)
        || (Math.min(one.length(), other.length()) >= MIN_STEM
            && Math.abs(one.length() - other.length()) <= MAX_ENDING
            && (one.startsWith(other) || other.startsWith(one)));
  }
}
