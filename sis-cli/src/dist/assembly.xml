<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>${project.basedir}/../sis</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/dist/bin/sis.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>src/dist/plugins/README.txt</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/sis.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
    <file>
      <source>src/dist/README.md</source>
    </file>
    <file>
      <source>src/dist/THIRD-PARTY.md</source>
    </file>
    <file>
      <source>src/dist/example-plugin.xml</source>
      <outputDirectory>extras/example-plugin</outputDirectory>
      <destName>pom.xml</destName>
      <filtered>true</filtered>
    </file>
    <!-- Not in lib/ itself, where javac would compile them. -->
    <file>
      <source>${project.basedir}/../sis-api/target/sis-api-${project.version}-sources.jar</source>
      <outputDirectory>lib/sources</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../sis-core/target/sis-core-${project.version}-sources.jar</source>
      <outputDirectory>lib/sources</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/sis-cli-${project.version}-javadoc.jar</source>
      <outputDirectory>lib/sources</outputDirectory>
      <destName>javadoc.jar</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>extras/example-plugin/src/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/javadoc</directory>
      <outputDirectory>javadoc</outputDirectory>
      <excludes>
        <exclude>**/fonts/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <!-- Separate jars, because one shaded jar would overwrite services files. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
    </dependencySet>
  </dependencySets>
</assembly>
