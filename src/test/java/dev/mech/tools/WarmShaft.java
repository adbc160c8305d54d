package dev.mech.tools;

import dev.mech.Designs;
import dev.mech.findings.FileReport;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One stepped shaft from text to findings, in a JVM that is warm. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 2)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 2)
@Fork(1)
public class WarmShaft {
    private final String text = Designs.spec("shaft-output-100kw").replaceAll("(?m)^expect.*\n", "");

    @org.openjdk.jmh.annotations.Benchmark
    public FileReport check() {
        return Designs.QUICK.check(Designs.file(text));
    }
}
