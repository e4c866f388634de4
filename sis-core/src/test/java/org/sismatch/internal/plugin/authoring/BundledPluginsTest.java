package org.sismatch.internal.plugin.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.testing.Bundled;

class BundledPluginsTest {
    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> everyBundledPluginKeepsTheContract() {
        ContractCheck check = new ContractCheck(Bundled.CATALOG, List.of());
        return Arrays.stream(PluginKind.values())
                .flatMap(kind -> Bundled.CATALOG.entries(kind).stream()
                        .map(listed -> DynamicTest.dynamicTest(kind.singular() + " " + listed.label(), () -> {
                            CheckResult result = check.of(kind, listed);
                            assertThat(result.passed()).as(result.toString()).isTrue();
                        })));
    }

    @Test
    void everyBundledPluginLoads() {
        assertThat(List.of(PluginKind.FAMILY, PluginKind.ORDERING, PluginKind.PROPOSAL, PluginKind.FORMAT))
                .allSatisfy(kind -> assertThat(Bundled.CATALOG.entries(kind)).isNotEmpty());
        Bundled.CATALOG.entries(PluginKind.STATISTIC);
        assertThat(Bundled.CATALOG.problems()).isEmpty();
    }
}
