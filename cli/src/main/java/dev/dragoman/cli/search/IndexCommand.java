package dev.dragoman.cli.search;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SitePages;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.formats.documents.DocumentText;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Posts documents to Solr. */
@Command(
    name = "index",
    description =
        "Post documents: JSON, tables, TREC files, or text, HTML, Markdown, office, PDF and"
            + " subtitle files and folders of them.",
    footer = {
      "%nExample:",
      "  dragoman index --url http://127.0.0.1:8983/solr/docs articles.jsonl"
    })
public final class IndexCommand extends Subcommand {
  @Mixin SolrAddress solr;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "The language of documents that do not give theirs. Default: detected by Solr.")
  @Nullable Language language;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter for Solr's update handler, such as update.chain=translate.")
  List<String> params = new ArrayList<>();

  @Option(
      names = "--pair",
      paramLabel = "PAIR",
      description =
          "The files are parallel text in these languages, for the concordance and glosses.")
  @Nullable LanguagePair pair;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files or folders. A document has id, lang, title and text.")
  List<Path> files;

  private @Nullable Boolean takesUrls;

  @Override
  protected void run() throws IOException {
    Indexer indexer = new Indexer(solr.connect(), new Params().override(params), reporter());
    DocumentFiles documents = new DocumentFiles(language, reporter());
    SourceDocument.Sink sink =
        document -> {
          // A record's own url is the user's to mend; a page's was never asked for.
          if (DocumentText.hasName(document.file())
              && document.fields().has("url")
              && !takesUrls()) {
            document.fields().remove("url");
          }
          indexer.add(document);
        };
    for (Path file : files) {
      if (pair != null) {
        addUnits(BitextFile.parse(file.toString(), pair), pair, indexer);
      } else if (Files.isDirectory(file)) {
        SitePages.read(documents, file, sink, reporter());
      } else {
        documents.read(file, sink);
      }
    }
    long count = indexer.commit();
    out().println("Indexed " + count + (count == 1 ? " document." : " documents."));
  }

  private boolean takesUrls() {
    if (takesUrls == null) {
      try {
        takesUrls =
            solr.connect().get("/schema/fields/url?includeDynamic=true&wt=json").has("field");
      } catch (IOException | BadInputException absent) {
        takesUrls = false;
        reporter()
            .warn(
                "The schema has no field 'url', or cannot be read, so the pages' canonical links"
                    + " are left out.");
      }
    }
    return takesUrls;
  }

  private void addUnits(BitextFile file, LanguagePair languages, Indexer indexer)
      throws IOException {
    // The rows so far, and those with two texts.
    long[] number = {0, 0};
    Skipped skipped = new Skipped(file.path());
    file.read(
        languages,
        (first, second, line) -> {
          ObjectNode fields =
              JsonNodeFactory.instance
                  .objectNode()
                  .put("id", file.name() + "#" + languages + "-" + ++number[0])
                  .put("memory_b", true);
          if (first.isBlank() || second.isBlank()) {
            skipped.add("with an empty side", line);
          } else {
            number[1]++;
            indexer.add(
                new SourceDocument(
                    fields
                        .put("text_" + languages.first(), first.strip())
                        .put("text_" + languages.second(), second.strip()),
                    file.path(),
                    line));
          }
        },
        reporter());
    if (number[1] == 0) {
      throw new BadInputException(
          file.path()
              + ": no row has text in both "
              + languages.first().displayName()
              + " and "
              + languages.second().displayName()
              + ". Is a column empty or missing?");
    }
    skipped.report(reporter());
  }
}
