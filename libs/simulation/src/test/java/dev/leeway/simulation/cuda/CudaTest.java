package dev.leeway.simulation.cuda;

import static dev.leeway.simulation.cuda.TestDriver.INVALID_VALUE;
import static dev.leeway.simulation.cuda.TestDriver.LAUNCH_FAILED;
import static dev.leeway.simulation.cuda.TestDriver.OUT_OF_MEMORY;
import static dev.leeway.simulation.cuda.TestDriver.PLENTY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.Workload;
import dev.leeway.simulation.random.PhiloxStream;
import dev.leeway.simulation.season.SeasonLedgers;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import dev.leeway.simulation.selftest.RandomFarms;
import dev.leeway.simulation.selftest.RandomItems;
import dev.leeway.simulation.selftest.SelfTest;
import dev.leeway.simulation.stock.CostRates;
import dev.leeway.simulation.stock.DemandTable;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.stock.PathSums;
import dev.leeway.simulation.stock.PathTask;
import dev.leeway.simulation.stock.ShelfRules;
import dev.leeway.simulation.stock.StartingStock;
import dev.leeway.simulation.stock.StockPaths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole JCuda path, and the kernels' own source, on the test driver. */
@Timeout(120)
class CudaTest {
    private static final StockPaths ITEM = new StockPaths(
            new ShelfRules(3, 1, true, true),
            new CostRates(10, 1, 0.3, 2, 5, 0.99),
            Collections.nCopies(4, new DemandTable(0, new double[] {1, 2, 3, 4, 3, 2, 1})),
            7);
    private static final List<PathTask> TASKS = IntStream.of(1, 9_000, 513, 12_001)
            .mapToObj(
                    paths -> new PathTask(0, StartingStock.EMPTY, Collections.nCopies(4, OrderRule.upTo(9)), 3, paths))
            .toList();
    private static final List<PathSums> EXPECTED = new LocalRunner(Backend.SCALAR).run(ITEM, TASKS);
    private static final long SMALL = 300_000;

    @RegisterExtension
    private final TestDriver driver = new TestDriver();

