package dev.dragoman.internal.formats.collections;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * Reads a folder as a site. A page that states no language has that of its folder, such as de-DE;
 * and the web pages of one language lose the menus and footers that they share.
 */
public final class SitePages {
  /** A folder such as hr or it may be no language. It is one if this share of its pages read so. */
  private static final double MIN_AGREEING = 0.2;

  private static final int SAMPLE_PARTS = 10;
  private static final int PART_CHARACTERS = 100;
  private static final int MAX_NAMED = 30;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Reporter reporter;
  private final List<SourceDocument> pages = new SpillingList<>(new Codec());
  private final List<Optional<Language>> readAs = new ArrayList<>();

  /**
   * By the name of a folder: how many of its pages there are, and how many read as that language.
   */
  private final Map<String, int[]> votes = new HashMap<>();

  private SitePages(Reporter reporter) {
    this.reporter = reporter;
  }

  /**
   * Reads the folder, and reports the pages whose text is not in the language that they are given.
   */
  public static void read(
      DocumentFiles files, Path folder, SourceDocument.Sink sink, Reporter reporter)
      throws IOException {
    SitePages site = new SitePages(reporter);
    files.read(folder, site::add);
    site.pass(folder, sink);
  }

  private void add(SourceDocument page) {
    Optional<Language> language = detect(page.fields().path("text").asText());
    pages.add(page);
    readAs.add(language);
    for (String folder : foldersOf(page)) {
      int[] vote = votes.computeIfAbsent(folder, unused -> new int[2]);
      vote[0] += language.isPresent() ? 1 : 0;
      vote[1] += language.equals(Language.find(folder)) ? 1 : 0;
    }
  }

  /** Looks all over the text, since a page's beginning is often translated when its rest is not. */
  private static Optional<Language> detect(String text) {
    int step = Math.max(PART_CHARACTERS, text.length() / SAMPLE_PARTS);
    StringBuilder sample = new StringBuilder();
    for (int start = 0; start < text.length(); start += step) {
      sample.append(text, start, Math.min(text.length(), start + PART_CHARACTERS));
    }
    return text.length() < PART_CHARACTERS
        ? Optional.empty()
        : LanguageDetector.detect(sample.toString(), Set.of());
  }

  /** The folders of its id that are named like a language. */
  private static List<String> foldersOf(SourceDocument page) {
    List<String> parts = List.of(page.id().split("/"));
    return parts.subList(0, parts.size() - 1).stream()
        .filter(
            name ->
                name.matches("(?i)[a-z]{2}([-_]([a-z]{2}|han[st]|latn|cyrl))?")
                    && Language.find(name).isPresent())
        .toList();
  }

  /** A name with a region is no accident. */
  private boolean isLanguage(String folder) {
    int[] vote = votes.getOrDefault(folder, new int[2]);
    return folder.length() > 2 || (vote[1] > 0 && vote[1] >= MIN_AGREEING * vote[0]);
  }

  private Optional<Language> givenLanguage(SourceDocument page) {
    return Language.find(page.fields().path("lang").asText())
        .or(
            () ->
                foldersOf(page).stream()
                    .filter(this::isLanguage)
                    .findFirst()
                    .flatMap(Language::find));
  }

  private void pass(Path folder, SourceDocument.Sink sink) throws IOException {
    List<Optional<Language>> languages = new ArrayList<>();
    Map<Optional<Language>, Boilerplate> shared = new HashMap<>();
    for (SourceDocument page : pages) {
      Optional<Language> detected = readAs.get(languages.size());
      Optional<Language> language = givenLanguage(page).or(() -> detected);
      languages.add(language);
      if (isWebPage(page)) {
        shared.computeIfAbsent(language, unused -> new Boilerplate()).addPage(paragraphs(page));
      }
    }
    Map<String, List<String>> disagreeing = new TreeMap<>();
    for (int i = 0; i < pages.size(); i++) {
      SourceDocument page = pages.get(i);
      Optional<Language> given = givenLanguage(page);
      Optional<Language> detected = readAs.get(i);
      given.ifPresent(language -> page.fields().put("lang", language.code()));
      if (given.isPresent() && detected.isPresent() && !given.equals(detected)) {
        disagreeing
            .computeIfAbsent(
                "filed as "
                    + given.get().displayName()
                    + " read mostly as "
                    + detected.get().displayName(),
                unused -> new ArrayList<>())
            .add(page.id());
      }
      List<String> own =
          isWebPage(page)
              ? Objects.requireNonNull(shared.get(languages.get(i))).without(paragraphs(page))
              : List.of();
      if (!own.isEmpty()) {
        page.fields().put("text", String.join("\n\n", own));
      }
      sink.accept(page);
    }
    disagreeing.forEach(
        (what, ids) ->
            reporter.warn(
                folder
                    + ": "
                    + ids.size()
                    + " of the pages "
                    + what
                    + ": "
                    + String.join(", ", ids.subList(0, Math.min(MAX_NAMED, ids.size())))
                    + (ids.size() > MAX_NAMED ? " and others." : ".")));
  }

  private static boolean isWebPage(SourceDocument page) {
    return TextFile.plainName(page.file()).matches(".*\\.x?html?");
  }

  private static List<String> paragraphs(SourceDocument page) {
    return List.of(page.fields().path("text").asText().split("\n\n"));
  }

  private static final class Codec implements SpillingList.Codec<SourceDocument> {
    @Override
    public void write(SourceDocument page, DataOutput out) throws IOException {
      out.writeString(page.fields().toString());
      out.writeString(page.file().toString());
    }

    @Override
    public SourceDocument read(DataInput in) throws IOException {
      return new SourceDocument(
          (ObjectNode) JSON.readTree(in.readString()), Path.of(in.readString()), 1);
    }
  }
}
