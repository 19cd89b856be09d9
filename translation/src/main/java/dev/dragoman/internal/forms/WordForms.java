package dev.dragoman.internal.forms;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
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
  private static final double MIN_STRENGTH_OF_BEST = 0.02;
  private static final double MIN_SHARED_MEANING = 0.1;
  private static final int MAX_ENDING = 3;
  private static final int MIN_STEM = 3;
  private static final int MAX_ACRONYM = 5;
  private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{2," + MAX_ACRONYM + "}");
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
    forms.addAll(rules.singulars(text));
    for (String form : forms) {
      Phrase other = whole(form);
      if (other != null && !other.key().equals(word.key()) && mayBe(other, word)) {
        found.add(form);
      }
    }
    for (String feminine : rules.feminines(text)) {
      Phrase other = whole(feminine);
      boolean sameKey = other != null && other.key().equals(word.key());
      if (other != null && (sameKey || mayBe(other, word))) {
        if (!sameKey) {
          found.add(feminine);
          found.addAll(rules.plurals(feminine));
        }
        found.addAll(InclusiveForms.of(text, feminine, language));
      }
    }
    return List.copyOf(found);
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
      if (listed != null && mayBe(word, listed)) {
        found.putIfAbsent(listed.key(), listed);
      }
    }
    return found.values().stream()
        .sorted(
            (one, other) -> Float.compare(table.evidence(other.key()), table.evidence(one.key())))
        .toList();
  }

  /** Whether a key is short enough to be that of an acronym. */
  public static boolean mayBeOfAcronym(String key) {
    return key.length() <= MAX_ACRONYM && !Scripts.isUnspaced(key.charAt(0));
  }

  /** Where an acronym and a word share a stem, as LED and Leder do, the rows of the one typed. */
  public static List<TableRow> ownRows(Phrase word, List<TableRow> rows, TranslationTable table) {
    Headword listed = table.ceiling(word.key());
    String typed = word.form();
    // An acronym is told from all other forms, and any other form only from acronyms.
    Predicate<String> isOther =
        form ->
            (isAcronym(form) || isAcronym(typed))
                && !form.equalsIgnoreCase(typed)
                && !bare(form).equals(bare(typed));
    if (listed == null
        || !listed.forms().contains(typed)
        || listed.forms().stream().noneMatch(isOther)) {
      return rows;
    }
    List<TableRow> own =
        rows.stream()
            .filter(
                row ->
                    table
                        .reversed()
                        .rows(
                            new Phrase(row.target().key(), row.target().forms().get(0)),
                            MIN_STRENGTH_OF_BEST)
                        .stream()
                        .map(TableRow::target)
                        .noneMatch(
                            back ->
                                back.key().equals(word.key()) && isOther.test(back.forms().get(0))))
            .toList();
    return own.isEmpty() ? rows : own;
  }

  private static boolean isAcronym(String text) {
    return ACRONYM.matcher(text).matches();
  }

  private static String bare(String form) {
    return form.replaceFirst("'?s$", "").toLowerCase(Locale.ROOT);
  }

  private List<String> spellings(String text) {
    List<String> forms = new ArrayList<>();
    if (isAcronym(text)) {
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
   * Whether the pack knows too little of a form to object, or translates it as it does the word.
   */
  private boolean mayBe(Phrase form, Phrase word) {
    float evidence = table.evidence(form.key());
    // In a small glossary every word is barely seen, and none is noise.
    if (evidence == 0
        || (evidence <= BARELY_SEEN && table.evidence(word.key()) >= TIMES_RARER * evidence)) {
      return true;
    }
    List<String> meant = meanings(word).flatMap(WordForms::wordsOf).toList();
    return meanings(form)
            .filter(
                row ->
                    wordsOf(row)
                        .anyMatch(one -> meant.stream().anyMatch(other -> areAlike(one, other))))
            .mapToDouble(row -> row.scores().forward())
            .sum()
        >= MIN_SHARED_MEANING;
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
