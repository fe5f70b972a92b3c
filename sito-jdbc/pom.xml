<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.sito</groupId>
    <artifactId>sito-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sito-jdbc</artifactId>
  <description>A read-only JDBC driver for 1C queries, embedded or through a server</description>

  <dependencies>
    <dependency>
      <groupId>dev.sito</groupId>
      <artifactId>sito-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.zaxxer</groupId>
      <artifactId>HikariCP</artifactId>
      <scope>compile</scope>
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
        <dependency>
          <groupId>dev.sito</groupId>
          <artifactId>sito-server</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.springframework</groupId>
          <artifactId>spring-jdbc</artifactId>
          <version>7.0.11</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>sqlline</groupId>
          <artifactId>sqlline</artifactId>
          <version>1.12.0</version>
          <scope>test</scope>
        </dependency>
        <!-- The one that SQLLine is built on. -->
        <dependency>
          <groupId>org.jline</groupId>
          <artifactId>jline-reader</artifactId>
          <version>3.21.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
