<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sismatch</groupId>
    <artifactId>sis-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sis-core</artifactId>
  <description>Plugin discovery, the sampling engine, exact counting, analysis and inference.</description>

  <properties>
    <module.name>org.sismatch.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sismatch</groupId>
      <artifactId>sis-api</artifactId>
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
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- Found by ServiceLoader, never imported. -->
    <dependency>
      <groupId>org.sismatch</groupId>
      <artifactId>sis-families</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.sismatch</groupId>
      <artifactId>sis-orderings</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The archive and its new plugin projects carry the sources of the facade. -->
    <profile>
      <id>distribution</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>sources</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classesDirectory>${project.build.sourceDirectory}</classesDirectory>
                  <classifier>sources</classifier>
                  <excludes>
                    <exclude>org/sismatch/internal/**</exclude>
                  </excludes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
