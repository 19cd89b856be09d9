package dev.dragoman.analysis;

import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.io.WorkLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/** Cuts text into {@link Word}s. Thread-safe. */
public final class WordSplitter {
  private static final Map<List<Object>, WordSplitter> INSTANCES = new ConcurrentHashMap<>();
  private static final Pattern SMALL_LETTER = Pattern.compile("[\\p{Ll}\\p{Lo}]");
  private static final int MIN_SHOUT_LENGTH = 3;
  private static final int WORDS_A_CHECK = 512;

  private final Analyzer analyzer;

  /** If there is one, it stands for the token filters, which the analyzer then lacks. */
  private final @Nullable KeyMemo keys;

  private final @Nullable Tagger tagger;

  private WordSplitter(Analyzer analyzer, @Nullable KeyMemo keys, @Nullable Tagger tagger) {
    this.analyzer = analyzer;
    this.keys = keys;
    this.tagger = tagger;
  }

  /** The splitter of the latest analysis, whose keys are those of packs. */
  public static WordSplitter of(Language language) {
    return of(language, AnalysisVersion.LATEST);
  }

  /** The splitter whose keys are the terms of an index of that version. */
  public static WordSplitter of(Language language, AnalysisVersion version) {
    return INSTANCES.computeIfAbsent(
        List.of(language, version),
        unused -> {
          LanguageAnalyzer whole = LanguageAnalyzer.forWords(language, version);
          // Their filters go by what the tokenizer has read from the sentence.
          return language.code().matches("ja|ko")
              ? new WordSplitter(whole, null, null)
              : new WordSplitter(whole.tokensOnly(), new KeyMemo(whole.filtersOnly()), null);
        });
  }

  /** A splitter that tells content words by their tags rather than by a list; the same for null. */
  public WordSplitter withTagger(@Nullable Tagger other) {
    return new WordSplitter(analyzer, keys, other);
  }

  /** All words of the text in order, function words included. */
  public List<Word> split(String text) {
    return tagger == null ? untagged(text) : tagged(text, untagged(text), tagger);
  }

  /** The tagger also gets the marks between the words, as it did in training. */
  private static List<Word> tagged(String text, List<Word> words, Tagger tagger) {
    List<String> tokens = new ArrayList<>();
    int[] places = new int[words.size()];
    for (int i = 0, end = 0; i <= words.size(); i++) {
      String between =
          text.substring(
              end, Math.max(end, i < words.size() ? words.get(i).start() : text.length()));
      between
          .codePoints()
          .filter(c -> !Character.isWhitespace(c))
          .mapToObj(Character::toString)
          .forEach(tokens::add);
      if (i < words.size()) {
        places[i] = tokens.size();
        tokens.add(words.get(i).text());
        end = words.get(i).end();
      }
    }
    List<Tag> tags = tagger.tag(tokens);
    return IntStream.range(0, words.size())
        .mapToObj(
            i -> {
              Word word = words.get(i);
              Tag tag = tags.get(places[i]);
              // Question words such as "how" are adverbs, and "have" is a verb; the list knows
              // better.
              boolean content =
                  tag.isContent() && (word.content() || tag.universal().matches("NOUN|PROPN"));
              return new Word(word.text(), word.key(), word.start(), word.end(), content, tag);
            })
        .toList();
  }

  private List<Word> untagged(String text) {
    List<Word> words = analyze(text, text);
    // In a sentence typed in capitals, "WHO" and "IT" are not acronyms.
    if (words.size() >= MIN_SHOUT_LENGTH && !SMALL_LETTER.matcher(text).find()) {
      char[] lowered = text.toCharArray();
      for (int i = 0; i < lowered.length; i++) {
        lowered[i] = Character.toLowerCase(lowered[i]);
      }
      return analyze(new String(lowered), text);
    }
    return words;
  }

  /** The words of the text that are not function words. */
  public List<Word> contentWords(String text) {
    List<Word> content = new ArrayList<>(split(text));
    content.removeIf(word -> !word.content());
    return Collections.unmodifiableList(content);
  }

  private List<Word> analyze(String text, String original) {
    List<Word> words = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        if (words.size() % WORDS_A_CHECK == WORDS_A_CHECK - 1) {
          WorkLimit.check();
        }
        int start = offsets.startOffset();
        int end = offsets.endOffset();
        KeyMemo.Entry known = keys == null ? null : keys.of(term);
        if (known == null) {
          words.add(
              new Word(
                  original.substring(start, end),
                  term.toString(),
                  start,
                  end,
                  FunctionWordFilter.isContent(type)));
        } else if (!known.key().isEmpty()) {
          boolean asWritten =
              known.token().length() == end - start && original.startsWith(known.token(), start);
          words.add(
              new Word(
                  asWritten ? known.token() : original.substring(start, end),
                  known.key(),
                  start,
                  end,
                  known.content()));
        }
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
