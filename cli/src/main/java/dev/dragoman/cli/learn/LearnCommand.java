package dev.dragoman.cli.learn;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.learning.Learner;
import dev.dragoman.internal.learning.Outcome;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.internal.learning.questions.QuestionSheet;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.machine.KeptTranslations;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      "  dragoman learn de-en site --service deepl --about 'a furniture shop'",
      "  dragoman learn de-en site --terms 500 --suggest sheet.xlsx",
      "  dragoman learn de-en --answers sheet.xlsx --stage",
      "  dragoman learn en-de site --teach-queries solr.log --service deepl",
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

  @Mixin QuestionOptions questions;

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
    boolean asking = machine != null || questions.suggestions != null;
    checkUsage(machine != null, asking);
    SiteReader reader = readSite();
    String name =
        solr.isGiven()
            ? solr.connect().name()
            : inputs.stream()
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .collect(Collectors.joining(" and "));
    // Queries are in the language that the site is not in, whichever was named first.
    int searched = questions.log != null && (reader.has(1) || !reader.has(0)) ? 1 : 0;
    LanguagePair asked = questions.log != null && searched == 0 ? pair.reversed() : pair;
    List<Site> sites =
        IntStream.range(0, name.isEmpty() ? 0 : asking ? 1 : 2)
            .mapToObj(side -> reader.site(side + searched, name))
            .toList();
    Path pack = packs().fileOf(pair);
    String deployment =
        solr.isGiven()
            ? "dragoman pack deploy " + pair + " --packs " + packs().path() + " --url " + solr.url
            : null;
    LearnMessages tell = new LearnMessages(pair, pack, stage, deployment, out());
    Learner.Destination destination = stage ? Learner.Destination.STAGED : Learner.Destination.LIVE;
    try (Learner learner = new Learner(asked, pack, destination, !noPublic, force, reporter())) {
      boolean changed = false;
      if (undo) {
        out()
            .println(
                "Took back what was learned from " + Cells.oneLine(learner.undo().name()) + ".");
      } else if (accept) {
        learner
            .accept()
            .forEach(lesson -> out().println("Accepted " + Cells.oneLine(lesson.name()) + "."));
        changed = true;
      } else if (answers != null) {
        for (Lesson lesson : QuestionSheet.read(answers, pair, reporter())) {
          changed |= tell.answers(lesson, learner.answers().teach(lesson));
        }
      } else if (bitext != null) {
        changed = tell.sentences(learnFrom(BitextFile.parse(bitext, pair), learner), report);
      } else if (asking) {
        Asking run = new Asking(questions, learner, sites.get(0), name, tell, reporter());
        if (machine != null) {
          changed = run.ask(machine, report);
        } else {
          run.suggest(Objects.requireNonNull(questions.suggestions));
        }
      } else {
        changed = tell.sentences(learner.learn(sites.get(0), sites.get(1), name), report);
      }
      if (changed) {
        tell.changed();
      }
    }
  }

  private SiteReader readSite() throws IOException {
    SiteReader reader = new SiteReader(pair, reporter());
    (languageField != null || !solr.isGiven()
            ? Optional.ofNullable(languageField)
            : solr.connect().languageField())
        .ifPresent(reader::setLanguageField);
    for (int i = 0; i < inputs.size(); i++) {
      reader.read(inputs.get(i), inputs.size() == 2 ? pair.languages().get(i) : null);
    }
    if (solr.isGiven()) {
      reader.read(solr.connect(), filters);
    }
    return reader;
  }

  private Outcome learnFrom(BitextFile file, Learner learner) throws IOException {
    List<Lesson.Pair> pairs = new ArrayList<>();
    file.read(
        pair,
        (first, second, line) ->
            pairs.add(new Lesson.Pair(first, second, 1, file.name() + ":" + line, "")),
        reporter());
    return learner.learn(pairs, byMachine, file.name());
  }

  private void checkUsage(boolean translating, boolean asking) {
    boolean documents = !inputs.isEmpty() || solr.isGiven();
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
    if (asking
        && (inputs.size() > 1
            || !documents
            || bitext != null
            || (translating && questions.suggestions != null))) {
      throw new BadInputException(
          "Give one of --service, --translate-with and --suggest, with one input or --url.");
    }
    for (String option :
        List.of(
            "--terms",
            "--about",
            "--teach-queries",
            "--characters",
            "--paragraphs",
            "--queries",
            "--blank-lines",
            "--no-check")) {
      if (!asking && spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInputException(
            "Options such as " + option + " need --service, --translate-with or --suggest.");
      }
    }
    questions.check();
    if (report != null && (answers != null || (asking && !questions.asksSentences()))) {
      reporter()
          .warn(
              "--report describes a lesson of sentences, and is not written. 'dragoman audit -o'"
                  + " shows what answers change.");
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
}
