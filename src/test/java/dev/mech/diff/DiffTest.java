package dev.mech.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mech.Designs;
import dev.mech.Mech;
import dev.mech.Run;
import dev.mech.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class DiffTest {
    private static final String BAR =
            "use \"../loads.mech\"\nbar B: Sy=400 MPa width=10 mm height=10 mm axial=pull safety=2\nrequire B.stress < 500 MPa\n";

    @TempDir
    private Path repository;

    @BeforeEach
    void commit() throws IOException {
        write("loads.mech", "let pull = 10 kN\n");
        write("pièces/bar.mech", BAR);
        write("other.mech", Mech.template("shaft"));
        write("bad.mech", "bar Bad: Sy=100 MPa d=10 mm axial=9 kN\n");
        Run.commitAll(repository);
    }

    private void write(String name, String text) throws IOException {
        Designs.write(repository, name, text);
    }

    private JsonNode files(int status) {
        Run run = Run.mech("diff", "--format", "json", "HEAD", repository);
        assertThat(run.status()).as(run.toString()).isEqualTo(status);
        return Schemas.valid("diff.schema.json", run.out()).get("files");
    }

    @Test
    void layoutAndUnitsAreNoChange() throws IOException {
        write("pièces/bar.mech", "# moved\n" + BAR.replace("width=10 mm", "width = 1 cm"));
        assertThat(Run.mech("diff", "HEAD", repository)).isEqualTo(new Run(0, "No design changed.\n", ""));
    }

    @Test
    void aChangeThroughAUsedFileShowsAndTheWorkTreeIsLeftAlone() throws IOException {
        write("loads.mech", "let pull = 25 kN\n");
        byte[] index = Files.readAllBytes(repository.resolve(".git/index"));
        JsonNode bar = files(1).get(1);
        assertThat(repository.resolve(".git/index")).hasBinaryContent(index);
        assertThat(Run.git(repository, "status", "--porcelain")).isEqualTo(" M loads.mech\n");
        assertThat(bar.get("path").asString()).endsWith("pièces/bar.mech");
        assertThat(bar.at("/inputs/1").toString())
                .isEqualTo("{\"name\":\"B.axial\",\"before\":\"10000 N\",\"after\":\"25000 N\"}");
        assertThat(List.of(
                        bar.at("/margins/0/before/value").asDouble(),
                        bar.at("/margins/0/after/value").asDouble()))
                .zipSatisfy(List.of(4.0, 1.6), (got, wanted) -> assertThat(got).isCloseTo(wanted, within(1e-9)));
        assertThat(bar.at("/new/0/rule").asString()).isEqualTo("bar-static");
        assertThat(Run.mech("diff", "HEAD", repository.resolve("pièces")).out())
                .containsPattern("bar-static \\(static safety\\) +B +4 +1.6 +2 +worse")
                .containsPattern("requirement .* 100 MPa +250 MPa +500 MPa +worse");
    }

    @Test
    void waiversAndLoosenedLimitsAreCalledOut() throws IOException {
        write("pièces/bar.mech", BAR.replace("safety=2", "safety=1.2").replace("500", "600"));
        write(
                "other.mech",
                Mech.template("shaft")
                        .replace("life=20000 h", "life=20000 h max_slope=0.003 rad")
                        .replace("220 mm life=20000", "220 mm life=9000"));
        write("bad.mech", "bar Bad: Sy=100 MPa d=10 mm axial=9 kN; allow bar-static \"a <fuse>\"\n");
        write("mech.toml", "[severity]\nkey-strength = \"off\"");
        assertThat(files(0).valueStream()
                        .flatMap(file -> file.get("loosened").valueStream())
                        .map(JsonNode::asString))
                .contains(
                        "waiver added: bar-static on Bad (a <fuse>)",
                        "limit loosened: B.safety from 2 to 1.2",
                        "limit loosened: the requirement on B.stress (at most) from 500 MPa to 600 MPa",
                        "limit loosened: S.A.max_slope from 0.001 rad to 0.003 rad",
                        "limit loosened: S.B.life from 20000 h to 9000 h",
                        "severity lowered: key-strength from its own to off");
        assertThat(Run.mech("diff", "--format", "markdown", "HEAD", repository).out())
                .startsWith("**4 designs changed: 0 new errors")
                .contains("(a &lt;fuse&gt;)", "| B.safety | 2 | 1.2 |");
    }

    @Test
    void designsThatAreAddedRemovedOrMovedAreTold() throws IOException {
        Files.delete(repository.resolve("other.mech"));
        Run.git(repository, "mv", "bad.mech", "moved.mech");
        assertThat(files(0).valueStream().map(file -> file.get("status").asString()))
                .containsExactly("removed");
        write("new.mech", "bar New: Sy=100 MPa d=9 mm axial=9 kN\n");
        assertThat(files(1).at("/0/status").asString()).isEqualTo("added");
    }

    @Test
    void twoFilesCompareWithoutGit() throws IOException {
        write("mended.mech", "bar Bad: Sy=100 MPa d=20 mm axial=9 kN\n");
        Run run = Run.mech("diff", repository.resolve("bad.mech"), repository.resolve("mended.mech"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Findings that are gone", "better").containsPattern("Bad.d +10 mm +20 mm");
        assertThat(Run.mech("diff", repository.resolve("mended.mech"), repository.resolve("bad.mech"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void whatCannotBeComparedIsStatusTwo(@TempDir Path elsewhere) throws IOException {
        assertThat(Run.mech("diff", "nowhere", repository).err()).contains("git knows no revision `nowhere`");
        assertThat(Run.mech("diff", "HEAD", elsewhere).err()).contains("is not in a git repository");
        assertThat(Run.mech("diff", "HEAD", repository.resolve("absent")).status())
                .isEqualTo(2);
        assertThat(Run.mech("diff", repository.resolve("absent.mech"), repository.resolve("bad.mech"))
                        .status())
                .isEqualTo(2);
        write("bad.mech", "bar Bad: d=(");
        assertThat(files(2).at("/0/gone")).isEmpty();
    }
}
