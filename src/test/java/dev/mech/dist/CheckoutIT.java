package dev.mech.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mech.Designs;
import dev.mech.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Runs the commands of the CI recipes on a scratch repository, with a mech that the GitLab job clones and builds. */
class CheckoutIT {
    private static final String PASSING = "bar B: steel S235; d=20 mm axial=10 kN\n";

    @TempDir
    private static Path scratch;

    private static Path designs;
    private static Path clone;
    private static Run gitlabJob;

    @BeforeAll
    static void runTheGitlabJob() throws IOException {
        Path origin = scratch.resolve("origin");
        for (String part : List.of("mech", "pom.xml", ".mvn", "grammar", "rules", "src/main", "src/dist")) {
            for (Path file : Designs.filesIn(part, "").stream()
                    .filter(Files::isRegularFile)
                    .toList()) {
                Files.createDirectories(origin.resolve(file).getParent());
                Files.copy(file, origin.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Run.commitAll(origin);
        designs = scratch.resolve("designs");
        Designs.write(designs, "good.mech", PASSING);
        Designs.write(designs, "piñón.mech", PASSING);
        Run.commitAll(designs);
        Designs.write(designs, "piñón.mech", PASSING.replace("20 mm", "5 mm"));

        JsonNode job = yaml("examples/gitlab-ci.yml").get("mech");
        Map<String, String> variables = new HashMap<>();
        job.get("variables")
                .properties()
                .forEach(entry -> variables.put(entry.getKey(), entry.getValue().asString()));
        variables.put("MECH_REPOSITORY", origin.toUri().toString());
        variables.put(
                "TMPDIR", Files.createDirectory(scratch.resolve("temporary")).toString());
        String script = job.get("script").valueStream().map(JsonNode::asString).collect(Collectors.joining("\n"));
        gitlabJob = Run.process(designs, variables, List.of("sh", "-ec", script));
        clone = Designs.filesIn(variables.get("TMPDIR"), "pom.xml").get(0).getParent();
    }

    private static JsonNode yaml(String file) {
        return new YAMLMapper().readTree(Designs.read(Path.of(file)));
    }

    @Test
    void theGitlabJobBuildsOnceFailsAndLeavesItsReports() {
        assertThat(gitlabJob.status()).as(gitlabJob.err()).isOne();
        assertThat(gitlabJob.err()).containsOnlyOnce("mech: building");
        assertThat(gitlabJob.out()).startsWith("error[bar-static]").doesNotContain("\u001B");
        assertThat(yaml("examples/gitlab-ci.yml").at("/mech/artifacts/reports").values())
                .hasSize(2)
                .allSatisfy(name -> assertThat(Designs.read(designs.resolve(name.asString())))
                        .contains("bar-static"));
    }

    @Test
    void theActionAnnotatesAndSummarises() throws IOException {
        Path summary = scratch.resolve("summary.md");
        Run action = Run.process(
                designs,
                Map.of(
                        "GITHUB_ACTION_PATH", clone.toString(),
                        "GITHUB_STEP_SUMMARY", summary.toString(),
                        "MECH_PATHS", ".",
                        "MECH_OPTIONS", "",
                        "MECH_PROJECT_RULES", "false",
                        "MECH_BASE", "HEAD"),
                List.of(
                        "bash",
                        "-eo",
                        "pipefail",
                        "-c",
                        yaml("action.yml").at("/runs/steps/1/run").asString()));
        assertThat(action.status()).isOne();
        assertThat(action.out()).startsWith("::error file=piñón.mech,line=1,");
        assertThat(Designs.read(summary)).contains("piñón", "5 mm").doesNotContain("good");
    }

    @ParameterizedTest
    @CsvSource({"0, good.mech, 0", "0, piñón.mech, 1", "1, good.mech, 0"})
    void theHooksRunOnTheFilesThatTheyAreGiven(int hook, String file, int status) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                yaml(".pre-commit-hooks.yaml").get(hook).get("entry").asString().split(" ")));
        command.set(0, clone.resolve(command.get(0)).toString());
        command.add(file);
        assertThat(Run.process(designs, Map.of(), command).status()).isEqualTo(status);
    }

    @Test
    void theLauncherWorksThroughALinkInAnAsciiLocale() throws IOException {
        Path link = Files.createSymbolicLink(scratch.resolve("linked"), scratch.relativize(clone.resolve("mech")));
        Run run = Run.process(designs, Map.of("LC_ALL", "C"), List.of(link.toString(), "check", "piñón.mech"));
        assertThat(run.out()).contains("--> piñón.mech:1:1");
        assertThat(run.err()).isEmpty();
    }
}
