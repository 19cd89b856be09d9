package dev.dragoman.internal.articles;

import dev.dragoman.alignment.Article;
import dev.dragoman.internal.io.SpillingList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Objects;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** Writes an article for as long as a job runs. */
public final class ArticleCodec implements SpillingList.Codec<Article> {
  @Override
  public void write(Article article, DataOutput out) throws IOException {
    out.writeString(article.id());
    out.writeString(article.text());
    out.writeString(Objects.toString(article.date(), ""));
    out.writeString(article.group() == null ? "" : "=" + article.group());
  }

  @Override
  public Article read(DataInput in) throws IOException {
    String id = in.readString();
    String text = in.readString();
    String date = in.readString();
    String group = in.readString();
    return new Article(
        id,
        text,
        date.isEmpty() ? null : LocalDate.parse(date),
        group.isEmpty() ? null : group.substring(1));
  }
}
