package dev.dragoman.internal.segmenting;

import dev.dragoman.analysis.segmenting.WordSegmenter;
import dev.dragoman.internal.model.SharedModels;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link LearnedTokenizer}s. The model is a file of the pack folder or the configset.
 *
 * <p>Thread-safe once {@link #inform} has loaded the model, which all its streams share.
 *
 * <pre>{@code
 * <tokenizer name="dragomanLearned" model="zh.model"/>
 * }</pre>
 */
public final class LearnedTokenizerFactory extends TokenizerFactory implements ResourceLoaderAware {
  public static final String NAME = "dragomanLearned";

  private final String model;
  private @Nullable WordSegmenter segmenter;

  public LearnedTokenizerFactory(Map<String, String> args) {
    super(args);
    model = require(args, "model");
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For the service loader only. */
  public LearnedTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    segmenter = SharedModels.load(loader, model, WordSegmenter.class, WordSegmenter::read);
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    return new LearnedTokenizer(
        factory, Objects.requireNonNull(segmenter, "inform() was not called"));
  }
}
