package dev.dragoman.internal.solr.deploy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;

/** A file of another node, read piece by piece through its handler. */
final class PeerFile extends InputStream {
  private final CoreContainer node;
  private final String core;
  private final SolrParams asked;
  private InputStream piece = InputStream.nullInputStream();
  private long offset;

  PeerFile(CoreContainer node, String core, String handler, String name, String digest) {
    this.node = node;
    this.core = core;
    this.asked =
        new ModifiableSolrParams()
            .set(CommonParams.QT, handler)
            .set("action", "read")
            .set("name", name)
            .set("sha256", digest);
  }

  @Override
  public int read() throws IOException {
    return fetched().read();
  }

  @Override
  public int read(byte[] bytes, int start, int length) throws IOException {
    return fetched().read(bytes, start, length);
  }

  /** The shard handler is the one client that every Solr 9 offers, with the node's credentials. */
  private InputStream fetched() throws IOException {
    if (piece.available() == 0) {
      ShardRequest request = new ShardRequest();
      request.actualShards = new String[] {core};
      request.params = new ModifiableSolrParams(asked).set("offset", Long.toString(offset));
      ShardHandler shards = node.getShardHandlerFactory().getShardHandler();
      shards.submit(request, core, request.params);
      ShardResponse response = shards.takeCompletedIncludingErrors();
      if (response.getException() != null) {
        throw new IOException(response.getException().getMessage(), response.getException());
      }
      byte[] bytes = (byte[]) response.getSolrResponse().getResponse().get("bytes");
      offset += bytes.length;
      piece = new ByteArrayInputStream(bytes);
    }
    return piece;
  }
}
