package dev.dragoman.internal.solr.deploy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;

/** A file of another node, read piece by piece through its handler. */
final class PeerFile extends InputStream {
  private final Pieces pieces;
  private InputStream piece = InputStream.nullInputStream();
  private long offset;

  /** Gives the bytes from an offset on, and none at the file's end. */
  interface Pieces {
    byte[] from(long offset) throws IOException;
  }

  PeerFile(Pieces pieces) {
    this.pieces = pieces;
  }

  /** The shard handler is the one client that every Solr offers, with the node's credentials. */
  static PeerFile ofReplica(
      CoreContainer node, String core, String handler, String name, String digest) {
    return new PeerFile(
        offset -> {
          ShardRequest request = new ShardRequest();
          request.actualShards = new String[] {core};
          request.params =
              new ModifiableSolrParams()
                  .set(CommonParams.QT, handler)
                  .set("action", "read")
                  .set("name", name)
                  .set("sha256", digest)
                  .set("offset", Long.toString(offset));
          ShardHandler shards = node.getShardHandlerFactory().getShardHandler();
          shards.submit(request, core, request.params);
          ShardResponse response = shards.takeCompletedIncludingErrors();
          if (response.getException() != null) {
            throw new IOException(response.getException().getMessage(), response.getException());
          }
          return (byte[]) response.getSolrResponse().getResponse().get("bytes");
        });
  }

  @Override
  public int read() throws IOException {
    return fetched().read();
  }

  @Override
  public int read(byte[] bytes, int start, int length) throws IOException {
    return fetched().read(bytes, start, length);
  }

  private InputStream fetched() throws IOException {
    if (piece.available() == 0) {
      byte[] bytes = pieces.from(offset);
      offset += bytes.length;
      piece = new ByteArrayInputStream(bytes);
    }
    return piece;
  }
}
