package dev.leeway.simulation.cuda;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.leeway.simulation.Backend;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.SymbolLookup;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Builds the test double of the CUDA driver with the kernels' own source, and puts it under JCuda. */
final class TestDriver implements BeforeEachCallback, AfterEachCallback {
    static final int INVALID_VALUE = 1;
    static final int OUT_OF_MEMORY = 2;
    static final int UNSUPPORTED_PTX = 222;
    static final int LAUNCH_FAILED = 719;
    static final long PLENTY = 1L << 28;

    private static final Logger LOG = Logger.getLogger(Devices.class.getName());
    private static SymbolLookup library;

    final List<String> log = new CopyOnWriteArrayList<>();

    private long fallbacksBefore;
    private final Handler recorder = new Handler() {
        @Override
        public void publish(LogRecord line) {
            log.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @Override
    public void beforeEach(ExtensionContext context) throws IOException, InterruptedException {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64")
                        && Files.exists(Path.of("/usr/bin/g++")),
                "The test driver needs Linux on x86-64 with g++.");
        if (library == null) {
            library = SymbolLookup.libraryLookup(build(), Arena.global());
        }
        LOG.setUseParentHandlers(false);
        LOG.addHandler(recorder);
        plugIn(1, PLENTY);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        LOG.removeHandler(recorder);
    }

    void plugIn(int devices, long bytesEach) {
        Devices.forget();
        call("test_reset", null, devices, bytesEach);
        fallbacksBefore = Backend.fallbacks();
    }

    /** Lets {@code after} calls on the device pass, and fails the next {@code times}. */
    void fail(String call, int device, int after, int times, int code) {
        call("test_fail", null, call, device, after, times, code);
    }

    /** Flips a bit of all output from now on. */
    void corrupt() {
        call("test_corrupt", null);
    }

    /** Lets every thread end without output, as one does that runs out of room. */
    void idle() {
        call("test_idle", null);
    }

    double log(double x) {
        return Double.longBitsToDouble((long) call("test_log", JAVA_LONG, Double.doubleToLongBits(x)));
    }

    int calls(String call, int device) {
        return (int) call("test_calls", JAVA_INT, call, device);
    }

    int mostRunningAtOnce() {
        return (int) call("test_most_running", JAVA_INT);
    }

    long bytesInUse() {
        return (long) call("test_bytes_in_use", JAVA_LONG);
    }

    long fallbacks() {
        return Backend.fallbacks() - fallbacksBefore;
    }

    private static Object call(String name, MemoryLayout result, Object... arguments) {
        MemoryLayout[] layouts = Stream.of(arguments)
                .map(argument -> argument instanceof String ? ADDRESS : argument instanceof Long ? JAVA_LONG : JAVA_INT)
                .toArray(MemoryLayout[]::new);
        var type = result == null ? FunctionDescriptor.ofVoid(layouts) : FunctionDescriptor.of(result, layouts);
        try (Arena arena = Arena.ofConfined()) {
            return Linker.nativeLinker()
                    .downcallHandle(library.findOrThrow(name), type)
                    .invokeWithArguments(Stream.of(arguments)
                            .map(argument -> argument instanceof String text ? arena.allocateFrom(text) : argument)
                            .toList());
        } catch (Throwable e) {
            throw new AssertionError(name, e);
        }
    }

    private static Path build() throws IOException, InterruptedException {
        Path driver = Files.createDirectories(Path.of("target/test-driver")).resolve("libcuda.so.1");
        var command = new ArrayList<>(List.of(
                ("g++ -std=c++20 -O1 -Wall -Werror -Wno-unknown-pragmas -ffp-contract=off -shared -fPIC -fvisibility=hidden -Wl,-soname,libcuda.so.1"
                                + " -include src/test/cuda/host.h src/test/cuda/driver.cpp -o " + driver + " -x c++")
                        .split(" ")));
        try (Stream<Path> sources = Files.list(Path.of("src/main/cuda"))) {
            sources.map(Path::toString).filter(name -> name.endsWith(".cu")).forEach(command::add);
        }
        Process compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
        String messages = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(compiler.waitFor()).as(messages).isZero();
        return driver.toAbsolutePath();
    }
}
