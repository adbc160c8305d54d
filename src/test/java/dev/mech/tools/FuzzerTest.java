package dev.mech.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FuzzerTest {
    @Test
    void aShortSeededRunFindsNothingAndReachesValidDesigns() {
        Fuzzer fuzzer = new Fuzzer(0);
        assertThat(Stream.generate(fuzzer::next).limit(400).filter(fuzzer::hold).count())
                .isBetween(80L, 320L);
    }
}