    @Test
    void stockPathsHaveTheReferencesBitsOnRandomItems() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new PhiloxStream(seed, 1);
            StockPaths item = RandomItems.item(random);
            assertSameOnDevice(item, List.of(RandomItems.task(random, item, 700), RandomItems.task(random, item, 20)));
        }
    }

    @Test
    void seasonsHaveTheReferencesBitsOnRandomFarms() {
        double[] totals = new double[Ledger.SIZE];
        for (int seed = 0; seed < 150; seed++) {
            var random = new PhiloxStream(seed, 2);
            Seasons seasons = RandomFarms.seasons(random);
            var tasks = List.of(
                    RandomFarms.task(random, seasons, seed % 10 == 0 ? 70 : 3), RandomFarms.task(random, seasons, 3));
            try (var kernel = seasons.prepare(Backend.CUDA)) {
                List<SeasonLedgers> results = kernel.offload(tasks).orElseThrow();
                for (int task = 0; task < tasks.size(); task++) {
                    double[] entries = results.get(task).entries();
                    assertThat(entries)
                            .as("seed %d: src/main/cuda/season must follow offshore.engine", seed)
                            .containsExactly(kernel.run(tasks.get(task)).entries());
                    Arrays.setAll(totals, account -> totals[account] + entries[account]);
                }
            }
        }
        assertThat(IntStream.range(0, Ledger.SIZE).filter(account -> totals[account] == 0))
                .as("every account is exercised, but for those of rules that the kernel does not have")
                .containsExactly(Ledger.CHARTERS, Ledger.FIXED, Ledger.ABORTED_TRIPS);
    }

    @Test
    void seasonsThatAreNotFinishedOrNotPricedAreLeftToTheCpu() {
        var random = new PhiloxStream(1, 2);
        Seasons seasons = RandomFarms.seasons(random);
        SeasonTask priced = RandomFarms.task(random, seasons, 3);
        try (var kernel = seasons.prepare(Backend.CUDA)) {
            assertThat(kernel.offload(List.of(new SeasonTask(priced.fleet(), Policy.THESIS, priced.tuning(), 0, 1))))
                    .isEmpty();
            assertThat(driver.fallbacks()).isZero();
            assertThat(driver.log).singleElement().asString().contains("does not cover the policy thesis");
            driver.idle();
            assertThat(kernel.offload(List.of(priced))).isEmpty();
            assertThat(driver.fallbacks()).isOne();
        }
    }

    @Test
    void seasonsThatCopyWholePastYearsHaveTheReferencesBits() {
        for (int seed = 0; seed < 20; seed++) {
            var random = new PhiloxStream(seed, 4);
            Seasons drawn = RandomFarms.seasons(random);
            History weeks = drawn.history();
            int[] days = IntStream.range(3653, 3653 + 4 * 365)
                    .filter(day -> day % 500 > 40)
                    .toArray();
            UnaryOperator<double[]> repeated =
                    table -> IntStream.range(0, table.length / weeks.days().length * days.length)
                            .mapToDouble(at -> table[at % table.length])
                            .toArray();
            var years = new History(
                    days,
                    repeated.apply(weeks.incomePerHour()),
                    repeated.apply(weeks.powerKw()),
                    repeated.apply(weeks.windMs()),
                    repeated.apply(weeks.calmHours()),
                    List.of());
            var seasons = new Seasons(
                    drawn.farm(),
                    years,
                    drawn.start(),
                    drawn.farm().shifts().perYear(),
                    drawn.failureRates(),
                    null,
                    seed);
            SeasonTask task = RandomFarms.task(random, seasons, 3);
            try (var kernel = seasons.prepare(Backend.CUDA)) {
                assertThat(kernel.offload(List.of(task))
                                .orElseThrow()
                                .getFirst()
                                .entries())
                        .as("seed %d", seed)
                        .containsExactly(kernel.run(task).entries());
            }
        }
    }

    @Test
    void theKernelsLogarithmIsJavas() {
        var random = new PhiloxStream(1, 3);
        for (int draw = 0; draw < 20_000; draw++) {
            double x = draw % 2 == 0
                    ? 1 - random.nextDouble()
                    : Math.scalb(1 + random.nextDouble(-3e-6, 3e-6), -random.nextInt(50));
            assertThat(driver.log(x)).isEqualTo(StrictMath.log(x));
        }
        assertThat(driver.log(1)).isZero();
    }

    @Test
    void theSelfTestNoticesWrongResultsAndFallbacks() {
        var test = new SelfTest(Backend.CUDA, 1);
        assertThat(test.seasons().passed()).isTrue();
        driver.corrupt();
        assertThat(test.seasons().different()).isEqualTo(12);
        driver.fail("cuLaunchKernel", 0, 0, 1, LAUNCH_FAILED);
        assertThat(test.seasons().fellBack()).isEqualTo(12);
    }

    @Test
    void hugeQuantitiesDoNotOverflow() {
        var orders = Collections.nCopies(4, OrderRule.fixed(2_000_000_000));
        assertSameOnDevice(ITEM, List.of(new PathTask(0, StartingStock.EMPTY, orders, Integer.MAX_VALUE - 600, 600)));
    }

    @Test
    void everyDeviceWorksAtOnce() {
        driver.plugIn(3, PLENTY);
        assertRightResults();
        assertThat(driver.mostRunningAtOnce()).isEqualTo(3);
        assertThat(driver.log).isEmpty();
    }

    @Test
    void aBatchLargerThanTheDeviceIsSplit() {
        driver.plugIn(1, SMALL);
        assertRightResults();
        assertThat(driver.calls("cuLaunchKernel", 0)).isGreaterThan(5);
        assertThat(driver.fallbacks()).isZero();
    }

    @Test
    void memoryAndTablesStayOnTheDeviceUntilTheKernelCloses() {
        try (Kernel<PathTask, PathSums> kernel = ITEM.prepare(Backend.CUDA)) {
            for (int batch = 0; batch < 3; batch++) {
                assertThat(kernel.offload(TASKS)).contains(EXPECTED);
            }
            assertThat(driver.calls("cuMemAlloc_v2", 0)).isOne();
            assertThat(driver.calls("cuModuleLoadData", 0)).isOne();
            assertThat(driver.calls("cuMemcpyHtoD_v2", 0)).isEqualTo(1 + 3);
            assertThat(driver.bytesInUse()).isPositive();
        }
        assertThat(driver.bytesInUse()).isZero();
    }

    @Test
    void aRefusedAllocationIsTriedAgainSmaller() {
        driver.fail("cuMemAlloc_v2", 0, 0, 2, OUT_OF_MEMORY);
        assertRightResults();
        assertThat(driver.calls("cuLaunchKernel", 0)).isGreaterThan(3);
        assertThat(driver.fallbacks()).isZero();
    }

    @Test
    void withoutMemoryEachBatchFallsBackAndTheDeviceIsKept() {
        driver.fail("cuMemAlloc_v2", 0, 0, Integer.MAX_VALUE, OUT_OF_MEMORY);
        assertRightResults();
        assertRightResults();
        assertThat(driver.fallbacks()).isEqualTo(2);
        assertThat(driver.log).singleElement().asString().contains("memory", "CPU");
        assertThat(Backend.AUTO.resolve()).isEqualTo(Backend.CUDA);
    }

    @ParameterizedTest
    @CsvSource({
        "cuModuleLoadData, 0, " + TestDriver.UNSUPPORTED_PTX,
        "cuModuleGetFunction, 0, " + INVALID_VALUE,
        "cuMemGetInfo_v2, 1, " + LAUNCH_FAILED,
        "cuMemAlloc_v2, 0, " + INVALID_VALUE,
        "cuMemcpyHtoD_v2, 2, " + INVALID_VALUE,
        "cuMemsetD8_v2, 1, " + INVALID_VALUE,
        "cuLaunchKernel, 1, " + INVALID_VALUE,
        "cuLaunchKernel, 0, " + LAUNCH_FAILED,
        "cuCtxSynchronize, 1, " + LAUNCH_FAILED,
        "cuMemcpyDtoH_v2, 1, " + INVALID_VALUE
    })
    void aDeviceErrorCostsOneLogLineAndOneCountAndNoResult(String call, int after, int code) {
        for (int devices : new int[] {1, 3}) {
            driver.plugIn(devices, SMALL);
            driver.log.clear();
            driver.fail(call, devices / 2, after, 1, code);
            assertRightResults();
            assertRightResults();
            assertThat(driver.fallbacks()).isOne();
            assertThat(driver.log)
                    .singleElement()
                    .asString()
                    .contains(call.replace("_v2", ""), "CUDA_ERROR_", devices == 1 ? "CPU" : "other devices");
            assertThat(Backend.CUDA.resolve()).isEqualTo(devices == 1 ? Backend.SIMD : Backend.CUDA);
        }
    }

    @Test
    void aDeviceThatCannotBeOpenedIsLeftOut() {
        driver.plugIn(2, PLENTY);
        driver.fail("cuDevicePrimaryCtxRetain", 0, 0, 1, OUT_OF_MEMORY);
        assertRightResults();
        assertThat(Devices.shared().names()).containsExactly("device 1 (Test double)");
        assertThat(driver.log).hasSize(1);
    }

    @Test
    void withoutADeviceAutoFallsBackOnceAndCudaIsRefused() {
        driver.plugIn(0, 0);
        assertThatThrownBy(() -> ITEM.prepare(Backend.CUDA))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("CUDA_ERROR_NO_DEVICE");
        assertThat(new LocalRunner(Backend.AUTO).run(ITEM, TASKS)).isEqualTo(EXPECTED);
        assertThat(Backend.AUTO.resolve()).isEqualTo(Backend.SIMD);
        assertThat(driver.fallbacks()).isOne();
        assertThat(driver.log).hasSize(1);
    }

    @Test
    void autoKeepsOnlySmallBatchesOnTheCpu() {
        try (Kernel<PathTask, PathSums> kernel = ITEM.prepare(Backend.AUTO)) {
            assertThat(kernel.offload(TASKS.subList(0, 1))).isEmpty();
            int cores = Runtime.getRuntime().availableProcessors();
            assertThat(kernel.offload(Collections.nCopies(cores, TASKS.get(1))))
                    .contains(Collections.nCopies(cores, EXPECTED.get(1)));
        }
    }

    @Test
    void aBadTaskIsRefusedAndLeavesNoMemoryBehind() {
        driver.plugIn(1, SMALL);
        var tooLate = new PathTask(4, StartingStock.EMPTY, List.of(OrderRule.NONE), 0, 1);
        assertThatThrownBy(() -> new LocalRunner(Backend.CUDA).run(ITEM, List.of(TASKS.getLast(), tooLate)))
                .hasMessageContaining("only 4 demand tables");
        assertThat(driver.bytesInUse()).isZero();
    }

    @Test
    void aLongBatchHoldsUpNoOtherAndStopsWhenInterrupted() {
        var longest = new PathTask(0, StartingStock.EMPTY, List.of(OrderRule.NONE), 0, Integer.MAX_VALUE);
        var other = new StockPaths(ITEM.rules(), ITEM.costs(), ITEM.demand(), 8);
        var study =
                new FutureTask<>(() -> new LocalRunner(Backend.CUDA).run(other, Collections.nCopies(1000, longest)));
        Thread caller = Thread.ofPlatform().start(study);
        while (driver.bytesInUse() == 0) {
            Thread.yield();
        }
        assertThat(new LocalRunner(Backend.CUDA).run(ITEM, TASKS)).isEqualTo(EXPECTED);
        caller.interrupt();
        assertThatThrownBy(study::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(driver.bytesInUse()).isZero();
    }

    private void assertRightResults() {
        assertThat(new LocalRunner(Backend.CUDA).run(ITEM, TASKS)).isEqualTo(EXPECTED);
        assertThat(driver.bytesInUse()).isZero();
    }

    private static <T, R> void assertSameOnDevice(Workload<T, R> workload, List<T> tasks) {
        try (Kernel<T, R> kernel = workload.prepare(Backend.CUDA)) {
            assertThat(kernel.offload(tasks)).contains(new LocalRunner(Backend.SCALAR).run(workload, tasks));
        }
    }
}
