package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.containers.JsonObjects;
import dev.dragoman.internal.formats.documents.DocumentText;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads documents from files and folders, and refuses an id that comes twice. Not thread-safe. */
public final class DocumentFiles {

  private final @Nullable Language language;
  private final Reporter reporter;
  private final StandardFields standard;

  /** The language, if given, is that of documents that name none. */
  public DocumentFiles(@Nullable Language language, Reporter reporter) {
    this.language = language;
    this.reporter = reporter;
    this.standard = new StandardFields(language, reporter);
  }

  /** Reads a file, or all documents below a folder. */
  public void read(Path path, SourceDocument.Sink sink) throws IOException {

    read(path, Ids.below(path), sink);
  }

  /** Gives a file its id, by its path in the folder, or none if it is to be left out. */
  public interface Ids {
    Optional<String> of(String file);

    /** With the folder's name, so that en/index.html does not replace de/index.html. */
    static Ids below(Path folder) {
      return file -> Optional.of(folder.toAbsolutePath().normalize().getFileName() + "/" + file);
    }
  }

  /** Like {@link #read(Path, SourceDocument.Sink)}, with other ids for the files of a folder. */
  public void read(Path path, Ids ids, SourceDocument.Sink sink) throws IOException {
    int before = standard.count();
    SourceDocument.Sink checked = document -> sink.accept(standard.of(document));
    Path crawl = Files.isDirectory(path) ? Base64Documents.textsIn(path).orElse(null) : null;
    if (crawl != null) {
      readFile(crawl, "", checked);
    } else if (Files.isDirectory(path)) {
      readFolder(path, ids, checked);
    } else {
      readFile(path, String.valueOf(path.getFileName()), checked);
    }
    if (standard.count() == before) {
      throw new BadInputException(path + ": there are no documents here.");
    }
  }

  private void readFolder(Path folder, Ids ids, SourceDocument.Sink sink) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    List<String> others = new ArrayList<>();
    for (Path file : files) {
      String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
      if (TextFile.plainName(file).endsWith(".warc")) {
        WebArchive.read(file, language, sink, reporter);
      } else if (!DocumentText.hasName(file) || name.matches("(?s)(.*/)?(\\.|~\\$).*")) {
        others.add(name);
      } else {
        String id = ids.of(name).orElse(null);
        if (id != null && !readBytes(file, id, sink)) {
          try (TextFile text = open(file)) {
            sink.accept(document(DocumentText.of(text), file, id));
          }
        }
      }
    }
    if (!others.isEmpty()) {
      reporter.warn(
          folder
              + ": skipped "
              + others.size()
              + " hidden files or files that are not documents, such as "
              + others.get(0)
              + ".");
    }
  }

  private TextFile open(Path file) throws IOException {
    return TextFile.open(file, language == null ? List.of() : List.of(language), reporter);
  }

  private void readFile(Path path, String id, SourceDocument.Sink sink) throws IOException {
    if (FileKind.ofBytes(path) == FileKind.WARC) {
      WebArchive.read(path, language, sink, reporter);
    } else if (FileKind.ofBytes(path) == FileKind.XLSX) {
      for (Sheet sheet : Sheet.allOf(path, reporter)) {
        DocumentRecords.readTable(sheet, sink);
      }
    } else if (!readBytes(path, id, sink)) {
      try (TextFile file = open(path)) {
        readText(file, id, sink);
      }
    }
  }

  private void readText(TextFile file, String id, SourceDocument.Sink sink) throws IOException {
    String name = TextFile.plainName(file.path());
    String start = file.peekText();
    FileKind kind = FileKind.of(file);
    // Spreadsheets save tab-separated text as .txt.
    boolean table =
        name.matches(".*\\.(csv|tsv|tab)") || start.matches("(?i)(.*\t)?(_|doc_?)?id\t.*");
    if (Base64Documents.accepts(file)) {
      Base64Documents.read(file, sink, reporter);
    } else if (kind == FileKind.TREC_DOCUMENTS) {
      DocumentRecords.readTrec(file, sink);
    } else if (!table
        && kind != FileKind.JSON
        && (DocumentText.hasName(file.path()) || kind != FileKind.TEXT)) {
      sink.accept(document(DocumentText.of(file), file.path(), id));
    } else if (!table
        && (name.matches(".*\\.(nd)?jsonl?") || start.startsWith("{") || start.startsWith("["))) {
      JsonObjects.read(
          file, (fields, line) -> sink.accept(new SourceDocument(fields, file.path(), line)));
    } else {
      DocumentRecords.readTable(new Rows(file, "\t;,|", reporter), sink);
    }
  }

  /** Reads a PDF or office file, and says whether it was one. */
  private boolean readBytes(Path path, String id, SourceDocument.Sink sink) throws IOException {
    Optional<DocumentText> text = DocumentText.ofBytes(path, reporter);
    if (text.isPresent()) {
      sink.accept(document(text.get(), path, id));
    }
    return text.isPresent();
  }

  static SourceDocument document(DocumentText text, Path path, String id) {
    ObjectNode fields =
        JsonNodeFactory.instance.objectNode().put("id", id).put("lang", text.language());
    if (!text.title().isBlank()) {
      fields.put("title", text.title());
    }
    if (!text.url().isEmpty()) {
      fields.put("url", text.url());
    }
    return new SourceDocument(fields.put("text", text.text()), path, 1, text.alternates());
  }
}
