<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.11</luceneMatchVersion>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <autoCommit>
      <maxTime>15000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <query>
    <filterCache size="512"/>
    <queryResultCache size="512" enabled="${dragoman.resultCache:true}"/>
    <documentCache size="512"/>
  </query>

  <requestDispatcher>
    <httpCaching never304="true"/>
  </requestDispatcher>

  <!-- Reads packs from the folder "packs" of the Solr home, unless dragoman.packs names another. -->
  <queryParser name="clir" class="dev.dragoman.solr.CrossLanguageQParserPlugin">
    <str name="packs">${dragoman.packs:packs}</str>
  </queryParser>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="clir.from">en</str>
      <str name="df">text_en</str>
    </lst>
  </requestHandler>

  <requestHandler name="/counterparts" class="dev.dragoman.solr.CounterpartsHandler"/>

  <!-- Routing comes after distribution, where an atomic update has become a whole document. -->
  <updateRequestProcessorChain name="languages" default="true">
    <!-- A field that the schema lacks is added as exact strings, for filters and facets. -->
    <processor class="solr.AddSchemaFieldsUpdateProcessorFactory">
      <str name="defaultFieldType">strings</str>
    </processor>
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.LanguageRoutingProcessorFactory">
      <str name="fields">title,text</str>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
