package dev.dragoman.internal.tagging;

import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.model.SharedModels;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link TaggingFilter}s. The model is a file of the pack folder or the configset, or the
 * word {@code kuromoji}. Put it right after the tokenizer, where case and function words remain.
 *
 * <p>Thread-safe once {@link #inform} has loaded the model, which all its streams share.
 *
 * <pre>{@code
 * <filter name="dragomanTagging" model="en.model"/>
 * }</pre>
 */
public final class TaggingFilterFactory extends TokenFilterFactory implements ResourceLoaderAware {
  public static final String NAME = "dragomanTagging";

  private final String model;
  private @Nullable Tagger tagger;

  public TaggingFilterFactory(Map<String, String> args) {
    super(args);
    model = require(args, "model");
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For the service loader only. */
  public TaggingFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    tagger =
        model.equals("kuromoji")
            ? Tagger.kuromoji()
            : SharedModels.load(loader, model, Tagger.class, Taggers::parse);
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new TaggingFilter(input, Objects.requireNonNull(tagger, "inform() was not called"));
  }
}
