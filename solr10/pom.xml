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

  <artifactId>dragoman-solr10-parent</artifactId>
  <packaging>pom</packaging>
  <description>Builds the same sources for Lucene 10 and Solr 10, if there is a Java 21 or later</description>

  <modules>
    <module>libraries</module>
    <module>plugin</module>
  </modules>

  <properties>
    <lucene.version>10.3.2</lucene.version>
    <solr.version>10.0.0</solr.version>
    <solr.versions>10.x</solr.versions>
    <sources>${maven.multiModuleProjectDirectory}</sources>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.apache.lucene</groupId>
        <artifactId>lucene-analysis-nori</artifactId>
        <version>10.3.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Sets java21.home, and java21.absent, which turns the rest of these modules off. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>find-java-21</id>
            <phase>validate</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <pathconvert property="release" setonempty="false">
                  <first>
                    <restrict>
                      <resources>
                        <fileset dir="${java.home}" includes="release"/>
                        <multirootfileset includes="release,*/release,*/Contents/Home/release" erroronmissingdir="false"
                                          basedirs="${env.JAVA21_HOME},/usr/lib/jvm,/Library/Java/JavaVirtualMachines,${user.home}/.sdkman/candidates/java,${user.home}/.jdks"/>
                      </resources>
                      <containsregexp expression="JAVA_VERSION=.(2[1-9]|[3-9][0-9])"/>
                      <containsregexp expression="jdk[.]compiler"/>
                    </restrict>
                  </first>
                </pathconvert>
                <dirname property="java21.home" file="${release}"/>
                <condition property="java21.absent" value="false" else="true">
                  <isset property="release"/>
                </condition>
                <property name="maven.install.skip" value="${java21.absent}"/>
                <condition property="scorer.tests.absent" value="true" else="false">
                  <or>
                    <istrue value="${java21.absent}"/>
                    <istrue value="${maven.test.skip}"/>
                  </or>
                </condition>
                <echo xmlns:if="ant:if" if:true="${java21.absent}"
                      message="No JDK 21 or later was found, so nothing is built for Solr 10. Name one in JAVA21_HOME."/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The classes are for Java 17, so that on Solr 9 the jar can still say that it is the wrong one.
           Error Prone sees these sources in their own modules. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <fork>true</fork>
          <executable>${java21.home}/bin/javac</executable>
          <skipMain>${java21.absent}</skipMain>
          <failOnWarning>false</failOnWarning>
          <proc>none</proc>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
