package dev.dragoman.cli.learn;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.common.Output;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.learning.Learner;
import dev.dragoman.internal.learning.Outcome;
import dev.dragoman.internal.learning.Sampler;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.learning.questions.QuestionSheet;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.machine.KeptTranslations;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Teaches a pack the language of a site. */
@Command(
    name = "learn",
    description = {
      "Teach the pair's pack the words of your own documents.",
      "The pack then holds their words, so guard it as you do them."
    },
    footer = {
      "%nExamples:",
      "  dragoman learn en-de site/en site/de",
      "  dragoman learn en-de --url http://solr1:8983/solr/docs --fq public:true",
      "  dragoman learn de-en site --service deepl",
      "  dragoman learn es-en docs.jsonl --translate-with 'apertium -u spa-eng'"
    })
public final class LearnCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PAIR",
      description = "The languages of A and B, such as en-de.")
  LanguagePair pair;

  @Parameters(
      index = "1..2",
      arity = "0..2",
      hideParamSyntax = true,
      paramLabel = "[A [B]]",
      description = "Files or folders, as for 'index': one for each language, or one with both.")
  List<Path> inputs = new ArrayList<>();

  @Mixin SolrAddress solr;

  @Option(
      names = "--fq",
      paramLabel = "FILTER",
      description = "With --url: read only these documents.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--lang-field",
      paramLabel = "FIELD",
      description =
          "The field that has each document's language. Default: the clir.langField of /select, or"
              + " one named like lang.")
  @Nullable String languageField;

  @Option(
      names = "--no-public",
      description = "Without a pack, start from nothing, and download nothing.")
  boolean noPublic;

  @Mixin TranslatorOptions translators;

  @Option(
      names = "--suggest",
      paramLabel = "FILE",
      description = "Only write the sample, a sentence a line.")
  @Nullable Path suggestions;

  @Option(
      names = "--characters",
      paramLabel = "N",
      description = "The size of the sample. Default: ${DEFAULT-VALUE}.")
  long characters = 500_000;

  @Option(names = "--paragraphs", description = "Sample whole paragraphs rather than sentences.")
  boolean paragraphs;

  @Option(
      names = "--queries",
      paramLabel = "FILE",
      description = "Queries, one a line, whose words the sample should cover.")
  @Nullable Path queries;

  @Option(
      names = "--bitext",
      paramLabel = "FILE",
      description = "Learn from parallel text, such as the sample and its translation as A,B.")
  @Nullable String bitext;

  @Option(
      names = "--machine",
      description =
          "With --bitext: a program made the translations, so they count less than people's.")
  boolean byMachine;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML page on what was learned.")
  @Nullable Path report;

  @Option(names = "--force", description = "Keep what was learned even if it ranks worse.")
  boolean force;

  @Option(names = "--undo", description = "Take back the last thing that was learned.")
  boolean undo;

  @Option(
      names = "--answers",
      paramLabel = "SHEET",
      description = "Learn from a sheet with the columns 'term' or 'query', and 'translations'.")
  @Nullable Path answers;

  @Option(
      names = "--stage",
      description = "Change only the staged pack, which clir.staged=true searches with.")
  boolean stage;

  @Option(names = "--accept", description = "Make the staged pack the live one.")
  boolean accept;

  @Override
  protected void run() throws IOException {
    KeptTranslations machine = translators.translator(reporter());
    checkUsage(machine != null);
    SiteReader reader = new SiteReader(pair, reporter());
    (languageField != null || !solr.isGiven()
            ? Optional.ofNullable(languageField)
            : solr.connect().languageField())
        .ifPresent(reader::setLanguageField);
    boolean sampling = machine != null || suggestions != null;
    for (int i = 0; i < inputs.size(); i++) {
      reader.read(inputs.get(i), inputs.size() == 2 ? pair.languages().get(i) : null);
    }
    if (solr.isGiven()) {
      reader.read(solr.connect(), filters);
    }
    String name =
        solr.isGiven()
            ? solr.connect().name()
            : inputs.stream()
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .collect(Collectors.joining(" and "));
    List<Site> sites =
        IntStream.range(0, name.isEmpty() ? 0 : sampling ? 1 : 2)
            .mapToObj(side -> reader.site(side, name))
            .toList();
    try (Learner learner =
        new Learner(
            pair,
            packs().fileOf(pair),
            stage ? Learner.Destination.STAGED : Learner.Destination.LIVE,
            !noPublic,
            force,
            reporter())) {
      if (undo) {
        out()
            .println(
                "Took back what was learned from " + Cells.oneLine(learner.undo().name()) + ".");
      } else if (accept) {
        for (Lesson lesson : learner.accept()) {
          out().println("Accepted " + Cells.oneLine(lesson.name()) + ".");
        }
        tellUpdated();
      } else if (answers != null) {
        teach(learner, QuestionSheet.read(answers, pair, reporter()));
      } else if (bitext != null) {
        BitextFile file = BitextFile.parse(bitext, pair);
        List<Lesson.Pair> pairs = new ArrayList<>();
        file.read(
            pair,
            (first, second, line) ->
                pairs.add(new Lesson.Pair(first, second, 1, file.name() + ":" + line, "")),
            reporter());
        tell(learner.learn(pairs, byMachine, file.name()));
      } else if (sampling) {
        learnFromSample(learner, sites.get(0), machine, name);
      } else {
        tell(learner.learn(sites.get(0), sites.get(1), name));
      }
    }
  }

  private void checkUsage(boolean translating) {
    if (Stream.of(
                !inputs.isEmpty() && bitext == null,
                solr.isGiven(),
                bitext != null,
                undo,
                answers != null,
                accept)
            .filter(given -> given)
            .count()
        != 1) {
      throw new BadInputException(
          "Give one of these: documents, --url, --bitext, --answers, --accept or --undo.");
    }
    if (accept && stage) {
      throw new BadInputException("Give --stage or --accept, not both.");
    }
    boolean sampling = translating || suggestions != null;
    if (sampling
        && (inputs.size() > 1
            || bitext != null
            || undo
            || accept
            || answers != null
            || (translating && suggestions != null))) {
      throw new BadInputException(
          "Give one of --service, --translate-with and --suggest, with one input or --url.");
    }
    if (!sampling
        && Stream.of("--characters", "--paragraphs", "--queries", "--blank-lines", "--no-check")
            .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
      throw new BadInputException(
          "The options of a sample need --service, --translate-with or --suggest.");
    }
    if (!filters.isEmpty() && !solr.isGiven()) {
      throw new BadInputException("--fq filters a collection; name it with --url.");
    }
    if (byMachine && bitext == null) {
      throw new BadInputException("--machine describes the text of --bitext.");
    }
    if (bitext != null && !inputs.isEmpty()) {
      throw new BadInputException("--bitext needs no documents; leave them out.");
    }
  }

  private void learnFromSample(
      Learner learner, Site site, @Nullable KeptTranslations machine, String name)
      throws IOException {
    List<String> asked = new ArrayList<>();
    try (TextFile file =
        queries == null ? null : TextFile.open(queries, pair.languages(), reporter())) {
      for (String line; file != null && (line = file.readLine()) != null; ) {
        asked.add(line);
      }
    }
    List<Sampler.Unit> sample = learner.sample(site, asked, characters, paragraphs);
    if (suggestions != null) {
      Output.write(suggestions, out(), Output.lines(sample.stream().map(Sampler.Unit::text)));
      reporter()
          .status(
              sample.size()
                  + " lines. Have them translated line by line, and run: dragoman learn "
                  + pair
                  + " --bitext "
                  + suggestions
                  + ",TRANSLATION. Add --machine if a program translated them.");
    } else if (machine != null) {
      tell(learner.learn(site, sample, machine, "a translated sample of " + name));
    }
  }

  private void tell(Outcome outcome) throws IOException {
    Path pack = packs().fileOf(pair);
    if (outcome.verdict() == Outcome.Verdict.KNOWN) {
      out().println(pack + " has learned from this text before, and is unchanged.");
      return;
    }
    LearnReport summary = new LearnReport(pair, outcome);
    summary.print(out());
    if (report != null) {
      Output.write(report, out(), summary::write);
    }
    if (outcome.verdict() == Outcome.Verdict.WORSE) {
      out().flush();
      throw new IOException(
          "What was learned ranks worse, so "
              + pack
              + " is unchanged. Check that the texts are translations; --force keeps it anyway.");
    }
    out().println();
    tellUpdated();
  }

  private void teach(Learner learner, List<Lesson> lessons) throws IOException {
    int fresh = 0;
    for (Lesson lesson : lessons) {
      int own = learner.teach(lesson);
      out()
          .printf(
              Locale.ROOT,
              "%-20s%,d, of which %,d are new or changed%n",
              lesson.kind() == Lesson.Kind.TERMS ? "terms answered" : "queries answered",
              lesson.answers().size(),
              own);
      fresh += own;
    }
    if (fresh == 0) {
      out().println("The pack has learned these answers before, and is unchanged.");
    } else {
      tellUpdated();
    }
  }

  private void tellUpdated() {
    Path pack = packs().fileOf(pair);
    if (stage) {
      out()
          .println(
              "Staged; "
                  + pack
                  + " is unchanged. Try it with clir.staged=true or 'dragoman audit --staged'.");
      out().println("To make it live: dragoman learn " + pair + " --accept");
    } else {
      out().println("Updated " + pack + ". To take it back: dragoman learn " + pair + " --undo");
    }
    if (solr.isGiven()) {
      out()
          .println(
              "To put it to use: dragoman pack deploy "
                  + pair
                  + " --packs "
                  + packs().path()
                  + " --url "
                  + solr.url);
    }
  }
}
