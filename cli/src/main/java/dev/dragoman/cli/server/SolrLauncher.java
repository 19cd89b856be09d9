package dev.dragoman.cli.server;

import java.io.OutputStream;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import javax.servlet.DispatcherType;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.servlet.CoreContainerProvider;
import org.apache.solr.servlet.SolrDispatchFilter;
import org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory;
import org.eclipse.jetty.rewrite.handler.RewriteHandler;
import org.eclipse.jetty.rewrite.handler.RewritePatternRule;
import org.eclipse.jetty.rewrite.handler.RewriteRegexRule;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.FilterHolder;
import org.eclipse.jetty.servlet.ServletContextHandler;

/**
 * The main class of the Solr process: Solr's servlet filter on Jetty, on loopback. It prints
 * "ready" and its port, or "failed" and why, and ends when its standard input does.
 */
final class SolrLauncher {
  private static final int MAX_HEADER_LENGTH = 64 << 10;

  private SolrLauncher() {}

  public static void main(String[] args) throws Exception {
    Server server = new Server();
    HttpConfiguration http = new HttpConfiguration();
    http.setRequestHeaderSize(MAX_HEADER_LENGTH);
    http.setSendServerVersion(false);
    ServerConnector connector =
        new ServerConnector(
            server, new HttpConnectionFactory(http), new HTTP2CServerConnectionFactory(http));
    connector.setHost("127.0.0.1");
    connector.setPort(Integer.parseInt(args[0]));
    connector.setIdleTimeout(TimeUnit.MINUTES.toMillis(2));
    server.addConnector(connector);
    server.setStopAtShutdown(true);
    try {
      connector.open();
      System.setProperty("jetty.port", Integer.toString(connector.getLocalPort()));
      ServletContextHandler solr = solrContext();
      server.setHandler(withShortPaths(solr));
      server.start();
      awaitCores(
          ((SolrDispatchFilter) solr.getServletHandler().getFilters()[0].getFilter()).getCores());
    } catch (Exception e) {
      System.out.println(
          "failed "
              + String.valueOf(SolrException.getRootCause(e).getMessage()).replace('\n', ' '));
      System.exit(1);
    }
    System.out.println("ready " + connector.getLocalPort());
    // The parent holds the other end, so this returns even if it is killed outright.
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  private static ServletContextHandler solrContext() {
    ServletContextHandler context = new ServletContextHandler(null, "/solr");
    context.addEventListener(new CoreContainerProvider());
    FilterHolder filter =
        context.addFilter(SolrDispatchFilter.class, "/*", EnumSet.of(DispatcherType.REQUEST));
    // Without a pattern, Solr excludes every path.
    filter.setInitParameter("excludePatterns", "/favicon.ico");
    return context;
  }

  /** Adds Solr's V2 API, and the search page at the root with what it asks for from there. */
  private static Handler withShortPaths(Handler solr) {
    RewriteHandler rewrite = new RewriteHandler();
    rewrite.addRule(new RewritePatternRule("/api/*", "/solr/____v2"));
    rewrite.addRule(new RewriteRegexRule("/", "/solr/docs/search"));
    rewrite.addRule(
        new RewriteRegexRule("/(search/[\\w.]+|select|counterparts|concordance)", "/solr/docs/$1"));
    rewrite.setHandler(solr);
    return rewrite;
  }

  private static void awaitCores(CoreContainer node) throws Exception {
    node.waitForLoadingCoresToFinish(TimeUnit.MINUTES.toMillis(10));
    for (CoreContainer.CoreLoadFailure failure : node.getCoreInitFailures().values()) {
      throw failure.exception;
    }
  }
}
