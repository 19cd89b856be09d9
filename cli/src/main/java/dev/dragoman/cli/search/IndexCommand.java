package dev.dragoman.cli.search;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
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

  @Override
  protected void run() throws IOException {
    Indexer indexer = new Indexer(solr.connect(), new Params().override(params), reporter());
    DocumentFiles documents = new DocumentFiles(language, reporter());
    for (Path file : files) {
      if (pair != null) {
        addUnits(BitextFile.parse(file.toString(), pair), pair, indexer);
      } else {
        documents.read(file, indexer::add);
      }
    }
    long count = indexer.commit();
    out().println("Indexed " + count + (count == 1 ? " document." : " documents."));
  }

  private void addUnits(BitextFile file, LanguagePair languages, Indexer indexer)
      throws IOException {
    long[] number = {0};
    file.read(
        languages,
        (first, second, line) -> {
          ObjectNode fields =
              JsonNodeFactory.instance
                  .objectNode()
                  .put("id", file.name() + "#" + languages + "-" + ++number[0])
                  .put("memory_b", true);
          if (!first.isBlank() && !second.isBlank()) {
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
  }
}
