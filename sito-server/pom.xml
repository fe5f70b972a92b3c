<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.sito</groupId>
    <artifactId>sito-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sito-server</artifactId>
  <description>The HTTP API, which also serves the console</description>

  <dependencies>
    <dependency>
      <groupId>dev.sito</groupId>
      <artifactId>sito-bsl</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.sito</groupId>
      <artifactId>sito-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sito</groupId>
      <artifactId>sito-console</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.sito</groupId>
          <artifactId>sito-core</artifactId>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
