package dev.dragoman.internal.segments;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The documents of one language in a field that has several. It has a name like any field, so that
 * statistics, tables and plans are by language without knowing of it. Whatever reads a segment's
 * field by such a name goes through here.
 *
 * @param languageField the indexed field that has each document's language
 */
public record FieldSlice(String field, String languageField, Language language) {
  /** No field of a schema has it in its name. */
  private static final char SEPARATOR = '\u001F';

  /** A field with more values is no field of languages. */
  private static final int MAX_VALUES = 1_000;

  /** It ends in its language, as the names of one field in several languages do. */
  public String name() {
    return field + SEPARATOR + languageField + SEPARATOR + "_" + language.code();
  }

  private static @Nullable FieldSlice parse(String name) {
    String[] parts = name.indexOf(SEPARATOR) < 0 ? null : name.split(String.valueOf(SEPARATOR));
    return parts == null || parts.length != 3
        ? null
        : new FieldSlice(parts[0], parts[1], Language.of(parts[2].substring(1)));
  }

  /** The field of the index that a name stands for. */
  public static String fieldOf(String name) {
    int end = name.indexOf(SEPARATOR);
    return end < 0 ? name : name.substring(0, end);
  }

  /** How descriptions of queries show a name. */
  public static String describe(String name) {
    FieldSlice slice = parse(name);
    return slice == null
        ? name
        : slice.field + "[" + slice.languageField + "=" + slice.language + "]";
  }

  /** The values of a field of languages that name one, such as de, de-AT and deu. */
  public static Map<BytesRef, Language> languagesIn(LeafReader segment, String languageField)
      throws IOException {
    Map<BytesRef, Language> values = new TreeMap<>();
    TermsEnum terms = Terms.getTerms(segment, languageField).iterator();
    int count = 0;
    for (BytesRef term; (term = terms.next()) != null; ) {
      if (++count > MAX_VALUES) {
        throw new BadInputException(
            "The field '"
                + languageField
                + "' has over "
                + MAX_VALUES
                + " values, so it is no field of languages.");
      }
      BytesRef value = BytesRef.deepCopyOf(term);
      Language.find(Term.toString(value)).ifPresent(language -> values.put(value, language));
    }
    return values;
  }

  /** The terms under a name; null if there are none. */
  public static @Nullable Terms terms(LeafReader segment, String name) throws IOException {
    FieldSlice slice = parse(name);
    Terms all = segment.terms(fieldOf(name));
    if (slice == null || all == null) {
      return all;
    }
    // The unified highlighter's reader gives the highlighted field's terms for every field.
    LeafReader whole = FilterLeafReader.unwrap(segment);
    FixedBitSet documents =
        SegmentTables.get(
            whole,
            FixedBitSet.class,
            List.of(slice.languageField, slice.language),
            () -> slice.documents(whole));
    return documents.scanIsEmpty() ? null : new SliceTerms(all, documents);
  }

  public static TermsEnum dictionary(LeafReader segment, String name) throws IOException {
    Terms terms = terms(segment, name);
    return terms == null ? TermsEnum.EMPTY : terms.iterator();
  }

  /** A term's documents; null if it has none. */
  public static @Nullable PostingsEnum postings(LeafReader segment, String name, BytesRef term)
      throws IOException {
    TermsEnum dictionary = dictionary(segment, name);
    return dictionary.seekExact(term) ? dictionary.postings(null, PostingsEnum.NONE) : null;
  }

  /** Whether a document is among those under a name. The terms are the name's own. */
  public static boolean holds(Terms terms, int doc) {
    return !(terms instanceof SliceTerms slice) || slice.documents.get(doc);
  }

  private FixedBitSet documents(LeafReader segment) throws IOException {
    FixedBitSet documents = new FixedBitSet(segment.maxDoc());
    for (Map.Entry<BytesRef, Language> value : languagesIn(segment, languageField).entrySet()) {
      if (value.getValue().equals(language)) {
        documents.or(segment.postings(new Term(languageField, value.getKey()), PostingsEnum.NONE));
      }
    }
    return documents;
  }
}
