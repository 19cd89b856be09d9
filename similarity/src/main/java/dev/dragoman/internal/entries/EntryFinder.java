package dev.dragoman.internal.entries;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Proposal;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.TermLookups;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.similarity.Match;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/** Looks up words' entries in the fields of one language. Not thread-safe. */
public final class EntryFinder {
  /**
   * In a text with more words than the budget has room for, each gets only so many translations.
   */
  private static final int BRIEF_TRANSLATIONS = 4;

  private static final int BRIEF_TRANSLATIONS_IF_NONE_INDEXED = 12;
  private static final int MIN_LONG_TEXT = 100;

  /** The candidates in each field. */
  private record Entry(List<Candidates> byField) implements Accountable {
    @Override
    public long ramBytesUsed() {
      return byField.stream().mapToLong(Candidates::ramBytesUsed).sum();
    }
  }

  private final List<FieldTranslator> fields;
  private final Settings settings;
  private final IndexFacts facts;
  private final @Nullable Lexicon lexicon;
  private final List<String> names;
  private final Object identity;
  private final List<Disclosure> disclosures;
  private boolean brief;

  private EntryFinder(
      List<FieldTranslator> fields,
      Settings settings,
      IndexFacts facts,
      boolean mayListHiddenTerms) {
    Translator translator = fields.get(0).translator();
    this.fields = fields;
    this.settings = settings;
    this.facts = facts;
    this.lexicon = translator == null ? null : new Lexicon(translator);
    this.names = fields.stream().map(field -> field.field().name()).toList();
    this.identity =
        List.of(
            fields.stream().map(FieldTranslator::identity).toList(),
            lexicon == null ? "" : lexicon.identity(),
            settings.supplementsEngineQuery());
    this.disclosures =
        names.stream()
            .map(
                name ->
                    new Disclosure(
                        facts, name, translator, settings.options().explained, mayListHiddenTerms))
            .toList();
  }

  /** One for each language of some fields, which are given with their boosts. */
  public static List<EntryFinder> of(Map<String, Float> boosts, Settings settings, IndexFacts facts)
      throws IOException {
    Map<Optional<Language>, List<FieldTranslator>> byLanguage = new LinkedHashMap<>();
    for (FieldTranslator field : FieldTranslator.of(boosts, settings, facts)) {
      byLanguage
          .computeIfAbsent(
              Optional.ofNullable(field.field().language()), unused -> new ArrayList<>())
          .add(field);
    }
    boolean mayListHiddenTerms = facts.mayListHiddenTerms();
    return byLanguage.values().stream()
        .map(fields -> new EntryFinder(fields, settings, facts, mayListHiddenTerms))
        .toList();
  }

  public List<FieldTranslator> fields() {
    return fields;
  }

  /** Null for the fields that have none. */
  public @Nullable Language language() {
    return fields.get(0).field().language();
  }

  /** Whether that is another than the query's. */
  public boolean isForeign() {
    return fields.get(0).isForeign();
  }

  /** Null for fields that are searched as typed. */
  public @Nullable Lexicon lexicon() {
    return lexicon;
  }

  /** Says how many words, each counted once for each field, share the term budget. */
  public void expect(int words) {
    brief = (long) words * BRIEF_TRANSLATIONS > settings.maxTerms() && words > MIN_LONG_TEXT;
  }

  /** Whether the text is so long that a word has only its best few translations. */
  public boolean isBrief() {
    return brief;
  }

  /** The entry, as a group for each field. */
  public List<CandidateGroup> find(WordLookup wanted) throws IOException {
    List<CandidateGroup> groups = lookUp(brief ? wanted.briefly(BRIEF_TRANSLATIONS) : wanted);
    // A word must not be lost only because the fields lack its very best translations.
    return brief
            && wanted.arc().rows().size() > BRIEF_TRANSLATIONS
            && groups.stream().noneMatch(CandidateGroup::isSearched)
        ? lookUp(wanted.briefly(BRIEF_TRANSLATIONS_IF_NONE_INDEXED))
        : groups;
  }

  private List<CandidateGroup> lookUp(WordLookup wanted) throws IOException {
    WorkLimit.check();
    TermLookups.ALL.increment();
    IndexFacts.Memo memo = isShared(wanted) ? facts.memo() : null;
    CacheKey key = keyOf(wanted);
    Entry entry = memo == null ? null : (Entry) memo.get(key);
    if (entry != null) {
      TermLookups.CACHED.increment();
    } else {
      entry = decide(wanted);
      if (memo != null) {
        memo.put(key, entry);
      }
    }
    List<CandidateGroup> groups = new ArrayList<>(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      groups.add(
          new CandidateGroup(
              wanted.arc(), fields.get(i), entry.byField.get(i), disclosures.get(i)));
    }
    return groups;
  }

  /** Pins are one asker's own, and so are the closest spellings among those that filters allow. */
  private boolean isShared(WordLookup wanted) throws IOException {
    return !(wanted.is(WordLookup.Trait.GUESSED) && facts.mayListHiddenTerms())
        && settings.options().choices.stream()
            .noneMatch(choice -> choice.source().equalsIgnoreCase(wanted.arc().text()));
  }

  private CacheKey keyOf(WordLookup wanted) {
    Arc arc = wanted.arc();
    return new CacheKey(
        settings.from(),
        names,
        language(),
        arc.text(),
        List.of(
            identity,
            settings.options().match,
            arc.kind(),
            arc.key(),
            arc.basis(),
            arc.wordCount(),
            arc.isFixed() ? arc.rows() : arc.rows().size(),
            wanted.typed(),
            wanted.traits(),
            wanted.negated()));
  }

  private Entry decide(WordLookup wanted) throws IOException {
    List<List<Proposal>> proposals = new ArrayList<>();
    double meanLength = 0;
    for (FieldTranslator field : fields) {
      proposals.add(field.propose(wanted));
      meanLength =
          Math.max(meanLength, field.size().occurrences() / Math.max(1, field.size().documents()));
    }
    // Whatever matches for an excluded word would bar a document.
    Match match =
        wanted.is(WordLookup.Trait.EXCLUDED) && settings.options().match == Match.LOOSE
            ? Match.NORMAL
            : settings.options().match;
    return new Entry(
        EntryDecider.decide(
            wanted.arc(), proposals, match, !settings.supplementsEngineQuery(), meanLength));
  }
}
