<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.fpaths</groupId>
    <artifactId>fpaths-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fpaths-spark</artifactId>
  <name>fpaths on Spark</name>

  <properties>
    <runnable.name>spark/fpaths-spark</runnable.name>
    <runnable.main>io.github.fpaths.cli.Main</runnable.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.fpaths</groupId>
      <artifactId>fpaths-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Only for the runnable jar. -->
      <groupId>io.github.fpaths</groupId>
      <artifactId>fpaths-cli</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
      <optional>true</optional>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <log4j2.configurationFile>classpath:fpaths-log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <!-- For the tests that start processes from the packaged jar. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <systemPropertyVariables>
            <fpaths.root>${maven.multiModuleProjectDirectory}</fpaths.root>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- A cluster has its own versions of these, which would come first. -->
          <relocations>
            <relocation>
              <pattern>com.fasterxml</pattern>
              <shadedPattern>io.github.fpaths.shaded.fasterxml</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons</pattern>
              <shadedPattern>io.github.fpaths.shaded.commons</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
      <plugin>
        <!-- With Spark's jars beside ours, the folder needs no installation. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <excludeGroupIds>io.github.fpaths</excludeGroupIds>
          <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <id>spark</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
            </configuration>
          </execution>
          <execution>
            <!-- A library that Spark shares with the command has the command's scope. -->
            <id>shared</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
