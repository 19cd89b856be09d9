package dev.dragoman.internal.tagging;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.io.ConllSentence;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.model.ModelFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.store.DataInput;
import org.jspecify.annotations.Nullable;

/** A maximum-entropy Markov tagger, with a chunker if its treebank had chunks. Thread-safe. */
public final class MarkovTagger implements Tagger {
  private static final String KIND = "DragomanTagger";

  private final Labeller tagger;
  private final @Nullable Labeller chunker;

  private MarkovTagger(Labeller tagger, @Nullable Labeller chunker) {
    this.tagger = tagger;
    this.chunker = chunker;
  }

  /**
   * Trains on CoNLL-U files, for their UPOS tags, or on CoNLL-2000 files, for tags and chunks.
   *
   * @throws BadInputException if a file is malformed
   */
  public static MarkovTagger train(List<Path> files, Reporter reporter) throws IOException {
    List<ConllSentence> sentences = new ArrayList<>();
    for (Path path : files) {
      try (TextFile file = TextFile.open(path, List.of(), reporter)) {
        int before = sentences.size();
        for (ConllSentence sentence; (sentence = ConllSentence.read(file, true)) != null; ) {
          sentences.addAll(sentence.words().isEmpty() ? List.of() : List.of(sentence));
        }
        if (sentences.size() == before) {
          throw new BadInputException(path, 1, "there are no tagged sentences in this file.");
        }
      }
    }
    reporter.status("Training the tagger on " + sentences.size() + " sentences");
    Labeller tagger =
        Labeller.train(
                sentences.stream().map(sentence -> new Features(sentence.words(), null)).toList(),
                sentences.stream().map(ConllSentence::tags).toList())
            .withAnySequence();
    List<ConllSentence> chunked =
        sentences.stream().filter(sentence -> !sentence.chunks().isEmpty()).toList();
    if (chunked.isEmpty()) {
      return new MarkovTagger(tagger, null);
    }
    reporter.status("Training the chunker");
    return new MarkovTagger(
        tagger,
        Labeller.train(
            chunked.stream()
                .map(sentence -> new Features(sentence.words(), sentence.tags()))
                .toList(),
            chunked.stream().map(sentence -> markEnds(sentence.chunks())).toList()));
  }

  /** Marks the last word of each chunk with E, or with S if it is the only one. */
  private static List<String> markEnds(List<String> chunks) {
    return IntStream.range(0, chunks.size())
        .mapToObj(
            i -> {
              String chunk = chunks.get(i);
              boolean goesOn =
                  chunk.equals("O")
                      || (i + 1 < chunks.size()
                          && chunks.get(i + 1).equals("I" + chunk.substring(1)));
              return goesOn ? chunk : (chunk.startsWith("B") ? "S" : "E") + chunk.substring(1);
            })
        .toList();
  }

  @Override
  public List<Tag> tag(List<String> words) {
    return chunk(words, tagger.label(new Features(words, null)));
  }

  /** Finds the chunks of words whose parts of speech are known. */
  public List<Tag> chunk(List<String> words, List<String> partsOfSpeech) {
    if (chunker == null) {
      return Tag.withNounChunks(partsOfSpeech);
    }
    List<String> chunks = chunker.label(new Features(words, partsOfSpeech));
    return IntStream.range(0, words.size())
        .mapToObj(
            i -> {
              String chunk = chunks.get(i);
              return new Tag(
                  partsOfSpeech.get(i),
                  chunk.startsWith("S")
                      ? "B" + chunk.substring(1)
                      : chunk.startsWith("E") ? "I" + chunk.substring(1) : chunk);
            })
        .toList();
  }

  /** Writes the model; a file that is there stays whole until this one is. */
  public void write(Path file) throws IOException {
    ModelFile.write(
        file,
        KIND,
        out -> {
          tagger.write(out);
          out.writeVInt(chunker == null ? 0 : 1);
          if (chunker != null) {
            chunker.write(out);
          }
        });
  }

  static MarkovTagger read(String name, byte[] bytes) throws IOException {
    DataInput in = ModelFile.open(name, bytes, KIND);
    return new MarkovTagger(Labeller.read(in), in.readVInt() == 0 ? null : Labeller.read(in));
  }
}
