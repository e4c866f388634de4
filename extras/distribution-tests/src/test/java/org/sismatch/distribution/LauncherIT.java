package org.sismatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher in a mock checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    /** Reads its input, writes colours, and fails while a source is broken. */
    private static final String MAVEN = """
            #!/bin/sh
            cat >/dev/null
            echo built >>../builds
            test ! -f ../slow || sleep 1
            printf '\\033[0mfrom maven\\n'
            test ! -f sis-core/src/main/Broken.java || exit 1
            for module in sis-*; do mkdir -p $module/target/launcher; done
            mkdir -p sis-cli/target/launcher/lib
            touch sis-cli/target/launcher/sis-cli.jar sis-api/target/launcher/sis-api-sources.jar
            """;

    /** Cannot share classes. As sis, it prints its process, its arguments and its input. */
    private static final String JAVA = """
            #!/bin/sh
            case "$*" in *internal.Main*) ;; *) exit 1 ;; esac
            echo "process $$"
            printf '[%s]' "$@"
            cat
            exit "${STATUS:-0}"
            """;

    private Shell shell;

    @BeforeEach
    void mockACheckout(@TempDir Path folder) throws Exception {
        Path bin = folder.resolve("mock jdk/bin");
        shell = new Shell(
                folder,
                Map.of(
                        "JAVA_HOME",
                        bin.getParent().toString(),
                        "PATH",
                        bin + File.pathSeparator + System.getenv("PATH")));
        shell.run("""
                        mkdir -p 'mock jdk/bin' links 'my sis/sis-cli/src'
                        printf %s "$2" >'mock jdk/bin/mvn'; printf %s "$3" >'mock jdk/bin/java'; chmod +x 'mock jdk'/bin/*
                        ln -s '../my sis/sis' links/first; ln -s links/first sis
                        cd 'my sis'; cp "$1/sis" .; cp -R "$1/sis-cli/src/launcher" sis-cli/src; touch pom.xml
                        for module in sis-api sis-families sis-orderings sis-core sis-cli; do
                          mkdir -p $module/src/main; touch $module/pom.xml $module/src/main/A.java
                        done
                        """, Shell.CHECKOUT, MAVEN, JAVA).succeeded();
    }

    private int buildsAfter(String script) throws Exception {
        shell.run(script).succeeded();
        return Files.readAllLines(shell.folder().resolve("builds")).size();
    }

    @Test
    void buildsOnStandardErrorAndHandsEverythingToJava() throws Exception {
        Shell.Done run = shell.run("echo input | STATUS=3 JAVA_OPTS='-Xmx1g  *' ./sis count 'a b' '' '*'");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out())
                .contains("[-Xmx1g][*]", "my sis]")
                .endsWith("[count][a b][][*]input\n")
                .doesNotContain("maven");
        assertThat(run.err()).contains("from maven").doesNotContain("\033");
    }

    @Test
    void becomesJava() throws Exception {
        List<String> lines =
                shell.run("echo \"process $$\"; exec ./sis").succeeded().lines().toList();
        assertThat(lines.get(1)).isEqualTo(lines.get(0));
    }

    @Test
    void leavesTheChoiceOfACollectorToWhoeverMakesOne() throws Exception {
        assertThat(shell.run("./sis").succeeded()).contains("UseParallelGC");
        assertThat(shell.run("JAVA_OPTS=-XX:+UseG1GC ./sis").succeeded()).doesNotContain("UseParallelGC");
    }

    @Test
    @Tag("slow")
    void rebuildsOnlyWhenASourceChangesOrGoes() throws Exception {
        assertThat(buildsAfter("./sis; touch my*/sis-api/src/main/A.java; ./sis"))
                .isOne();
        assertThat(
                        buildsAfter(
                                "cd my*; echo edit >sis-api/src/main/A.java; touch -t 200001010000 sis-api/src/main/A.java; ./sis"))
                .isEqualTo(2);
        assertThat(
                        buildsAfter(
                                "cd my*; touch sis-api/target/launcher/kept sis-core/target/launcher/stale; rm sis-core/src/main/A.java; ./sis"))
                .isEqualTo(3);
        assertThat(shell.folder().resolve("my sis/sis-api/target/launcher/kept"))
                .exists();
        assertThat(shell.folder().resolve("my sis/sis-core/target/launcher/stale"))
                .doesNotExist();
    }

    @Test
    void noticesAnEditThatKeepsTheSizeAndTheDate() throws Exception {
        String edit = "cd my*; echo %s >pom.xml; touch -t 200001010000 pom.xml; ./sis; ./sis";

        assertThat(buildsAfter(edit.formatted("one"))).isOne();
        assertThat(buildsAfter(edit.formatted("two"))).isEqualTo(2);
        assertThat(buildsAfter("rm -rf my*/target/launcher/build-*; ./sis")).isEqualTo(3);
    }

    @Test
    @Tag("slow")
    void aFailedBuildIsNeverTakenForFresh() throws Exception {
        buildsAfter("./sis; touch 'my sis/sis-core/src/main/Broken.java'");
        for (int attempt = 0; attempt < 2; attempt++) {
            Shell.Done run = shell.run("./sis");
            assertThat(run.exit()).isOne();
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("from maven", "the build failed").doesNotContain("waiting");
        }
    }

    @Test
    @Tag("slow")
    void twoFirstRunsBuildOnce() throws Exception {
        assertThat(buildsAfter("touch slow; ./sis & ./sis; wait $!")).isOne();
    }

    @Test
    @Tag("slow")
    void theLockOfADeadBuildIsTakenOver() throws Exception {
        assertThat(buildsAfter("cd my*; mkdir -p target/launcher; sh -c 'echo $$' >target/launcher/lock; ./sis"))
                .isOne();
        assertThat(buildsAfter("cd my*; echo edit >pom.xml; : >target/launcher/lock; ./sis"))
                .as("one that was never signed")
                .isEqualTo(2);
    }

    @Test
    void startsInGitBashWithoutLinksAndGivesJavaThePathsOfWindows() throws Exception {
        Shell.Done run = shell.run("""
                cd 'mock jdk/bin'
                printf '#!/bin/sh\\nexit 1' >ln; printf '#!/bin/sh\\necho "/.$2"' >cygpath; chmod +x ln cygpath
                ../../sis
                """);

        assertThat(run.succeeded()).contains("[-Dsis.home=/./", "[-cp][/./");
    }

    @Test
    void startsFromACloneThatAsksForCrlf() throws Exception {
        assertThat(shell.run("""
                cd 'my sis'; cp "$1/.gitattributes" "$1/sis-cli/src/dist/bin/sis.cmd" .
                git init -q; git add -A; git -c user.name=test -c user.email=test@example.invalid commit -q -m all
                git clone -q -c core.autocrlf=true . ../clone; ../clone/sis count
                """, Shell.CHECKOUT).succeeded()).contains("[count]");
        assertThat(shell.folder().resolve("clone/sis.cmd")).content().startsWith("@echo off\r\n");
    }

    @Test
    void theBatchFileGivesJavaTheSameFlags() throws Exception {
        List<String> flags = Pattern.compile("\\[(-X[^]]+)]")
                .matcher(shell.run("./sis").succeeded())
                .results()
                .map(found -> found.group(1))
                .filter(flag -> !flag.contains("HugePages"))
                .toList();

        assertThat(flags).contains("-Xlog:disable");
        assertThat(Shell.CHECKOUT.resolve("sis-cli/src/dist/bin/sis.cmd"))
                .content()
                .contains(flags);
    }

    @Test
    void aWrongJavaIsNamed() throws Exception {
        assertThat(shell.run("JAVA_HOME=/no/such ./sis").err()).contains("JAVA_HOME is /no/such");
        assertThat(shell.run("printf '#!/bin/sh\\necho openjdk version \\\\\"11.0.2\\\\\"' >'mock jdk/bin/java'; ./sis")
                        .err())
                .contains("11.0.2", "needs Java 17");
    }
}
