package dev.dragoman.cli.corpus;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.alignment.Article;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.articles.ArticleCodec;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.io.Dates;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.SpillingList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads documents as articles to be matched. */
public final class Articles {
  private Articles() {}

  /** Reads a file or folder. A field that is named must be in every document. */
  public static List<Article> read(
      Path path,
      Language language,
      @Nullable String dateField,
      @Nullable String groupField,
      Reporter reporter)
      throws IOException {
    List<Article> articles = new SpillingList<>(new ArticleCodec());
    Skipped skipped = new Skipped(path);
    new DocumentFiles(language, reporter)
        .read(
            path,
            document -> {
              String given = document.fields().path("lang").asText();
              if (!given.equals(language.code())) {
                throw document.fault(
                    "the document is in "
                        + given
                        + ", but this side of the pair is "
                        + language
                        + ". Name the files in the order of the pair.");
              }
              String text = textOf(document.fields());
              if (text.isBlank()) {
                skipped.add("documents with no text", document.line());
              } else {
                articles.add(
                    new Article(
                        document.id(),
                        text,
                        dateField == null ? null : date(document, dateField),
                        groupField == null ? null : value(document, groupField)));
              }
            });
    skipped.report(reporter);
    if (articles.isEmpty()) {
      throw new BadInputException(
          path, 1, "no document has a 'text' field, so there is nothing to match.");
    }
    return articles;
  }

  /** A document's title and text. */
  public static String textOf(JsonNode fields) {
    return (text(fields.path("title")) + "\n\n" + text(fields.path("text"))).strip();
  }

  /** A field's value, or its values as paragraphs. */
  public static String text(JsonNode value) {
    return value.isArray()
        ? StreamSupport.stream(value.spliterator(), false)
            .map(JsonNode::asText)
            .collect(Collectors.joining("\n\n"))
        : value.asText();
  }

  private static String value(SourceDocument document, String field) {
    return document.fields().properties().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(field))
        .map(entry -> text(entry.getValue()).strip())
        .findFirst()
        .orElseThrow(() -> document.fault("the document has no '" + field + "' field."));
  }

  private static LocalDate date(SourceDocument document, String field) {
    String value = value(document, field);
    try {
      return Dates.parse(value);
    } catch (BadInputException e) {
      throw document.fault(String.valueOf(e.getMessage()));
    }
  }
}
