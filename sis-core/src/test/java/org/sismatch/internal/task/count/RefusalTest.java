package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sismatch.internal.task.count.LongRuns.FIBONACCI;
import static org.sismatch.internal.task.count.LongRuns.RANDOM_ORDER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.checkpoint.CheckpointFile;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

class RefusalTest {
    @TempDir
    Path folder;

    private Path file;
    private Settings settings;
    private String sound;

    @BeforeEach
    void save() throws IOException {
        file = folder.resolve("run.json");
        settings = RANDOM_ORDER.withSamples(4000).withCheckpoint(file);
        LongRuns.count(FIBONACCI, settings);
        sound = Files.readString(file);
    }

    @Test
    void anotherJobIsRefused() {
        assertRefused(sound, TestGraphs.band(41, 1, 1), settings, "another graph");
        assertRefused(
                sound,
                TestGraphs.of(40, 40, (row, column) -> Math.abs(row - column) <= 1, () -> 2),
                settings,
                "another graph");
        assertRefused(sound, FIBONACCI, settings.withSeed(2), "--seed 1");
        assertRefused(sound, FIBONACCI, settings.withOrder("fixed"), "--method sis --order random");
        assertRefused(sound, FIBONACCI, settings.withProposal("bethe"), "another job");
    }

    @Test
    void anyEditedDigitAndAnyLostEndIsDetected() throws IOException {
        CheckpointFile place = new CheckpointFile(file);
        for (int at = 0; at < sound.lastIndexOf('}'); at += 7) {
            char old = sound.charAt(at);
            Files.writeString(
                    file,
                    Character.isDigit(old)
                            ? sound.substring(0, at) + (old == '7' ? '8' : '7') + sound.substring(at + 1)
                            : sound.substring(0, at));

            assertThatThrownBy(() -> place.read(FIBONACCI)).as("at %d", at).isInstanceOf(InputException.class);
        }
        assertRefused(sound + "x", FIBONACCI, settings, "damaged");
        assertRefused(sound.replace("\"rows\" : 40", "\"rows\" : 41"), FIBONACCI, settings, "checksum");
    }

    @Test
    void theLayoutOfTheTextIsFree() throws IOException {
        Files.writeString(file, sound.replace("\n", "\r\n").replace(" : ", ":"));

        assertThat(LongRuns.count(FIBONACCI, settings).samples()).isEqualTo(4000);
    }

    @Test
    void aNewerVersionAndOtherFilesAreRefused() {
        assertRefused(
                sound.replace("\"version\" : 2", "\"version\" : 3, \"more\": [null, 0.5]"),
                FIBONACCI,
                settings,
                "newer sis");
        assertRefused("1,1\n1,1\n", FIBONACCI, settings, "no checkpoint");
        assertRefused("{\"version\": 1}", FIBONACCI, settings, "no checkpoint");
        assertRefused("", FIBONACCI, settings, "empty");
    }

    @Test
    void aPlaceThatTakesNoFileIsRefusedBeforeTheRun() {
        assertThatThrownBy(() -> LongRuns.count(FIBONACCI, settings.withCheckpoint(folder)))
                .hasMessageContaining("plain file");
        assertThatThrownBy(() -> LongRuns.count(FIBONACCI, settings.withCheckpoint(folder.resolve("no/run.json"))))
                .hasMessageContaining("folder does not exist");
        assertThatThrownBy(() -> LongRuns.count(FIBONACCI, settings.withCheckpoint(file.resolve("run.json"))))
                .hasMessageContaining("folder does not exist");
    }

    @Test
    void aRefusedJobLeavesNoFile() throws IOException {
        Files.delete(file);

        assertThatThrownBy(() ->
                        LongRuns.count(Bundled.family("random:n=90,p=0.5,seed=1"), LongRuns.EXACT.withCheckpoint(file)))
                .hasMessageContaining("out of reach");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyACountTakesACheckpoint() {
        assertThatThrownBy(() -> new CompareTask(Bundled.CATALOG, FIBONACCI, Samplers.defaults(), settings))
                .hasMessageContaining("only a count");
    }

    private void assertRefused(String content, Graph graph, Settings given, String why) {
        assertThatThrownBy(() -> {
                    Files.writeString(file, content);
                    LongRuns.count(graph, given);
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(why);
        assertThat(file).hasContent(content);
    }
}
