<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.sito</groupId>
    <artifactId>sito-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sito-console</artifactId>
  <description>The web console: TypeScript, built with the machine's Node.js</description>

  <properties>
    <!-- "checked" also runs the linter and the type checker. The launcher builds the console only for "sito serve". -->
    <console.build>checked</console.build>
    <console.skip>false</console.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>false</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${console.skip}</skip>
              <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                <exec executable="node" failifexecutionfails="false" resultproperty="node.status" outputproperty="node.version">
                  <arg value="--version"/>
                </exec>
                <condition property="node.found">
                  <equals arg1="${node.status}" arg2="0"/>
                </condition>
                <echo unless:set="node.found" level="warning">Node.js is not installed, so Sito is built without its web console.</echo>
                <exec if:set="node.found" executable="node" dir="${project.basedir}" failonerror="true">
                  <arg value="build.js"/>
                  <arg value="${console.build}"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <console.build>quick</console.build>
        <console.skip>true</console.skip>
      </properties>
    </profile>
  </profiles>
</project>
