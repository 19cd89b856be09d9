<?xml version="1.0" encoding="UTF-8"?>
<solr>
  <str name="allowPaths">${solr.allowPaths:}</str>
  <str name="allowUrls">${solr.allowUrls:}</str>
  <solrcloud>
    <str name="host">127.0.0.1</str>
    <int name="hostPort">${jetty.port:8983}</int>
    <str name="hostContext">solr</str>
  </solrcloud>
</solr>
