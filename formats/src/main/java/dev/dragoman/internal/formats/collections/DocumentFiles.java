package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads documents from files and folders, and refuses an id that comes twice. Not thread-safe. */
public final class DocumentFiles {
  private static final Set<String> STANDARD_FIELDS = Set.of("id", "lang", "title", "text");
  private static final Pattern PAGE = Pattern.compile(".*\\.(txt|text|md|html?|xhtml)");

  private final @Nullable Language language;
  private final Reporter reporter;
  private final Set<String> ids = new HashSet<>();

  /** The language, if given, is that of documents that name none. */
  public DocumentFiles(@Nullable Language language, Reporter reporter) {
    this.language = language;
    this.reporter = reporter;
  }

  /** Reads a file, or all text and HTML files below a folder. */
  public void read(Path path, SourceDocument.Sink sink) throws IOException {
    read(path, id -> true, sink);
  }

  /** Like {@link #read(Path, SourceDocument.Sink)}, for those files of a folder that are wanted. */
  public void read(Path path, Predicate<String> wanted, SourceDocument.Sink sink)
      throws IOException {
    int before = ids.size();
    SourceDocument.Sink checked = document -> sink.accept(checked(document));
    if (Files.isDirectory(path)) {
      readFolder(path, wanted, checked);
    } else {
      readFile(path, String.valueOf(path.getFileName()), checked);
    }
    if (ids.size() == before) {
      throw new BadInputException(path + ": there are no documents here.");
    }
  }

  private void readFolder(Path folder, Predicate<String> wanted, SourceDocument.Sink sink)
      throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    List<String> others = new ArrayList<>();
    for (Path file : files) {
      String id = folder.relativize(file).toString().replace(File.separatorChar, '/');
      if (!PAGE.matcher(TextFile.plainName(file)).matches()
          || id.startsWith(".")
          || id.contains("/.")) {
        others.add(id);
      } else if (wanted.test(id)) {
        try (TextFile text = open(file)) {
          // With the folder's name, so that en/index.html does not replace de/index.html.
          sink.accept(
              Pages.read(text, folder.toAbsolutePath().normalize().getFileName() + "/" + id));
        }
      }
    }
    if (!others.isEmpty()) {
      reporter.warn(
          folder
              + ": skipped "
              + others.size()
              + " hidden files or files that are not text or HTML, such as "
              + others.get(0)
              + ".");
    }
  }

  private TextFile open(Path file) throws IOException {
    return TextFile.open(file, language == null ? List.of() : List.of(language), reporter);
  }

  private void readFile(Path path, String id, SourceDocument.Sink sink) throws IOException {
    try (TextFile file = open(path)) {
      String name = TextFile.plainName(path);
      String start = file.peekText();
      // Spreadsheets save tab-separated text as .txt.
      boolean table = name.matches(".*\\.(csv|tsv|tab)") || start.matches("(?i)(.*\t)?id\t.*");
      if (!table && PAGE.matcher(name).matches() && !start.startsWith("{\"")) {
        sink.accept(Pages.read(file, id));
      } else if (!table
          && (name.matches(".*\\.(nd)?jsonl?") || start.startsWith("{") || start.startsWith("["))) {
        JsonDocuments.read(file, sink);
      } else {
        readTable(file, sink);
      }
    }
  }

  private void readTable(TextFile file, SourceDocument.Sink sink) throws IOException {
    Rows rows = new Rows(file, "\t;,|", reporter);
    List<String> header = rows.next();
    if (header == null) {
      return;
    }
    if (header.stream().noneMatch("id"::equalsIgnoreCase)) {
      throw rows.fault(
          "expected a header with the columns id and text, and perhaps lang and title.");
    }
    if (header.stream()
            .filter(name -> !name.isEmpty())
            .map(name -> name.toLowerCase(Locale.ROOT))
            .distinct()
            .count()
        < header.stream().filter(name -> !name.isEmpty()).count()) {
      throw rows.fault("two columns have the same name.");
    }
    for (List<String> row; (row = rows.next()) != null; ) {
      ObjectNode fields = JsonNodeFactory.instance.objectNode();
      for (int i = 0; i < row.size(); i++) {
        if (row.get(i).isEmpty()) {
          continue;
        }
        if (i >= header.size() || header.get(i).isEmpty()) {
          throw rows.fault(
              "column "
                  + (i + 1)
                  + " has no name in the header. Quote a cell that holds the separator.");
        }
        fields.put(header.get(i), row.get(i));
      }
      sink.accept(new SourceDocument(fields, file.path(), rows.lineNumber()));
    }
  }

  private SourceDocument checked(SourceDocument read) {
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> field : read.fields().properties()) {
      String lower = field.getKey().strip().toLowerCase(Locale.ROOT);
      JsonNode value = field.getValue();
      // Solr would take an object for an atomic update, or for a child document.
      if (value.isObject()
          || StreamSupport.stream(value.spliterator(), false).anyMatch(JsonNode::isContainerNode)) {
        throw read.fault(
            "the field '"
                + field.getKey()
                + "' is nested. A field holds a value or a list of values.");
      }
      if (!value.isNull()) {
        fields.set(STANDARD_FIELDS.contains(lower) ? lower : field.getKey(), value);
      }
    }
    SourceDocument document =
        new SourceDocument(fields, read.file(), read.line(), read.alternates());
    if (document.id().isBlank()) {
      throw read.fault("the document has no id.");
    }
    fields.put("id", document.id());
    if (!ids.add(document.id())) {
      throw read.fault("the id '" + document.id() + "' was used before.");
    }
    String tag = fields.path("lang").asText();
    if (!tag.isBlank()) {
      fields.put(
          "lang",
          Language.find(tag)
              .orElseThrow(
                  () ->
                      read.fault(
                          "unknown language '" + tag + "'. Use a code such as en, de or zh-Hant."))
              .code());
    } else if (language != null) {
      fields.put("lang", language.code());
    } else {
      fields.remove("lang");
    }
    return document;
  }
}
