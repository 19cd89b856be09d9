<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.dragoman</groupId>
    <artifactId>dragoman-other-solr</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>dragoman-solr-9.8.1</artifactId>
  <packaging>pom</packaging>
  <properties>
    <solr.version>9.8.1</solr.version>
  </properties>
</project>
