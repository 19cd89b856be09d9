package dev.dragoman.internal.solr.schema;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.similarity.CrossLanguageParser;
import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.io.IOUtils;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/** The text of a document or request in one language. */
public record StoredText(Language language, String text) {
  /** Reads a document's stored language fields; empty if it has no text in any. */
  public static Optional<StoredText> of(SolrDocument document, QueryFields fields) {
    Map<Language, StringJoiner> texts = new LinkedHashMap<>();
    // Titles come first, in whatever order the fields were stored.
    for (String name :
        document.getFieldNames().stream()
            .sorted(
                Comparator.comparing((String field) -> !field.startsWith("title"))
                    .thenComparing(field -> field))
            .toList()) {
      fields
          .languageOfStored(name, document)
          .ifPresent(
              language ->
                  document
                      .getFieldValues(name)
                      .forEach(
                          value ->
                              texts
                                  .computeIfAbsent(language, unused -> new StringJoiner("\n\n"))
                                  .add(value.toString())));
    }
    return texts.entrySet().stream()
        .max(Comparator.comparingInt(text -> text.getValue().length()))
        .map(text -> new StoredText(text.getKey(), text.getValue().toString()));
  }

  /** Fetches an indexed document that the request's filters allow. */
  public static StoredText byId(SolrQueryRequest request, String id, QueryFields fields)
      throws IOException {
    List<SolrDocument> found = InnerSearch.documents(request, List.of(id));
    if (found.isEmpty()
        || !id.equals(String.valueOf(found.get(0).getFieldValue(InnerSearch.idField(request))))) {
      throw new BadInputException("There is no document with the id '" + id + "'.");
    }
    return of(found.get(0), fields)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The document '" + id + "' has no stored text in a field with a language."));
  }

  /** The text that was posted, as the parameter {@code text} or as the body; null if none was. */
  public static @Nullable String posted(SolrQueryRequest request) throws IOException {
    String text = request.getParams().get("text");
    if (text == null && request.getContentStreams() != null) {
      for (ContentStream body : request.getContentStreams()) {
        try (Reader reader = body.getReader()) {
          char[] buffer = new char[CrossLanguageParser.LONGEST_QUERY + 1];
          text = new String(buffer, 0, IOUtils.read(reader, buffer));
        }
      }
    }
    return text == null || text.isBlank() ? null : checked(text);
  }

  public static String checked(String text) {
    if (text.length() > CrossLanguageParser.LONGEST_QUERY) {
      throw new BadInputException(
          "The text is longer than the limit of "
              + CrossLanguageParser.LONGEST_QUERY
              + " characters.");
    }
    return text;
  }

  /** The start of the text, as much as a query may have. */
  public String head() {
    return text.substring(0, Math.min(text.length(), CrossLanguageParser.LONGEST_QUERY));
  }
}
