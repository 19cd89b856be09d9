<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dragoman</groupId>
    <artifactId>dragoman-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dragoman-solr-plugin</artifactId>
  <description>Solr adapters, packaged as one jar</description>

  <dependencies>
    <dependency>
      <groupId>dev.dragoman</groupId>
      <artifactId>dragoman-alignment</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/dragoman-solr.jar</outputFile>
              <!-- Only what searching needs and Solr lacks. It is relocated, because Solr's
                   analysis-extras module brings its own ICU. -->
              <artifactSet>
                <includes>
                  <include>dev.dragoman:*</include>
                  <include>com.ibm.icu:icu4j</include>
                  <include>it.unimi.dsi:fastutil-core</include>
                  <include>org.apache.lucene:lucene-analysis-icu</include>
                </includes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>com.ibm.icu</pattern>
                  <shadedPattern>dev.dragoman.shaded.icu</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.lucene.analysis.icu</pattern>
                  <shadedPattern>dev.dragoman.shaded.luceneicu</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>it.unimi.dsi.fastutil</pattern>
                  <shadedPattern>dev.dragoman.shaded.fastutil</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.apache.lucene:*</artifact>
                  <excludes>
                    <exclude>META-INF/services/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
