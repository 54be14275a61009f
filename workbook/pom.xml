<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.popsheet</groupId>
    <artifactId>popsheet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>workbook</artifactId>
  <description>Reads, fills, computes, converts and marks workbooks for both hosts. It has no public API</description>

  <dependencies>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>templates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <!-- Only to read back what we write. The add-in is to carry this module without it. -->
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlbeans</groupId>
      <artifactId>xmlbeans</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- All the OOXML schemas, to validate what we write. -->
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml-full</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <log4j.provider>org.apache.logging.log4j.simple.internal.SimpleProvider</log4j.provider>
            <log4j2.simplelogLevel>OFF</log4j2.simplelogLevel>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- The tests' helpers, for the tests of the batch tool. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- ./popsheet builds with maven.test.skip, which leaves the engine's test jar unmade. -->
    <profile>
      <id>contract-cases</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.popsheet</groupId>
          <artifactId>engine</artifactId>
          <type>test-jar</type>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
