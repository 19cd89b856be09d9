package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a document says.
 *
 * @param title its title, or ""
 * @param language the tag of the language that it states, or ""
 * @param text its text, with an empty line between paragraphs
 * @param url the address that a page calls its own, or ""
 * @param alternates the addresses that a page gives for itself in other languages
 * @param cues the same text with its times, if it is subtitles
 */
public record DocumentText(
    String title,
    String language,
    String text,
    String url,
    Map<Language, String> alternates,
    List<Cue> cues) {
  private static final Pattern NAME =
      Pattern.compile(".*\\.(txt|text|md|markdown|x?html?|docx|odt|epub|pdf|srt|vtt|ass|ssa)");
  private static final Pattern SPACES =
      Pattern.compile("[\\s\\p{Cc}][\\h\\s\\p{Cc}]*+|^\\h++|(?<!\\h)\\h++(?=[\\h\\s]*+$)");

  DocumentText(String title, String text) {
    this(title, "", text, "", Map.of(), List.of());
  }

  /** Whether the file's name is that of one document. */
  public static boolean hasName(Path path) {
    return NAME.matcher(TextFile.plainName(path)).matches();
  }

  /** Reads a PDF, e-book or office file; empty if it is text. */
  public static Optional<DocumentText> ofBytes(Path path, Reporter reporter) throws IOException {
    if (TextFile.plainName(path).endsWith(".pdf")
        && FileKind.ofBytes(path) == FileKind.TEXT
        && !String.valueOf(path.getFileName()).matches("(?i).*\\.pdf")) {
      // Debian and others compress their manuals.
      return Optional.of(PdfText.read(path, reporter));
    }
    return switch (FileKind.ofBytes(path)
        .require(path, "a document", FileKind.DOCX, FileKind.ODT, FileKind.EPUB, FileKind.PDF)) {
      case DOCX -> Optional.of(OfficeText.readDocx(path));
      case ODT -> Optional.of(OfficeText.readOdt(path));
      case EPUB -> Optional.of(EpubText.read(path, reporter));
      case PDF -> Optional.of(PdfText.read(path, reporter));
      default -> Optional.empty();
    };
  }

  /** Whether a text file is no more than its lines. */
  public static boolean isPlain(TextFile file) {
    return kindOf(file) == FileKind.TEXT && !isMarkdown(file);
  }

  /** Reads a text file of any kind of document. */
  public static DocumentText of(TextFile file) {
    return switch (kindOf(file)) {
      case HTML ->
          HtmlText.read(file.readAll(), TextFile.plainName(file.path()).matches(".*\\.xhtml?"));
      case SUBTITLES, SUBSTATION -> Subtitles.read(file);
      default ->
          isMarkdown(file)
              ? MarkdownText.read(file)
              : new DocumentText("", Hyphens.join(file.readAll()).strip());
    };
  }

  private static boolean isMarkdown(TextFile file) {
    return TextFile.plainName(file.path()).matches(".*\\.(md|markdown)");
  }

  private static FileKind kindOf(TextFile file) {
    String name = TextFile.plainName(file.path());
    if (name.matches(".*\\.x?html?")) {
      return FileKind.HTML;
    }
    FileKind kind = isMarkdown(file) ? FileKind.TEXT : FileKind.of(file);
    // A manual may well show a catalogue or a piece of JSON.
    if (hasName(file.path()) && !kind.outranksName()) {
      return name.matches(".*\\.(srt|vtt|ass|ssa)") ? FileKind.SUBTITLES : FileKind.TEXT;
    }
    return kind.require(
        file.path(), "a document", FileKind.HTML, FileKind.SUBTITLES, FileKind.SUBSTATION);
  }

  /** The lines as paragraphs, without soft hyphens or empty ones. */
  static String paragraphs(Stream<String> lines) {
    return lines
        .map(line -> SPACES.matcher(line.replace("\u00AD", "")).replaceAll(" ").strip())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** The text under its title, unless it begins with that. */
  public String withTitle() {
    return text.startsWith(title) ? text : title + "\n\n" + text;
  }
}
