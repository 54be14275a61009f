<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.popsheet</groupId>
    <artifactId>popsheet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>distribution</artifactId>
  <packaging>pom</packaging>
  <description>One zip for people who have no Maven</description>

  <properties>
    <popsheet.jar>${project.basedir}/../poi-tool/target/popsheet.jar</popsheet.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>poi-tool</artifactId>
    </dependency>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>libreoffice-extension</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The ready-made worksheets are written by the very jar that the zip holds. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>worksheets-en</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-jar "${popsheet.jar}" templates --force --lang en -o target/worksheets/en</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>worksheets-pt</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-jar "${popsheet.jar}" templates --force --lang pt -o target/worksheets/pt</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/zip.xml</descriptor>
              </descriptors>
              <finalName>popsheet-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
