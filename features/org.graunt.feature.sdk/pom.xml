<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.graunt.feature.sdk</artifactId>
  <packaging>eclipse-feature</packaging>

  <!-- Its jars are plain files of the product and not its bundles, so they cost a start nothing. -->
  <dependencies>
    <!-- Only so that it is built first. -->
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>org.graunt.sdk</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <version>5.14.2</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-params</artifactId>
      <version>5.14.2</version>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>1.14.2</version>
    </dependency>
    <!-- Javadoc must find what the sources import. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.44.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy file="${checkout}/bundles/org.graunt.sdk/target/org.graunt.sdk-${project.version}.jar" tofile="target/sdk/org.graunt.sdk.jar"/>
                <copy file="${checkout}/bundles/org.graunt.testkit/target/org.graunt.testkit-${project.version}.jar" tofile="target/sdk/org.graunt.testkit.jar"/>
                <copy file="${org.junit.jupiter:junit-jupiter-api:jar}" todir="target/sdk"/>
                <copy file="${org.junit.jupiter:junit-jupiter-engine:jar}" todir="target/sdk"/>
                <copy file="${org.junit.jupiter:junit-jupiter-params:jar}" todir="target/sdk"/>
                <copy file="${org.junit.platform:junit-platform-commons:jar}" todir="target/sdk"/>
                <copy file="${org.junit.platform:junit-platform-engine:jar}" todir="target/sdk"/>
                <copy file="${org.junit.platform:junit-platform-launcher:jar}" todir="target/sdk"/>
                <copy file="${org.opentest4j:opentest4j:jar}" todir="target/sdk"/>
                <copy file="${org.apiguardian:apiguardian-api:jar}" todir="target/sdk"/>
                <javadoc destdir="target/sdk/javadoc" classpathref="maven.compile.classpath" failonerror="true"
                    encoding="UTF-8" windowtitle="Graunt API" doctitle="Graunt API" notree="true" nohelp="true">
                  <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
                  <packageset dir="${checkout}/bundles/org.graunt.core/src" excludes="**/internal/**"/>
                  <packageset dir="${checkout}/bundles/org.graunt.fitting/src" excludes="**/internal/**"/>
                  <packageset dir="${checkout}/bundles/org.graunt.testkit/src"/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
